package org.antinode.units;

/**
 * A number held as the sum of two doubles, good to about 31 digits (Dekker, 1971). It lets {@link Decimal} round
 * correctly without big integers.
 */
record DoubleDouble(double high, double low) {
    private static final double SPLITTER = 134_217_729; // 2^27 + 1

    static DoubleDouble of(double value) {
        return new DoubleDouble(value, 0);
    }

    DoubleDouble plus(double addend) {
        double sum = high + addend;
        double taken = sum - high;
        return normalized(sum, (high - (sum - taken)) + (addend - taken) + low);
    }

    DoubleDouble times(DoubleDouble other) {
        double product = high * other.high;
        double a = upperHalf(high);
        double b = upperHalf(other.high);
        double error = (a * b - product) + a * (other.high - b) + (high - a) * b + (high - a) * (other.high - b);
        return normalized(product, error + (high * other.low + low * other.high));
    }

    DoubleDouble over(DoubleDouble other) {
        double quotient = high / other.high;
        DoubleDouble back = other.times(of(quotient));
        return normalized(quotient, ((high - back.high) + (low - back.low)) / other.high);
    }

    /** This times 10^exponent, for |exponent| up to 400. */
    DoubleDouble timesPowerOfTen(int exponent) {
        // Fives and twos go in separately, so that no intermediate value leaves the range of a double.
        DoubleDouble fives = of(1);
        DoubleDouble square = of(5);
        for (int left = Math.abs(exponent); left > 0; left >>= 1) {
            fives = (left & 1) == 1 ? fives.times(square) : fives;
            square = left > 1 ? square.times(square) : square;
        }
        boolean twosFirst = high > 1e100 || high < 1e-100;
        DoubleDouble start = twosFirst ? timesPowerOfTwo(exponent) : this;
        DoubleDouble scaled = exponent >= 0 ? start.times(fives) : start.over(fives);
        return twosFirst ? scaled : scaled.timesPowerOfTwo(exponent);
    }

    private DoubleDouble timesPowerOfTwo(int exponent) {
        double factor = 1;
        for (int i = Math.abs(exponent); i > 0; i--) {
            factor *= exponent > 0 ? 2 : 0.5;
        }
        return new DoubleDouble(high * factor, low * factor);
    }

    private static double upperHalf(double value) {
        double spread = SPLITTER * value;
        return spread - (spread - value);
    }

    private static DoubleDouble normalized(double high, double low) {
        double sum = high + low;
        return new DoubleDouble(sum, low - (sum - high));
    }
}
