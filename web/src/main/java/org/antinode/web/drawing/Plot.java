package org.antinode.web.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import org.antinode.units.Decimal;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Pen;
import org.antinode.web.browser.Pen.Ink;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLElement;

/** Curves over one ascending list of x values, with a cursor and a readout that follow the pointer or the arrow keys. */
public final class Plot {
    /** The colours of the first, second and third curve; the style sheet's "series" classes match them. */
    public static final List<Ink> INKS = List.of(Ink.ACCENT, Ink.NODE, Ink.GOOD);

    private static final double LEFT = 54;
    private static final double RIGHT = 12;
    private static final double TOP = 22;
    private static final double BOTTOM = 34;

    /** One curve. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Curve(double[] y, Ink ink, boolean dashed) {}

    /** A labelled place on the x axis. */
    public record Flag(double x, String label) {}

    private final HTMLCanvasElement canvas = (HTMLCanvasElement) Dom.el("canvas", "");
    private final Pen pen = new Pen(canvas);
    private final HTMLElement cursor = Dom.el("div", "cursor");
    private final HTMLElement readout = Dom.el("span", "readout");
    private final HTMLElement element;
    private final IntConsumer onPoint;

    private PlotAxis across = new PlotAxis("", 0, 1, false);
    private PlotAxis up = across;
    private double[] x = {};
    private List<Curve> curves = List.of();
    private List<Flag> flags = List.of();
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
        Dom.onResize(element, this::paint);
        pen.onStyleChange(this::paint);
        Dom.onPointer(canvas, "pointerdown", pointer -> point(pointer.getOffsetX()));
        Dom.onPointer(canvas, "pointermove", pointer -> point(pointer.getOffsetX()));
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
            }
        });
    }

    public HTMLElement element() {
        return element;
    }

    public void show(PlotAxis horizontal, PlotAxis vertical, double[] xs, List<Curve> shown, List<Flag> marked) {
        across = horizontal;
        up = vertical;
        x = xs;
        curves = shown;
        flags = marked;
        index = Math.max(0, Math.min(index, x.length - 1));
        element.setAttribute("aria-valuemax", Integer.toString(x.length - 1));
        Dom.setText(readout, "");
        paint();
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
        List<String> values = new ArrayList<>();
        for (Curve curve : curves) {
            if (!curve.dashed) {
                values.add(Decimal.brief(Math.abs(curve.y[at]) < 1e-12 * up.high() ? 0 : curve.y[at], 4));
            }
        }
        String text = "At " + Decimal.brief(x[at], 5) + ": " + String.join(" · ", values);
        Dom.setText(readout, text);
        element.withAttr("aria-valuenow", Integer.toString(at)).withAttr("aria-valuetext", text);
        cursor.setHidden(false);
        Dom.setStyle(cursor, "--share", across.share(x[at]), "");
    }

    private void point(double pixel) {
        double share = (pixel - LEFT) / (element.getClientWidth() - LEFT - RIGHT);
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
        double width = element.getClientWidth();
        double height = element.getClientHeight();
        if (width < 120 || x.length == 0) {
            return;
        }
        pen.startFrame(width, height);
        double bottom = height - BOTTOM;
        DoubleUnaryOperator px = value -> LEFT + (width - LEFT - RIGHT) * across.share(value);
        DoubleUnaryOperator py = value -> bottom - (bottom - TOP) * up.share(value);
        Labels labels = new Labels(pen, width);
        labels.add(up.title(), 6, 9, 0, Ink.MUTED);
        labels.add(across.title(), (LEFT + width - RIGHT) / 2, height - 8, 0.5, Ink.MUTED);
        pen.path();
        for (double tick : up.ticks((bottom - TOP) / 24)) {
            pen.line(LEFT, py.applyAsDouble(tick), width - RIGHT, py.applyAsDouble(tick));
            labels.add(Decimal.brief(tick, 6), LEFT - 6, py.applyAsDouble(tick), 1, Ink.MUTED);
        }
        for (double tick : across.ticks((width - LEFT) / 52)) {
            pen.line(px.applyAsDouble(tick), TOP, px.applyAsDouble(tick), bottom + 3);
            labels.add(Decimal.brief(tick, 8), px.applyAsDouble(tick), bottom + 13, 0.5, Ink.MUTED);
        }
        pen.stroke(Ink.RULE, 1)
                .path()
                .to(LEFT, TOP)
                .to(LEFT, bottom)
                .to(width - RIGHT, bottom)
                .stroke(Ink.LINE, 1);
        for (Flag flag : flags) {
            if (labels.add(flag.label, px.applyAsDouble(flag.x), TOP + 1, 0.5, Ink.TEXT)) {
                pen.path()
                        .line(px.applyAsDouble(flag.x), TOP + 8, px.applyAsDouble(flag.x), bottom)
                        .strokeDashed(Ink.LINE, 1);
            }
        }
        for (Curve curve : curves) {
            pen.path();
            for (int i = 0; i < x.length; i++) {
                pen.to(px.applyAsDouble(x[i]), py.applyAsDouble(curve.y[i]));
            }
            if (curve.dashed) {
                pen.strokeDashed(curve.ink, 1.2);
            } else {
                pen.stroke(curve.ink, 1.8);
            }
        }
        labels.paint();
    }
}
