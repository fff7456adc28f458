package org.antinode.web.drawing;

import java.util.List;
import org.antinode.units.Decimal;
import org.antinode.web.browser.Pen;

/** Paints a plot once, at one size. */
final class PlotPainter {
    /** The margins, in CSS pixels. The style sheet places the cursor by them too. */
    static final double LEFT = 54;

    static final double RIGHT = 12;
    private static final double TOP = 22;
    private static final double BOTTOM = 34;

    private final Pen pen;
    private final PlotAxis across;
    private final PlotAxis up;
    private final Labels labels;
    private final double right;
    private final double bottom;

    PlotPainter(Pen pen, double width, double height, PlotAxis across, PlotAxis up) {
        this.pen = pen;
        this.across = across;
        this.up = up;
        right = width - RIGHT;
        bottom = height - BOTTOM;
        labels = new Labels(pen, width);
        pen.startFrame(width, height);
    }

    void paint(double[] x, List<Plot.Curve> curves, PlotMarks marks) {
        for (PlotMarks.Span gap : marks.gaps()) {
            shade(px(gap.from()), px(gap.to()), TOP, bottom, Pen.Ink.RULE);
        }
        for (PlotMarks.Span band : marks.bands()) {
            shade(LEFT, right, py(band.to()), py(band.from()), Pen.Ink.BAND);
        }
        paintAxes();
        for (Plot.Flag flag : marks.flags()) {
            if (labels.add(flag.label(), px(flag.x()), TOP + 1, 0.5, Pen.Ink.TEXT)
                    || labels.add(flag.label(), px(flag.x()), TOP + 15, 0.5, Pen.Ink.TEXT)
                    || !marks.dots().isEmpty()) {
                pen.path()
                        .line(px(flag.x()), TOP + 8, px(flag.x()), bottom)
                        .strokeDashed(marks.dots().isEmpty() ? Pen.Ink.LINE : Pen.Ink.MUTED, 1);
            }
        }
        curves.forEach(curve -> paintCurve(x, curve));
        for (PlotMarks.Dot dot : marks.dots()) {
            paintDot(dot);
        }
        for (PlotMarks.Span band : marks.bands()) {
            labels.add(band.label(), LEFT + 4, Math.max(TOP + 6, py(band.to()) - 7), 0, Pen.Ink.ERROR);
        }
        for (PlotMarks.Span gap : marks.gaps()) {
            if (pen.widthOf(gap.label()) < px(gap.to()) - px(gap.from())) {
                labels.add(gap.label(), (px(gap.from()) + px(gap.to())) / 2, (TOP + bottom) / 2, 0.5, Pen.Ink.TEXT);
            }
        }
        labels.paintOver();
    }

    private double px(double value) {
        return LEFT + (right - LEFT) * across.share(value);
    }

    private double py(double value) {
        return bottom - (bottom - TOP) * up.share(value);
    }

    private void shade(double left, double end, double top, double foot, Pen.Ink ink) {
        pen.path()
                .box((left + end) / 2, (top + foot) / 2, Math.max(2, end - left), Math.max(2, foot - top), 0)
                .fill(ink);
    }

    private void paintAxes() {
        labels.add(up.title(), 6, 9, 0, Pen.Ink.MUTED);
        labels.add(across.title(), (LEFT + right) / 2, bottom + BOTTOM - 8, 0.5, Pen.Ink.MUTED);
        pen.path();
        for (double tick : up.ticks((bottom - TOP) / 24)) {
            pen.line(LEFT, py(tick), right, py(tick));
            labels.add(Decimal.brief(tick, 6), LEFT - 6, py(tick), 1, Pen.Ink.MUTED);
        }
        for (double tick : across.ticks((right + RIGHT - LEFT) / 52)) {
            pen.line(px(tick), TOP, px(tick), bottom + 3);
            labels.add(Decimal.brief(tick, 8), px(tick), bottom + 13, 0.5, Pen.Ink.MUTED);
        }
        pen.stroke(Pen.Ink.RULE, 1)
                .path()
                .to(LEFT, TOP)
                .to(LEFT, bottom)
                .to(right, bottom)
                .stroke(Pen.Ink.LINE, 1);
    }

    private void paintCurve(double[] x, Plot.Curve curve) {
        pen.path();
        double[] y = curve.y();
        for (int from = 0, to; from < x.length; from = to) {
            // Of the samples that share a pixel, only the lowest and the highest can be seen.
            int lowest = from;
            int highest = from;
            double edge = px(x[from]) + 0.5;
            for (to = from + 1; to < x.length && !Double.isNaN(y[to] + y[from]) && px(x[to]) < edge; to++) {
                lowest = y[to] < y[lowest] ? to : lowest;
                highest = y[to] > y[highest] ? to : highest;
            }
            if (Double.isNaN(y[from])) {
                pen.lift();
            } else {
                pen.to(px(x[Math.min(lowest, highest)]), py(y[Math.min(lowest, highest)]));
            }
            if (lowest != highest) {
                pen.to(px(x[Math.max(lowest, highest)]), py(y[Math.max(lowest, highest)]));
            }
        }
        if (curve.dashed()) {
            pen.strokeDashed(curve.ink(), 1.2);
        } else {
            pen.stroke(curve.ink(), 1.8);
        }
    }

    private void paintDot(PlotMarks.Dot dot) {
        double x = px(dot.x());
        double y = py(dot.y());
        if (dot.radius() > 0) {
            pen.path()
                    .circle(x, y, dot.radius())
                    .fill(dot.radius() > 5 ? dot.ink() : Pen.Ink.CARD)
                    .stroke(dot.ink(), 1.8);
        }
        labels.add(dot.label(), x + dot.radius() + 3, dot.radius() > 0 ? y - 9 : y, 0, dot.ink());
    }
}
