package org.antinode.web.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antinode.units.Decimal;
import org.antinode.web.browser.Dom;
import org.antinode.web.controls.Choice;
import org.antinode.web.controls.DataTable;
import org.antinode.web.controls.Export;
import org.antinode.web.controls.Figures;
import org.antinode.web.state.Measurements;
import org.antinode.web.state.Workspace;
import org.teavm.jso.dom.html.HTMLElement;

/** Measured frequencies beside their modes, with a list in each row that corrects the pairing. */
final class PairsTable {
    /** A list offers so many modes to either side of the nearest. */
    private static final int OFFERED = 8;

    private final Workspace workspace;
    private final DataTable table = new DataTable("Measured and predicted");
    private final HTMLElement element;
    private Figures figures = new Figures();
    private String shown = "";

    PairsTable(Workspace workspace) {
        this.workspace = workspace;
        Export export = new Export("measured.csv", (then, tell) -> then.accept(figures.toTable()));
        element = Dom.el("div", "pairs", table.element(), Dom.el("footer", "", export.element()))
                .withAttr("tabindex", "-1");
    }

    HTMLElement element() {
        return element;
    }

    /** {@code fitted} holds the frequency of each paired row after a fit; it is empty without one. */
    void show(List<Measurements.Row> rows, double[] predicted, double[] fitted) {
        boolean damped = false;
        for (Measurements.Row row : rows) {
            damped |= !Double.isNaN(row.damping());
        }
        List<String> headings = new ArrayList<>(List.of("Measured (Hz)", "Mode", "Predicted (Hz)", "Difference (%)"));
        headings.addAll(damped ? List.of("Damping (%)") : List.of());
        headings.addAll(fitted.length > 0 ? List.of("Left over (%)") : List.of());
        figures = new Figures(headings.toArray(new String[0]));
        int pair = 0;
        for (Measurements.Row row : rows) {
            double hz = row.mode() == 0 ? Double.NaN : predicted[row.mode() - 1];
            figures.row()
                    .number(row.hz())
                    .number(row.mode() == 0 ? Double.NaN : row.mode())
                    .number(hz)
                    .percent(row.hz() / hz - 1);
            if (damped) {
                figures.number(
                        100 * row.damping(),
                        row.damping() > 0 && row.damping() < 1 ? Decimal.significant(100 * row.damping(), 2) : "");
            }
            if (fitted.length > 0) {
                figures.percent(row.mode() == 0 ? Double.NaN : row.hz() / fitted[pair++] - 1);
            }
        }
        element.setHidden(rows.isEmpty());
        // Rebuilding would close a list under the user's finger.
        String content = figures.toTable().toCsv() + workspace.view().digits() + Arrays.hashCode(predicted);
        if (!content.equals(shown)) {
            shown = content;
            String focused = Dom.focusedName(element);
            List<HTMLElement> lines = figures.showIn(table, workspace.view().digits());
            for (int i = 0; i < rows.size(); i++) {
                Dom.fill((HTMLElement) lines.get(i).getChildNodes().item(1), modes(rows, rows.get(i), predicted));
            }
            if (!focused.isEmpty()) {
                Dom.focusNamed(element, focused);
            }
        }
    }

    private HTMLElement modes(List<Measurements.Row> rows, Measurements.Row row, double[] predicted) {
        Choice choice = new Choice(
                        "Mode of " + Decimal.brief(row.hz(), 6) + " Hz",
                        word -> workspace.set(
                                Measurements.PATH,
                                Measurements.of(workspace.view())
                                        .withPair(rows, row.hz(), Integer.parseInt(word))
                                        .json()))
                .option("0", "none");
        int near = 0;
        while (near < predicted.length && predicted[near] < row.hz()) {
            near++;
        }
        for (int mode = 1; mode <= predicted.length; mode++) {
            if (Math.abs(mode - near) <= OFFERED || mode == row.mode()) {
                choice.option(Integer.toString(mode), Integer.toString(mode));
            }
        }
        choice.show(Integer.toString(row.mode()));
        return choice.element();
    }
}
