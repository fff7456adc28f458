package org.antinode.web.study;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.antinode.design.Variable;
import org.antinode.format.NumericInput;
import org.antinode.input.InputError;
import org.antinode.input.Words;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.units.Dimension;
import org.antinode.web.browser.Dom;
import org.antinode.web.controls.Choice;
import org.antinode.web.controls.Form;
import org.antinode.web.controls.InputChoice;
import org.antinode.web.controls.Jobs;
import org.antinode.web.controls.PositionField;
import org.antinode.web.controls.QuantityField;
import org.antinode.web.results.CaseTab;
import org.antinode.web.state.Cases;
import org.antinode.web.state.RunningSpeed;
import org.antinode.web.state.Solution;
import org.antinode.web.state.Variation;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** Varies one input over a range, and plots the first frequencies against it. */
public final class SweepTab extends CaseTab {
    private static final String PATH = Cases.PATH + ".sweep";
    private static final int MOST_MODES = 24;
    private static final int MOST_POINTS = 1000;
    private static final int MOST_GAPS_TOLD = 4;

    private final InputChoice inputs;
    private final SweepPlot plot = new SweepPlot(this::permit);
    private final HTMLElement stop = Dom.button("", "Cancel", this::toggle);
    private final HTMLElement state = Dom.el("span", "muted");
    private final HTMLElement running = Dom.el("div", "running", state, stop);
    private @Nullable Solution shown;
    private @Nullable Variation variation;

    /** The model that was swept. Adopting a value changes the document, but not the sweep. */
    private JsonObject swept = JsonObject.EMPTY;

    private JsonObject others = JsonObject.EMPTY;
    private List<Json> asked = List.of();
    private boolean cancelled;

    public SweepTab(Workspace workspace, Jobs jobs) {
        super("sweep", workspace, jobs);
        inputs = new InputChoice(workspace, "Vary", "", this::vary);
        Dom.add(output, plot.element());
        output.getParentNode().insertBefore(running, output);
        output.setHidden(true);
    }

    private JsonObject own() {
        return cases().object("sweep");
    }

    @Override
    protected void forget() {
        variation = null;
    }

    @Override
    protected String layout(Solution solution) {
        return variation == null ? "" : variation.input.path() + variation.input.dimension();
    }

    @Override
    protected void buildForm(Solution solution) {
        NumericInput input = requireNonNull(variation).input;
        Choice scale = new Choice("Scale", word -> workspace.set(PATH + ".scale", new Json.Text(word)))
                .option("linear", "Linear")
                .option("logarithmic", "Logarithmic");
        Choice axis = new Choice(
                        "Frequency axis",
                        word -> workspace.show(workspace.view().with("sweepAxis", word)))
                .option("", "Logarithmic")
                .option("linear", "Linear");
        Dom.add(
                form.element(),
                form.row("Vary", PATH + ".vary", inputs.element()),
                Form.row("Range", bound(input, "from", "From"), bound(input, "to", "To")),
                form.row("Steps", PATH + ".scale", scale, () -> isLogarithmic() ? "logarithmic" : "linear"),
                Form.row(
                        "Running speed",
                        form.quantity(RunningSpeed.PATH + ".hz", "Running speed", Dimension.FREQUENCY)
                                .optional("none"),
                        form.quantity(RunningSpeed.PATH + ".margin", "Margin", Dimension.RATIO)
                                .optional("± 10")),
                Form.row(
                        "Modes, points",
                        form.quantity(PATH + ".count", "Modes swept", Dimension.NUMBER)
                                .optional("6"),
                        form.quantity(PATH + ".points", "Points", Dimension.NUMBER)
                                .optional("101")),
                form.row("Hz axis", "", axis, () -> isAxisLinear() ? "linear" : ""),
                Dom.el(
                        "div",
                        "actions",
                        Dom.button("link", "Range around the present value", () -> vary(input.path()))),
                Dom.text(
                        "p",
                        "hint",
                        "Tap the plot, or press Enter on it, to use a value. A running speed may be typed in rpm."));
    }

    private QuantityField bound(NumericInput input, String key, String name) {
        return input.nature() == Variable.Nature.PLACE
                ? form.bind(new PositionField(workspace, PATH + "." + key, name))
                : form.quantity(PATH + "." + key, name, input.dimension());
    }

    private boolean isLogarithmic() {
        return Words.fold(own().text("scale", "")).startsWith("log");
    }

    private boolean isAxisLinear() {
        return workspace.view().json().text("sweepAxis", "").equals("linear");
    }

    private void vary(String path) {
        inputs.find(path).ifPresent(chosen -> workspace.set(PATH, usual(chosen)));
    }

    private JsonObject usual(Variation chosen) {
        return chosen.usualSweep().with("count", own().get("count")).with("points", own().get("points"));
    }

    @Override
    protected void update(Solution solution) {
        shown = solution;
        running.setHidden(true);
        if (inputs.show(solution.model(), own().text("vary", "")).isEmpty()) {
            workspace.fillIn(PATH, usual(inputs.first()));
        }
        Variation varied = inputs.show(solution.model(), own().text("vary", "")).orElseThrow();
        variation = varied;
        Optional<RunningSpeed> speed = RunningSpeed.of(workspace.view());
        atMost("count", MOST_MODES);
        atMost("points", MOST_POINTS);
        if (!varied.others().equals(others)) {
            others = varied.others();
            swept = solution.model();
        }
        JsonObject request = own().with("refine", Json.Literal.TRUE);
        cancelled &= asked.equals(List.of(swept, request));
        asked = List.of(swept, request);
        JsonObject result = cancelled ? null : ask("sweep", "sweep", swept, request);
        running.setHidden(result != null);
        Dom.setText(state, cancelled ? "The sweep was cancelled." : "Sweeping…");
        Dom.setText(stop, cancelled ? "Run it again" : "Cancel");
        Dom.setClass(running, "held-back", !cancelled);
        if (cancelled) {
            output.setHidden(true);
        } else if (result != null) {
            present(solution, result);
            List<String> gaps = plot.show(varied, result, isLogarithmic(), !isAxisLinear(), speed);
            gaps.subList(0, Math.min(MOST_GAPS_TOLD, gaps.size())).forEach(this::remark);
        }
    }

    private void atMost(String key, int most) {
        if (positive(key, Dimension.NUMBER, 1) > most) {
            throw new InputError(PATH + "." + key, "A plot has room for no more than " + most + ". Give fewer.");
        }
    }

    private void toggle() {
        cancelled = !cancelled;
        jobs.cancel();
        show(requireNonNull(shown));
    }

    /** Not from a plot that is out of date, nor where a lecturer has hidden the form. */
    private void permit(Runnable adoption) {
        boolean current =
                shown != null && shown.model().equals(workspace.document().with("view", null));
        if (current && running.isHidden() && form.element().getClientWidth() > 0) {
            adoption.run();
        }
    }
}
