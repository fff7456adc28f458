package org.antinode.model;

import java.util.OptionalDouble;
import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.units.Decimal;

/** Range checks for physical values. Each returns its value or throws an {@link InputError}; NaN passes none. */
public final class Check {
    private Check() {}

    public static double positive(String path, double value) {
        if (!(finite(path, value) > 0)) {
            throw new InputError(path, "This is " + (value == 0 ? "zero" : "negative") + ". Give a value above zero.");
        }
        return value;
    }

    public static double notNegative(String path, double value) {
        if (!(finite(path, value) >= 0)) {
            throw new InputError(path, "This is negative. Give zero or more.");
        }
        return value + 0.0;
    }

    /** Passes zero, and either sign within {@link Limits#MAGNITUDE}. */
    public static double finite(String path, double value) {
        double size = Math.abs(value);
        if (!(size <= Limits.MAGNITUDE) || (size > 0 && size < 1 / Limits.MAGNITUDE)) {
            throw new InputError(
                    path, "This is not a number within the limits. Give one from 1e-50 to 1e50 in SI units.");
        }
        return value;
    }

    /** A value that the task at hand cannot do without. */
    public static double given(String path, OptionalDouble value, String what) {
        if (value.isEmpty()) {
            throw new InputError(path, "This needs " + what + ", which is missing. Give it.");
        }
        return value.getAsDouble();
    }

    static void atMost(String path, double value, double most, String what) {
        if (value > most * (1 + 1e-15)) {
            throw new InputError(
                    path, "This is more than " + what + ". Give at most " + Decimal.compact(most, 6) + " m.");
        }
    }
}
