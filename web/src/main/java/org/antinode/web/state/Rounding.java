package org.antinode.web.state;

import org.antinode.json.Json;

/** Round numbers, for ticks, drags and suggested values. */
public final class Rounding {
    private Rounding() {}

    /** The smallest of 1, 2 or 5 times a power of ten that is at least {@code least}, which is above zero. */
    public static double step(double least) {
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double share = least / decade * (1 - 1e-12);
        return decade * (share <= 1 ? 1 : share <= 2 ? 2 : share <= 5 ? 5 : 10);
    }

    /** The largest of 1, 2 or 5 times a power of ten that is at most {@code most}, which is above zero. */
    public static double stepBelow(double most) {
        return 1 / step(1 / most);
    }

    /** A position as a document holds it: an end by name, or a round distance in the unit of the member's length. */
    public static Json position(double x, double length, ShownUnit unit) {
        double step = positionStep(length, unit);
        if (x < step / 2 || x > length - step / 2) {
            return new Json.Text(x < step / 2 ? "left" : "right");
        }
        return new Json.Text(unit.format(Math.floor(x / step + 0.5) * step, 8));
    }

    /** How far one step of a drag or an arrow key moves an attachment, in m. */
    public static double positionStep(double length, ShownUnit unit) {
        return step(length / unit.size() / 250) * unit.size();
    }
}
