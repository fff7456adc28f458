package org.antinode.web.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.antinode.json.JsonObject;
import org.antinode.units.Decimal;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Pen;
import org.antinode.web.controls.Export;
import org.antinode.web.controls.Figures;
import org.antinode.web.drawing.Plot;
import org.antinode.web.drawing.PlotAxis;
import org.antinode.web.drawing.PlotMarks;
import org.teavm.jso.dom.html.HTMLElement;

/** A recording's spectrum, with its peaks and the predicted frequencies over it. */
final class SpectrumPlot {
    private static final double DEEPEST = -100;

    private final Plot plot = new Plot("Spectrum", "", index -> {});
    private final HTMLElement element;
    private Supplier<Figures> data = Figures::new;

    SpectrumPlot() {
        Export export = new Export(
                        "spectrum.csv", (then, tell) -> then.accept(data.get().toTable()))
                .withPreview("Spectrum");
        HTMLElement key = Dom.el(
                "ul",
                "peaks inline",
                Dom.text("li", "series1 dot", "Peak"),
                Dom.text("li", "dashed", "Predicted mode"));
        element = Dom.el("div", "spectrum", plot.element(), Dom.el("footer", "", key, export.element()));
    }

    HTMLElement element() {
        return element;
    }

    /** Hidden for an empty analysis. */
    void show(JsonObject analysis, double[] predicted) {
        double[] hz = analysis.numbers("hz");
        double[] level = analysis.numbers("decibels");
        element.setHidden(hz.length == 0);
        if (hz.length == 0) {
            return;
        }
        List<JsonObject> peaks = analysis.objects("peaks");
        double lowest = peaks.isEmpty() ? 0 : peaks.get(0).number("hz", 0) / 4;
        double highest = peaks.isEmpty()
                ? hz[hz.length - 1]
                : 3 * peaks.get(peaks.size() - 1).number("hz", 0);
        int from = indexOf(
                hz, predicted.length == 0 ? lowest : Math.min(lowest, Math.max(lowest / 4, predicted[0] / 1.5)));
        int to = indexOf(hz, highest) + 1;
        double[] x = Arrays.copyOfRange(hz, from, to);
        double[] y = Arrays.copyOfRange(level, from, to);
        List<PlotMarks.Dot> dots = new ArrayList<>();
        for (JsonObject peak : peaks) {
            int at = indexOf(hz, peak.number("hz", 0));
            double top =
                    Math.max(level[at], Math.max(level[Math.max(0, at - 1)], level[Math.min(hz.length - 1, at + 1)]));
            dots.add(new PlotMarks.Dot(
                    peak.number("hz", 0), top, Decimal.brief(peak.number("hz", 0), 4), Pen.Ink.NODE, 3.5));
        }
        List<Plot.Flag> flags = new ArrayList<>();
        for (int m = 0; m < predicted.length; m++) {
            if (predicted[m] >= x[0] && predicted[m] <= x[x.length - 1]) {
                flags.add(new Plot.Flag(predicted[m], Integer.toString(m + 1)));
            }
        }
        double[] sorted = y.clone();
        Arrays.sort(sorted);
        plot.show(
                new PlotAxis("Frequency (Hz)", x[0], x[x.length - 1], true),
                new PlotAxis("Level (dB)", Math.max(DEEPEST, Math.min(-20, sorted[sorted.length / 20] - 5)), 16, false),
                x,
                List.of(new Plot.Curve(y, Pen.Ink.ACCENT, false)),
                new PlotMarks(flags, dots, List.of(), List.of()));
        data = () -> Figures.ofColumns(List.of("f (Hz)", "Level (dB)"), hz, List.of(level));
    }

    /** The first at or above a frequency, or else the last. */
    private static int indexOf(double[] hz, double wanted) {
        int index = 0;
        while (index < hz.length - 1 && hz[index] < wanted) {
            index++;
        }
        return index;
    }
}
