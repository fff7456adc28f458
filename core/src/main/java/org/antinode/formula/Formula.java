package org.antinode.formula;

import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.units.Decimal;

/**
 * A formula in the position x and the length L, both in m: numbers, {@code pi}, {@code e}, {@code + - * / ^}, brackets,
 * implicit products such as {@code 2x}, and the usual functions. {@code log} is the natural logarithm.
 */
public final class Formula {
    /** A part of a formula. */
    interface Term {
        Jet at(double x, double length);
    }

    private final Term term;

    private Formula(Term term) {
        this.term = term;
    }

    /** Parses a formula; an {@link InputError} with an empty path points at the place of a fault. */
    public static Formula parse(String text) {
        return new Formula(FormulaParser.parse(text));
    }

    /** The value and its derivatives. They may be infinite or NaN. */
    public Jet at(double x, double length) {
        return term.at(x, length);
    }

    /** The value; an {@link InputError} with an empty path if it is not a finite number. */
    public double valueAt(double x, double length) {
        return finite(at(x, length).value(), x, "This formula");
    }

    /** The slope; an {@link InputError} with an empty path if it is not a finite number. */
    public double slopeAt(double x, double length) {
        return finite(at(x, length).slope(), x, "This formula's slope");
    }

    private static double finite(double value, double x, String what) {
        if (!(Math.abs(value) <= Limits.MAGNITUDE)) {
            throw new InputError(
                    "",
                    what + " is not a finite number at x = " + Decimal.compact(x, 5)
                            + " m. Give one that is, all along the member.");
        }
        return value;
    }
}
