package org.antinode.design;

import java.util.ArrayList;
import java.util.List;
import org.antinode.model.Segment;

/** The values at which a variable is tried, outwards from its present one: closely at first, and then by decades. */
final class Ladder {
    /** How many times larger or smaller than at present a value may become. */
    private static final double REACH = 1e20;

    /** A taper is solved in steps, which grow in number with the root of such a ratio. */
    private static final double TAPERED_REACH = 1e7;

    /** A support this near an end is not yet at it, and acts otherwise. */
    private static final double BESIDE = 1e-9;

    private static final int MOST_PLACES = 2000;

    private Ladder() {}

    /** Those above the present value for a direction of 1, or below it for −1; close enough to follow this mode. */
    static List<Double> of(Variable variable, int direction, int mode) {
        double present = variable.present();
        double typical = variable.typical();
        List<Double> values = new ArrayList<>();
        if (variable.nature() == Variable.Nature.PLACE) {
            int steps = Math.min(MOST_PLACES, 64 + 16 * mode);
            for (int i = 1; i < steps; i++) {
                values.add(present + direction * typical * i / steps);
            }
            values.removeIf(value -> value <= BESIDE * typical || value >= (1 - BESIDE) * typical);
            values.add(typical * (direction > 0 ? 1 - BESIDE : BESIDE));
            values.add(direction > 0 ? typical : 0);
            values.removeIf(value -> direction * (value - present) <= 0);
            return values;
        }
        List<Double> ratios = ratios(variable);
        if (variable.nature() == Variable.Nature.SIGNED) {
            double unit = Math.max(Math.abs(present), typical);
            values.add(present + direction * BESIDE * unit);
            ratios.forEach(ratio -> values.add(present + direction * unit * (ratio - 1)));
        } else if (present > 0) {
            ratios.forEach(ratio -> values.add(direction > 0 ? present * ratio : present / ratio));
            if (direction < 0 && variable.nature() == Variable.Nature.AMOUNT) {
                values.add(0.0);
            }
        } else if (direction > 0) {
            ratios.forEach(ratio -> values.add(0, typical / ratio));
            ratios.forEach(ratio -> values.add(typical * ratio));
        }
        return values;
    }

    private static List<Double> ratios(Variable variable) {
        double reach = REACH;
        for (Segment segment : variable.memberAt().apply(variable.present()).segments()) {
            reach = segment.isTapered() ? TAPERED_REACH : reach;
        }
        boolean size = variable.nature() == Variable.Nature.SIZE;
        List<Double> ratios = new ArrayList<>();
        for (double log = 0.04;
                log < Math.log(reach);
                log += size ? Math.max(0.04, 0.12 * log * log) : Math.min(log, 3)) {
            ratios.add(Math.exp(log));
        }
        ratios.add(reach);
        return ratios;
    }
}
