package org.antinode.web.drawing;

import java.util.Arrays;
import org.antinode.web.browser.Pen;
import org.jspecify.annotations.Nullable;

/** A curve whose waves are too close to tell apart, as the band that they fill. Stroking each would take many frames. */
final class Band {
    /** Pixels to a half wave, below which waves merge. */
    private static final double CLOSEST = 5;

    private static final double STEP = 6;

    private final double[] x;
    private final double[] low;
    private final double[] high;

    private Band(Trace trace, Frame frame, double step) {
        int count = 1 + (int) ((frame.right() - frame.left()) / step);
        x = new double[count + 1];
        low = new double[count + 1];
        high = new double[count + 1];
        Arrays.setAll(x, i -> frame.left() + (frame.right() - frame.left()) * i / count);
        for (int i = 0; i < trace.size(); i++) {
            int column = (int) (count * trace.x(i) / frame.length());
            for (int side = column; side <= Math.min(count, column + 1); side++) {
                low[side] = Math.min(low[side], trace.y(i));
                high[side] = Math.max(high[side], trace.y(i));
            }
        }
    }

    /** Null if the curve can be drawn as it is. */
    static @Nullable Band of(Trace trace, Frame frame) {
        int turns = 0;
        for (int i = 2; i < trace.size(); i++) {
            turns += (trace.y(i) - trace.y(i - 1)) * (trace.y(i - 1) - trace.y(i - 2)) < 0 ? 1 : 0;
        }
        return turns * CLOSEST > frame.right() - frame.left() ? new Band(trace, frame, STEP) : null;
    }

    /** Starts a path around it, with a value of 1 drawn {@code scale} pixels above {@code middle}, and at least a line thick. */
    Pen outline(Pen pen, double middle, double scale) {
        double thickness = scale < 0 ? -0.6 : 0.6;
        pen.path();
        for (int i = 0; i < x.length; i++) {
            pen.to(x[i], middle - scale * high[i] - thickness);
        }
        for (int i = x.length - 1; i >= 0; i--) {
            pen.to(x[i], middle - scale * low[i] + thickness);
        }
        return pen;
    }
}
