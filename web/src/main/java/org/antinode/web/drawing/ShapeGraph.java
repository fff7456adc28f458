package org.antinode.web.drawing;

import org.antinode.units.Decimal;
import org.antinode.web.browser.Pen;
import org.antinode.web.browser.Pen.Ink;
import org.antinode.web.state.Rounding;
import org.antinode.web.state.ShapeUnit;
import org.jspecify.annotations.Nullable;

/** The graph of one field beneath the member, over the same positions. */
final class ShapeGraph {
    private final Pen pen;
    private final Frame frame;
    private final Trace trace;
    private final Trace envelope;
    private final @Nullable Band band;
    private final double middle;
    private final double reach;

    /** The height of the ticks above and below zero, in pixels. */
    private final double tickHeight;

    /** Takes what turns the trace's source values into those shown, and adds the axis's texts to {@code labels}. */
    ShapeGraph(Pen pen, Frame frame, Trace trace, Trace envelope, ShapeUnit unit, Labels labels) {
        this.pen = pen;
        this.frame = frame;
        this.trace = trace;
        this.envelope = envelope;
        band = trace.equals(envelope) ? Band.of(trace, frame) : null;
        middle = (frame.graphTop() + frame.graphBottom()) / 2;
        reach = (frame.graphBottom() - frame.graphTop()) / 2;
        double peak = trace.peak() * unit.factor();
        double tick = peak > 0 ? Rounding.stepBelow(peak * 1.01) : 1;
        tickHeight = peak > 0 ? reach * tick / peak : reach;
        labels.add(unit.heading(), frame.left(), frame.graphTop() - 11, 0, Ink.MUTED);
        for (int sign : new int[] {1, -1, 0}) {
            labels.add(Decimal.brief(sign * tick, 2), frame.left() - 7, middle - sign * tickHeight, 1, Ink.MUTED);
        }
    }

    void paint(double swing) {
        (band == null
                        ? curve(envelope, 1).to(frame.right(), middle).to(frame.left(), middle)
                        : band.outline(pen, middle, reach))
                .fill(Ink.TINT);
        pen.path().line(frame.left(), frame.graphTop(), frame.left(), frame.graphBottom());
        for (int sign = -1; sign <= 1; sign++) {
            double y = middle + sign * tickHeight;
            pen.line(frame.left() - 4, y, sign == 0 ? frame.right() : frame.left(), y);
        }
        pen.stroke(Ink.LINE, 1);
        if (band == null) {
            curve(trace, swing).stroke(Ink.ACCENT, 2);
        } else {
            band.outline(pen, middle, reach * swing).fill(Ink.ACCENT);
        }
    }

    private Pen curve(Trace of, double swing) {
        pen.path();
        for (int i = 0; i < of.size(); i++) {
            pen.to(frame.x(of.x(i)), middle - reach * swing * of.y(i));
        }
        return pen;
    }
}
