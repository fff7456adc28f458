package org.antinode.units;

/**
 * A unit: factor × 10^decade in SI, with its powers of mass, length, time and angle. The decade is kept apart so that
 * "550 mm" becomes exactly the double that 0.55 does.
 */
record Unit(double factor, int decade, int mass, int length, int time, int angle) {
    static final Unit ONE = new Unit(1, 0, 0, 0, 0, 0);

    /** This unit times {@code other} to the given power. */
    Unit times(Unit other, int power) {
        double raised = 1;
        for (int i = Math.abs(power); i > 0; i--) {
            raised *= other.factor;
        }
        return new Unit(
                power < 0 ? factor / raised : factor * raised,
                decade + power * other.decade,
                mass + power * other.mass,
                length + power * other.length,
                time + power * other.time,
                angle + power * other.angle);
    }

    Unit scaled(double multiple, int decades) {
        return new Unit(factor * multiple, decade + decades, mass, length, time, angle);
    }
}
