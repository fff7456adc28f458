package org.antinode.web.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Later;
import org.antinode.web.browser.Pen;
import org.antinode.web.browser.Pen.Ink;
import org.antinode.web.browser.Size;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLElement;

/** Curves over one ascending list of x values, with a cursor and a readout that follow the pointer or the arrow keys. */
public final class Plot {
    /** The colours of the first, second and third curve; the style sheet's "series" classes match them. */
    public static final List<Ink> INKS = List.of(Ink.ACCENT, Ink.NODE, Ink.GOOD);

    /** One curve. It has a gap where a value is NaN. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Curve(double[] y, Ink ink, boolean dashed) {}

    /** A labelled place on the x axis. */
    public record Flag(double x, String label) {}

    private final HTMLCanvasElement canvas = (HTMLCanvasElement) Dom.el("canvas", "");
    private final Pen pen = new Pen(canvas);
    private final HTMLElement cursor = Dom.el("div", "cursor");
    private final HTMLElement readout = Dom.el("span", "readout");
    private final HTMLElement element;
    private final Later painting = new Later();
    private final Size size;
    private final IntConsumer onPoint;

    private PlotAxis across = new PlotAxis("", 0, 1, false);
    private PlotAxis up = across;
    private double[] x = {};
    private List<Curve> curves = List.of();
    private PlotMarks marks = new PlotMarks(List.of(), List.of(), List.of(), List.of());
    private IntConsumer onChoose = at -> {};
    private IntFunction<String> describe = this::valuesAt;
    private int index;
    private boolean pointedAt;

    /** A plot with this accessible name. {@code onPoint} is told the index of the point that the user moves to. */
    public Plot(String name, String classes, IntConsumer onPoint) {
        this.onPoint = onPoint;
        element = Dom.el("div", "plot " + classes, canvas, cursor, readout)
                .withAttr("role", "slider")
                .withAttr("tabindex", "0")
                .withAttr("aria-label", name)
                .withAttr("aria-valuemin", "0")
                .withAttr("aria-valuenow", "0");
        cursor.setHidden(true);
        size = new Size(element, this::paint);
        pen.onStyleChange(this::paint);
        Dom.onPointer(canvas, "pointerdown", pointer -> point(pointer.getOffsetX()));
        Dom.onPointer(canvas, "pointermove", pointer -> point(pointer.getOffsetX()));
        Dom.onPointer(canvas, "click", pointer -> {
            point(pointer.getOffsetX());
            choose();
        });
        Dom.on(canvas, "pointerleave", () -> pointedAt = false);
        Dom.on(element, "blur", () -> pointedAt = false);
        Dom.onKey(element, key -> {
            int step =
                    switch (key.getKey()) {
                        case "ArrowRight" -> 1;
                        case "ArrowLeft" -> -1;
                        case "End" -> x.length;
                        case "Home" -> -x.length;
                        default -> 0;
                    };
            if (step != 0 && x.length > 0) {
                key.preventDefault();
                moveTo(Math.max(0, Math.min(x.length - 1, index + step * (key.isShiftKey() ? 1 + x.length / 50 : 1))));
            } else if ("Enter".equals(key.getKey()) && !cursor.isHidden()) {
                choose();
            }
        });
    }

    public HTMLElement element() {
        return element;
    }

    /** Has a tap, or Enter, tell the index of the point at the cursor. */
    public Plot onChoose(IntConsumer listener) {
        onChoose = listener;
        return this;
    }

    /** Words the readout for the point at an index. */
    public Plot withReadout(IntFunction<String> words) {
        describe = words;
        return this;
    }

    public void show(PlotAxis horizontal, PlotAxis vertical, double[] xs, List<Curve> shown, List<Flag> flags) {
        show(horizontal, vertical, xs, shown, new PlotMarks(flags, List.of(), List.of(), List.of()));
    }

    public void show(PlotAxis horizontal, PlotAxis vertical, double[] xs, List<Curve> shown, PlotMarks marked) {
        across = horizontal;
        up = vertical;
        x = xs;
        curves = shown;
        marks = marked;
        index = Math.max(0, Math.min(index, x.length - 1));
        element.setAttribute("aria-valuemax", Integer.toString(x.length - 1));
        Dom.setText(readout, "");
        cursor.setHidden(true);
        if (pointedAt) {
            mark(index);
        }
        painting.run(0, this::paint); // once, however often it is shown meanwhile
    }

    /** As {@link #mark}, unless the user is reading the plot. */
    public void follow(int at) {
        if (!pointedAt) {
            mark(at);
        }
    }

    /** Puts the cursor on a point, and reads its values out. */
    public void mark(int at) {
        if (at >= x.length) {
            return;
        }
        index = at;
        String text = describe.apply(at);
        Dom.setText(readout, text);
        element.withAttr("aria-valuenow", Integer.toString(at)).withAttr("aria-valuetext", text);
        cursor.setHidden(false);
        Dom.setStyle(cursor, "--share", across.share(x[at]), "");
    }

    private String valuesAt(int at) {
        List<String> values = new ArrayList<>();
        for (Curve curve : curves) {
            if (!curve.dashed) {
                values.add(up.quote(Math.abs(curve.y[at]) < 1e-12 * up.high() ? 0 : curve.y[at], 4));
            }
        }
        return "At " + across.quote(x[at], 5) + ": " + String.join(" · ", values);
    }

    private void choose() {
        if (x.length > 0) {
            onChoose.accept(index);
        }
    }

    private void point(double pixel) {
        double share = (pixel - PlotPainter.LEFT) / (size.width() - PlotPainter.LEFT - PlotPainter.RIGHT);
        int nearest = 0;
        for (int i = 1; i < x.length; i++) {
            nearest = Math.abs(across.share(x[i]) - share) < Math.abs(across.share(x[nearest]) - share) ? i : nearest;
        }
        if (x.length > 0) {
            moveTo(nearest);
        }
    }

    private void moveTo(int at) {
        pointedAt = true;
        mark(at);
        onPoint.accept(at);
    }

    private void paint() {
        painting.cancel();
        if (size.width() >= 120 && x.length > 0) {
            new PlotPainter(pen, size.width(), size.height(), across, up).paint(x, curves, marks);
        }
    }
}
