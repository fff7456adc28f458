package org.antinode.web.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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
import org.antinode.web.state.RunningSpeed;
import org.antinode.web.state.ShownUnit;
import org.antinode.web.state.Variation;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The first frequencies against one input. A tap adopts the value under it. */
final class SweepPlot {
    private static final int ADOPTED_FIGURES = 4;

    private final Plot plot =
            new Plot("Sweep", "tall wordy", index -> {}).onChoose(this::choose).withReadout(this::describe);
    private final HTMLElement element;
    private final Consumer<Runnable> permit;
    private @Nullable Variation variation;
    private List<JsonObject> points = List.of();
    private Supplier<Figures> data = Figures::new;

    /** {@code permit} runs an adoption if the user may make one. */
    SweepPlot(Consumer<Runnable> permit) {
        this.permit = permit;
        Export export =
                new Export("sweep.csv", (then, tell) -> then.accept(data.get().toTable())).withPreview("Sweep");
        element = Dom.el("div", "", plot.element(), Dom.el("footer", "", export.element()));
    }

    HTMLElement element() {
        return element;
    }

    /** Shows a result of the engine's {@code sweep}, and returns a sentence for each gap in it. */
    List<String> show(Variation varied, JsonObject result, boolean logX, boolean logY, Optional<RunningSpeed> speed) {
        variation = varied;
        points = result.objects("points");
        points.sort((a, b) -> Double.compare(a.number("value", 0), b.number("value", 0)));
        double low = valueAt(0);
        double high = valueAt(points.size() - 1);
        ShownUnit unit = varied.unitFor(logX ? Math.sqrt(low * high) : Math.max(-low, high));
        double[] x = new double[points.size()];
        Arrays.setAll(x, i -> valueAt(i) / unit.size());
        List<double[]> modes = modes();
        List<Plot.Curve> curves = new ArrayList<>();
        List<PlotMarks.Dot> numbers = new ArrayList<>();
        for (int m = 0; m < modes.size(); m++) {
            Pen.Ink ink = Plot.INKS.get(m % Plot.INKS.size());
            curves.add(new Plot.Curve(modes.get(m), ink, false));
            int end = x.length - 1;
            while (Double.isNaN(modes.get(m)[end])) {
                end--;
            }
            numbers.add(new PlotMarks.Dot(x[end], modes.get(m)[end], Integer.toString(m + 1), ink, 0));
        }
        List<double[]> extent = new ArrayList<>(modes);
        List<PlotMarks.Span> bands = new ArrayList<>();
        speed.ifPresent(running -> {
            extent.add(new double[] {running.lowest(), running.highest()});
            bands.add(new PlotMarks.Span(running.lowest(), running.highest(), "Running speed"));
        });
        double present = varied.input.present();
        boolean inView = varied.hasPresentValue() && present >= low && present <= high;
        List<String> sentences = new ArrayList<>();
        String heading = varied.name() + (unit.symbol().isEmpty() ? "" : " (" + unit.symbol() + ")");
        plot.show(
                new PlotAxis(heading, x[0], x[x.length - 1], logX),
                PlotAxis.around("Frequency (Hz)", extent, logY).withinDecades(4),
                x,
                curves,
                new PlotMarks(
                        inView ? List.of(new Plot.Flag(present / unit.size(), "now")) : List.of(),
                        numbers,
                        gaps(x, varied, sentences),
                        bands));
        List<JsonObject> shown = points;
        data = () -> table(heading, x, modes, shown);
        return sentences;
    }

    private double valueAt(int index) {
        return points.get(index).number("value", 0);
    }

    private String reasonAt(int index) {
        return index < 0 || index >= points.size() ? "" : points.get(index).text("reason", "");
    }

    /** One list for each mode, with NaN where it does not exist. */
    private List<double[]> modes() {
        List<double[]> modes = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            double[] hz = points.get(i).numbers("hz");
            for (int m = 0; m < hz.length; m++) {
                if (m == modes.size()) {
                    modes.add(new double[points.size()]);
                    Arrays.fill(modes.get(m), Double.NaN);
                }
                modes.get(m)[i] = hz[m];
            }
        }
        return modes;
    }

    private List<PlotMarks.Span> gaps(double[] x, Variation varied, List<String> sentences) {
        List<PlotMarks.Span> gaps = new ArrayList<>();
        for (int i = 0, start = 0; i < x.length; i++) {
            start = reasonAt(i - 1).isEmpty() ? i : start;
            if (!reasonAt(i).isEmpty() && reasonAt(i + 1).isEmpty()) {
                String reason = reasonAt(start == 0 ? 0 : i);
                gaps.add(new PlotMarks.Span(x[start], x[i], reason.contains("buckle") ? "Buckled" : "Not valid"));
                String from = varied.format(valueAt(start), 4);
                String far = varied.format(valueAt(start == 0 ? 0 : i), 4);
                sentences.add((start == i
                                ? "No result at " + from
                                : "No results from " + from + " to " + varied.format(valueAt(i), 4) + ". At " + far)
                        + ": " + reason);
            }
        }
        return gaps;
    }

    private static Figures table(String heading, double[] x, List<double[]> modes, List<JsonObject> shown) {
        List<String> headings = new ArrayList<>(List.of(heading));
        modes.forEach(mode -> headings.add("Mode " + headings.size() + " (Hz)"));
        headings.add("Reason for a gap");
        Figures figures = new Figures(headings.toArray(new String[0]));
        for (int i = 0; i < x.length; i++) {
            figures.row().number(x[i]);
            for (double[] mode : modes) {
                figures.number(mode[i]);
            }
            figures.text(shown.get(i).text("reason", ""));
        }
        return figures;
    }

    private String describe(int index) {
        List<String> hz = new ArrayList<>();
        for (double value : points.get(index).numbers("hz")) {
            hz.add(Decimal.brief(value, 4));
        }
        return "At " + requireNonNull(variation).format(valueAt(index), ADOPTED_FIGURES) + ": "
                + (hz.isEmpty() ? reasonAt(index) : String.join(" · ", hz) + " Hz");
    }

    private void choose(int index) {
        Variation varied = variation;
        if (varied != null && reasonAt(index).isEmpty()) {
            // Rounding must not merge neighbours, nor cross into a gap.
            int other = index == 0 ? 1 : index - 1;
            double closeness = Math.abs(valueAt(index) / (valueAt(index) - valueAt(other)));
            boolean edge = !(reasonAt(index - 1) + reasonAt(index + 1)).isEmpty();
            int figures = edge ? 12 : Math.max(ADOPTED_FIGURES, Math.min(12, 2 + (int) Math.log10(1 + closeness)));
            permit.accept(() -> varied.adopt(valueAt(index), figures));
        }
    }
}
