package org.antinode.units;

import java.util.List;
import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.input.Words;

/**
 * Reads a number with its unit, as people type them: "20 mm", "30e6 psi", "1 1/2 in", "5' 3\"", "7,8 g/cc". Text that
 * has two readings is refused, never guessed at. Errors have an empty path, for the caller to place.
 */
public final class Quantity {
    private Quantity() {}

    /** The value of {@code text} in SI. Text with no unit is SI already. */
    public static double parse(String text, Dimension dimension) {
        if (text.length() > Limits.QUANTITY_TEXT) {
            throw new InputError("", "A value is limited to " + Limits.QUANTITY_TEXT + " characters. Shorten it.");
        }
        String plain = Typography.plain(text);
        Numeral numeral = NumeralParser.parse(plain);
        if (numeral == null) {
            String cause = plain.isEmpty() ? "This is empty. " : Words.quote(plain) + " is not a number. ";
            throw new InputError("", cause + dimension.advice());
        }
        double value = dimension == Dimension.LENGTH || dimension == Dimension.MASS
                ? withSmallerUnit(numeral, dimension)
                : inUnit(numeral, numeral.rest(), dimension);
        if (!Double.isFinite(value) || (value == 0 && !numeral.isZero() && numeral.exponent() < 0)) {
            throw new InputError("", Words.quote(plain) + " is too large or too small to use. Check its exponent.");
        }
        return value;
    }

    /** Whether {@code text} is a number with nothing after it, so that a field may add the unit it shows. */
    public static boolean isBareNumber(String text) {
        try {
            Numeral numeral = text.length() > Limits.QUANTITY_TEXT ? null : NumeralParser.parse(Typography.plain(text));
            return numeral != null && numeral.rest().isEmpty();
        } catch (InputError notANumber) {
            return false;
        }
    }

    /** The SI value of one {@code unit}: 0.0254 for "in". */
    public static double sizeOf(String unit, Dimension dimension) {
        return parse("1 " + unit, dimension);
    }

    /** Also reads feet with inches, and pounds with ounces. */
    private static double withSmallerUnit(Numeral numeral, Dimension dimension) {
        String rest = numeral.rest();
        int cut = 0;
        while (cut < rest.length() && "0123456789".indexOf(rest.charAt(cut)) < 0) {
            cut++;
        }
        String larger = Words.fold(rest.substring(0, cut));
        boolean feet = dimension == Dimension.LENGTH
                && List.of("'", "ft", "ft.", "foot", "feet").contains(larger);
        boolean pounds = dimension == Dimension.MASS
                && List.of("lb", "lbs", "lbm", "pound", "pounds").contains(larger);
        Numeral smaller = feet || pounds ? NumeralParser.parse(rest.substring(cut)) : null;
        if (smaller == null) {
            return inUnit(numeral, rest, dimension);
        }
        String unit = smaller.rest().isEmpty() ? (feet ? "in" : "oz") : smaller.rest();
        double part = inUnit(smaller, unit, dimension);
        return inUnit(numeral, larger, dimension) + (numeral.negative() ? -part : part);
    }

    private static double inUnit(Numeral numeral, String unit, Dimension dimension) {
        return numeral.in(
                unit.isEmpty()
                        ? Unit.ONE
                        : dimension == Dimension.RATIO && unit.equals("%")
                                ? Unit.ONE.scaled(1, -2)
                                : UnitParser.parse(unit, dimension));
    }
}
