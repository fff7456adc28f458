package org.antinode.web.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.antinode.input.Limits;
import org.antinode.json.JsonObject;
import org.antinode.model.Kind;
import org.antinode.units.Decimal;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Pen;
import org.antinode.web.controls.Export;
import org.antinode.web.controls.Figures;
import org.antinode.web.controls.Jobs;
import org.antinode.web.drawing.Plot;
import org.antinode.web.drawing.PlotAxis;
import org.antinode.web.drawing.PlotMarks;
import org.antinode.web.state.EquationCurve;
import org.antinode.web.state.ModeRow;
import org.antinode.web.state.Solution;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The frequency equation over the listed modes, with its roots marked. A tap selects the nearest. */
final class RootsPlot {
    private final Workspace workspace;
    private final Jobs jobs;
    private final Plot plot = new Plot("Frequency equation", "", index -> {}).onChoose(this::choose);
    private final HTMLElement chips =
            Dom.el("div", "chips").withAttr("role", "group").withAttr("aria-label", "Roots");
    private final HTMLElement element;
    private final List<Double> roots = new ArrayList<>();
    private List<ModeRow> modes = List.of();
    private double[] x = {};
    private Supplier<Figures> data = Figures::new;

    RootsPlot(Workspace workspace, Jobs jobs) {
        this.workspace = workspace;
        this.jobs = jobs;
        Export export = new Export(
                        "frequency-equation.csv",
                        (then, tell) -> then.accept(data.get().toTable()))
                .withPreview("Frequency equation");
        element = Dom.el("div", "roots", plot.element(), chips, Dom.el("footer", "", export.element()));
    }

    HTMLElement element() {
        return element;
    }

    /** Throws an {@link InputError} if the engine cannot find the values around the roots. */
    void show(Solution solution, boolean inBetaL, int selected) {
        ModeRow first = solution.modes().get(0);
        double power = !inBetaL ? 1 : solution.member().kind() == Kind.BEAM ? 2 : 1;
        double reference = inBetaL ? first.get("betaL") : first.hz();
        DoubleUnaryOperator onAxis = hz -> reference * Math.pow(hz / first.hz(), 1 / power);
        showChips(solution.modes(), onAxis, selected);
        List<JsonObject> around = neighbours(solution);
        if (around == null) {
            return;
        }
        List<Double> found = new ArrayList<>();
        solution.modes().forEach(mode -> found.add(onAxis.applyAsDouble(mode.hz())));
        double lowest = found.get(0);
        double highest = found.get(found.size() - 1);
        JsonObject last = around.get(around.size() - 1);
        boolean more = last.number("number", 0) >= first.number() + found.size();
        double to = Math.max(
                highest * (1 + 1e-6),
                more ? (highest + onAxis.applyAsDouble(last.number("hz", 0))) / 2 : 1.3 * highest);
        boolean logarithmic = !inBetaL && solution.member().kind() == Kind.BEAM && to > 10 * lowest;
        double from = first.number() > 1
                ? Math.min(
                        lowest * (1 - 1e-6),
                        (lowest + onAxis.applyAsDouble(around.get(0).number("hz", 0))) / 2)
                : logarithmic ? lowest / 2 : to > 2 * lowest ? 0 : lowest - (to - lowest) / (2 + found.size());
        EquationCurve curve = new EquationCurve(from, found, to);
        double[] hz = new double[curve.x.length];
        Arrays.setAll(hz, i -> first.hz() * Math.pow(curve.x[i] / reference, power));
        JsonObject values = jobs.get(
                "values",
                "determinant",
                solution.model(),
                JsonObject.builder().put("hz", hz).build());
        if (values != null) {
            modes = solution.modes();
            roots.clear();
            roots.addAll(found);
            x = curve.x;
            draw(
                    new PlotAxis(inBetaL ? "βL" : "Frequency (Hz)", from, to, logarithmic),
                    curve.scaled(values.numbers("sign"), values.numbers("log")),
                    selected);
        }
    }

    /** The listed modes with one to either side, so that the plot ends before a root that it does not mark. */
    private @Nullable List<JsonObject> neighbours(Solution solution) {
        int first = Math.max(1, solution.modes().get(0).number() - 1);
        int last = Math.min(
                Limits.MODES, solution.modes().get(solution.modes().size() - 1).number() + 1);
        JsonObject options = JsonObject.builder()
                .put("first", first)
                .put("count", last - first + 1)
                .put("points", 0)
                .build();
        JsonObject result = jobs.get("roots", "modes", solution.model(), options);
        return result == null ? null : result.objects("modes");
    }

    private void draw(PlotAxis across, double[] y, int selected) {
        List<PlotMarks.Dot> dots = new ArrayList<>();
        for (int i = 0; i < roots.size(); i++) {
            boolean chosen = modes.get(i).number() == selected;
            dots.add(
                    chosen ? 0 : dots.size(),
                    new PlotMarks.Dot(roots.get(i), 0, modes.get(i).shortName(), Pen.Ink.NODE, chosen ? 6 : 4));
        }
        String title = "Determinant, scaled";
        plot.show(
                across,
                new PlotAxis(title, -1.45, 1.45, false),
                x,
                List.of(new Plot.Curve(y, Pen.Ink.ACCENT, false)),
                new PlotMarks(List.of(), dots, List.of(), List.of()));
        double[] places = x;
        data = () -> Figures.ofColumns(List.of(across.title(), title), places, List.of(y));
    }

    private void showChips(List<ModeRow> listed, DoubleUnaryOperator onAxis, int selected) {
        String focused = Dom.focusedName(chips);
        Dom.fill(chips);
        for (ModeRow mode : listed) {
            HTMLElement chip = Dom.button(
                    "chip",
                    Decimal.significant(
                            onAxis.applyAsDouble(mode.hz()), workspace.view().digits()),
                    () -> select(mode));
            Dom.setFlag(chip, "aria-pressed", mode.number() == selected);
            Dom.add(chips, chip.withAttr("aria-label", mode.name() + ": " + chip.getTextContent()));
        }
        if (!focused.isEmpty()) {
            Dom.focusNamed(chips, focused);
        }
    }

    private void choose(int index) {
        int nearest = 0;
        for (int i = 1; i < roots.size(); i++) {
            nearest = Math.abs(roots.get(i) - x[index]) < Math.abs(roots.get(nearest) - x[index]) ? i : nearest;
        }
        select(modes.get(nearest));
    }

    private void select(ModeRow mode) {
        workspace.show(workspace.view().with("mode", mode.number()));
    }
}
