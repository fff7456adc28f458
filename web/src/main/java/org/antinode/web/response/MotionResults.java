package org.antinode.web.response;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.antinode.json.JsonObject;
import org.antinode.model.Member;
import org.antinode.units.Dimension;
import org.antinode.web.browser.Dom;
import org.antinode.web.controls.DataTable;
import org.antinode.web.controls.Export;
import org.antinode.web.controls.Figures;
import org.antinode.web.drawing.Plot;
import org.antinode.web.drawing.PlotAxis;
import org.antinode.web.state.ResponseUnit;
import org.antinode.web.state.ShownUnit;
import org.antinode.web.state.View;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** A time response as a plot, its peaks, and the amplitudes of its modes. */
final class MotionResults {
    private final Workspace workspace;
    private final Consumer<String> remark;
    private final Plot plot = new Plot("History", "", index -> {});
    private final HTMLElement peaks = Dom.el("ul", "peaks").withAttr("aria-label", "Peaks");
    private final DataTable amplitudes = new DataTable("Amplitudes of the modes");
    private final HTMLElement byMode = Dom.el("div", "", amplitudes.element());
    private Figures amplitudeFigures = new Figures();
    private Supplier<Figures> data = Figures::new;
    private int samples = 1;

    MotionResults(Workspace workspace, Consumer<String> remark) {
        this.workspace = workspace;
        this.remark = remark;
    }

    /** Adds them to {@code parent}, around the controls of the playing and of the number of modes. */
    void placeIn(HTMLElement parent, HTMLElement playing, HTMLElement summing) {
        Export histories =
                new Export("motion.csv", (then, tell) -> then.accept(data.get().toTable())).withPreview("History");
        Export modes = new Export("amplitudes.csv", (then, tell) -> then.accept(amplitudeFigures.toTable()));
        Dom.add(byMode, Dom.el("footer", "", modes.element()));
        Dom.add(parent, plot.element(), playing, peaks, summing, Dom.el("footer", "", histories.element()), byMode);
    }

    /** Moves the plot's cursor to a share of the time. */
    void follow(double played) {
        plot.follow((int) (played * (samples - 1) + 0.5));
    }

    /** {@code converged} is drawn dashed beside a plain sum. */
    void show(Member member, String word, JsonObject result, @Nullable JsonObject converged) {
        View view = workspace.view();
        List<JsonObject> stations = result.objects("stations");
        double[] times = result.numbers("times");
        double largest = 0;
        for (JsonObject station : stations) {
            largest = Math.max(largest, Footage.peakOf(station.numbers(word)));
        }
        ResponseUnit unit = ResponseUnit.of(word, member.kind(), view.units(), largest);
        ShownUnit time = view.units().unitFor(Dimension.TIME, times[times.length - 1]);
        List<Plot.Curve> curves = new ArrayList<>();
        List<double[]> columns = new ArrayList<>();
        List<String> headings = new ArrayList<>(List.of("t (" + time.symbol() + ")"));
        Dom.fill(peaks);
        for (int s = 0; s < stations.size(); s++) {
            double[] values = stations.get(s).numbers(word);
            String where = workspace.lengthUnit(member).format(stations.get(s).number("x", 0), 5);
            if (values.length == 0) {
                remark.accept(
                        "The stress at " + where + " is not known: it needs a material and a section of known shape.");
                continue;
            }
            if (largest == 0 && s == 0) {
                remark.accept("This stays zero at " + where + ". Drag the station along the scale to look elsewhere.");
            }
            columns.add(Footage.scaled(values, 1 / unit.size()));
            headings.add(unit.heading() + " at " + where);
            curves.add(new Plot.Curve(columns.get(columns.size() - 1), Plot.INKS.get(s), false));
            if (converged != null) {
                curves.add(new Plot.Curve(
                        Footage.scaled(converged.objects("stations").get(s).numbers(word), 1 / unit.size()),
                        Plot.INKS.get(s),
                        true));
            }
            int peak = 0;
            for (int i = 0; i < values.length; i++) {
                peak = Math.abs(values[i]) > Math.abs(values[peak]) * (1 + 1e-9) ? i : peak;
            }
            Dom.add(
                    peaks,
                    Dom.text(
                            "li",
                            "series" + s,
                            "At " + where + ": peak " + unit.format(values[peak], Math.min(4, view.digits())) + " at "
                                    + time.format(times[peak], 4)));
        }
        double[] x = Footage.scaled(times, 1 / time.size());
        List<double[]> all = new ArrayList<>();
        curves.forEach(curve -> all.add(curve.y()));
        samples = x.length;
        plot.show(
                new PlotAxis("Time (" + time.symbol() + ")", 0, x[x.length - 1], false),
                PlotAxis.around(unit.heading(), all, false),
                x,
                curves,
                List.of());
        data = () -> Figures.ofColumns(headings, x, columns);
        showAmplitudes(member, result.objects("modes"));
    }

    private void showAmplitudes(Member member, List<JsonObject> listed) {
        byMode.setHidden(listed.isEmpty());
        double largest = 0;
        for (JsonObject mode : listed) {
            largest = Math.max(largest, mode.number("amplitude", 0));
        }
        ResponseUnit unit =
                ResponseUnit.of("displacement", member.kind(), workspace.view().units(), largest);
        Figures figures = new Figures("Mode", "f (Hz)", "Amplitude (" + unit.symbol() + ")");
        for (JsonObject mode : listed) {
            double amplitude = mode.number("amplitude", 0);
            figures.row(Integer.toString((int) mode.number("number", 0)))
                    .number(mode.number("hz", 0))
                    .number(amplitude < 1e-10 * largest ? 0 : amplitude / unit.size());
        }
        amplitudeFigures = figures;
        figures.showIn(amplitudes, workspace.view().digits());
    }
}
