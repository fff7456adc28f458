package org.antinode.formula;

/** A value with its first two derivatives in x. */
public record Jet(double value, double slope, double curvature) {
    static Jet constant(double value) {
        return new Jet(value, 0, 0);
    }

    Jet plus(Jet other) {
        return new Jet(value + other.value, slope + other.slope, curvature + other.curvature);
    }

    Jet negated() {
        return new Jet(-value, -slope, -curvature);
    }

    Jet times(Jet other) {
        return new Jet(
                value * other.value,
                slope * other.value + value * other.slope,
                curvature * other.value + 2 * slope * other.slope + value * other.curvature);
    }

    Jet over(Jet other) {
        double quotient = value / other.value;
        double rate = (slope - quotient * other.slope) / other.value;
        return new Jet(quotient, rate, (curvature - 2 * rate * other.slope - quotient * other.curvature) / other.value);
    }

    Jet toThe(Jet power) {
        if (power.slope != 0 || power.curvature != 0) {
            Jet exponent = power.times(through(Math.log(value), 1 / value, -1 / (value * value)));
            double result = Math.pow(value, power.value);
            return exponent.through(result, result, result);
        }
        double n = power.value;
        return through(
                Math.pow(value, n),
                n == 0 ? 0 : n * Math.pow(value, n - 1),
                n == 0 || n == 1 ? 0 : n * (n - 1) * Math.pow(value, n - 2));
    }

    /** The chain rule, given a function's value and derivatives at this value. A constant stays one, even where they are infinite. */
    Jet through(double result, double first, double second) {
        return slope == 0 && curvature == 0
                ? constant(result)
                : new Jet(result, first * slope, first * curvature + second * slope * slope);
    }
}
