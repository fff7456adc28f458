package org.antinode.units;

/**
 * The number at the start of a quantity: ±digits × 10^exponent / denominator, not yet rounded.
 *
 * @param rest the text after the number
 */
record Numeral(boolean negative, String digits, int exponent, double denominator, String rest) {
    /** The value in SI when the number counts this unit. */
    double in(Unit unit) {
        // A whole factor goes in before the decade, so that 1 in is the same double as 0.0254.
        double whole = Decimal.value(digits, 0) * unit.factor();
        double size = unit.factor() != 1 && whole < 1e15 && whole == Math.floor(whole)
                ? Decimal.value(Decimal.fixed(whole, 0), exponent + unit.decade())
                : Decimal.value(digits, exponent + unit.decade()) * unit.factor();
        return (negative && size != 0 ? -size : size) / denominator;
    }

    /** Whether every digit is zero, as opposed to a value that only rounds to zero. */
    boolean isZero() {
        return Decimal.value(digits, 0) == 0;
    }
}
