package org.antinode.web.results;

import java.util.List;
import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.model.Kind;
import org.antinode.model.Theory;
import org.antinode.units.Decimal;
import org.antinode.web.browser.Dom;
import org.antinode.web.controls.Choice;
import org.antinode.web.controls.DataTable;
import org.antinode.web.controls.Jobs;
import org.antinode.web.state.ModeRow;
import org.antinode.web.state.Names;
import org.antinode.web.state.Solution;
import org.antinode.web.state.View;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** Frequencies beside those in the table of modes: by the other theory, or in the other plane of bending. */
final class Comparison {
    private static final String THEORY = "theory";
    private static final String PLANE = "plane";

    /** The call that finds the frequencies to compare with, and the heading of their column. */
    record Rival(String heading, JsonObject model, JsonObject options) {}

    private final Workspace workspace;
    private final Jobs jobs;
    private final Choice choice;
    private final HTMLElement sentence = Dom.el("p", "remark");

    private String word = "";
    private Theory otherTheory = Theory.TIMOSHENKO;
    private List<JsonObject> others = List.of();
    private int nextOther;

    Comparison(Workspace workspace, Jobs jobs) {
        this.workspace = workspace;
        this.jobs = jobs;
        choice = new Choice("Compare", chosen -> workspace.show(workspace.view().with("compare", chosen)))
                .option("", "Compare with…")
                .option(THEORY, "")
                .option(PLANE, "With the other plane");
    }

    HTMLElement chooser() {
        return choice.element();
    }

    /** A remark on the comparison, or why there is none. */
    HTMLElement sentence() {
        return sentence;
    }

    void leave() {
        jobs.cancel();
    }

    void update(Solution solution) {
        View view = workspace.view();
        boolean beam = solution.member().kind() == Kind.BEAM;
        word = beam ? view.json().text("compare", "") : "";
        otherTheory = solution.member().theory() == Theory.EULER_BERNOULLI ? Theory.TIMOSHENKO : Theory.EULER_BERNOULLI;
        choice.element().setHidden(!beam);
        choice.relabel(0, word.isEmpty() ? "Compare with…" : "No comparison");
        choice.relabel(1, "With " + Names.of(otherTheory));
        choice.show(word);
        others = List.of();
        nextOther = 0;
        Dom.setText(
                sentence,
                word.equals(PLANE) ? "Grey rows bend across the width, with the same ends and attachments." : "");
        // A much softer plane has many modes among these. A page of them is enough to explain a 3-D model's list.
        Rival rival = rival(solution, Math.min(Limits.MODES, view.lastOnPage() + (word.equals(PLANE) ? View.PAGE : 0)));
        try {
            JsonObject result = rival == null ? null : jobs.get(word, "modes", rival.model, rival.options);
            others = result == null ? List.of() : result.objects("modes");
        } catch (InputError error) {
            Dom.setText(sentence, "No comparison. " + error.reason());
        }
        while (view.firstOnPage() > 1
                && !solution.modes().isEmpty()
                && nextHz() < solution.modes().get(0).hz()) {
            nextOther++;
        }
    }

    /** For so many modes; null if nothing is compared. */
    @Nullable
    Rival rival(Solution solution, int count) {
        JsonObject.Builder options = JsonObject.builder().put("count", count).put("points", 0);
        return switch (word) {
            case THEORY ->
                new Rival(
                        Names.of(otherTheory) + " (Hz)",
                        solution.model().with("theory", new Json.Text(otherTheory.word())),
                        options.build());
            case PLANE ->
                new Rival(
                        "Other plane (Hz)",
                        solution.model(),
                        options.put("plane", "other").build());
            default -> null;
        };
    }

    /** The columns that it adds. */
    List<String> headings() {
        return word.equals(THEORY) ? List.of(Names.of(otherTheory) + " (Hz)", "Difference") : List.of();
    }

    /** The frequency of the rival with the same number as a mode; NaN if there is none. */
    static double counterpart(ModeRow mode, List<JsonObject> rivals) {
        return mode.isRigid() || mode.number() > rivals.size()
                ? Double.NaN
                : rivals.get(mode.number() - 1).number("hz", 0);
    }

    void addCells(HTMLElement row, ModeRow mode) {
        if (word.equals(THEORY)) {
            double hz = counterpart(mode, others);
            double percent = 100 * (hz / mode.hz() - 1);
            Dom.add(
                    row,
                    DataTable.cell(hz, workspace.view().digits()),
                    DataTable.cell(
                            Double.isNaN(hz) ? "–" : (percent >= 0.005 ? "+" : "") + Decimal.fixed(percent, 2) + " %"));
        }
    }

    /** Adds the rows of the other plane's modes up to a frequency. Periods are multiplied by {@code perSecond}. */
    void addOtherPlane(DataTable table, double hz, double perSecond, int columns) {
        int digits = workspace.view().digits();
        for (; word.equals(PLANE) && nextHz() <= hz * (1 + 1e-12); nextOther++) {
            JsonObject mode = others.get(nextOther);
            HTMLElement row = table.addRow(
                    DataTable.cell(Integer.toString(nextOther + 1)),
                    DataTable.cell("Other plane"),
                    DataTable.cell(mode.number("hz", 0), digits),
                    DataTable.cell(mode.number("omega", 0), digits),
                    DataTable.cell(mode.number("period", 0) * perSecond, digits));
            for (int column = 5; column < columns; column++) {
                Dom.add(row, DataTable.cell(""));
            }
            Dom.setClass(row, "other-plane", true);
        }
    }

    private double nextHz() {
        return nextOther < others.size() ? others.get(nextOther).number("hz", 0) : Double.POSITIVE_INFINITY;
    }
}
