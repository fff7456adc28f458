package org.antinode.numeric;

import java.util.function.DoubleUnaryOperator;

/**
 * Brent's method (1973) for the root in a bracket, to the last bit. It is the solver's innermost loop, where Commons
 * Math's is slow under TeaVM, since that takes each absolute value through a BigInt.
 */
public final class Brent {
    private static final double RELATIVE_ACCURACY = 2e-16;

    /** A step below this share of the root may be taken on trust, if convergence is quick. */
    private static final double TRUSTED_STEP = 1e-11;

    private Brent() {}

    /** The root between two places above zero, whose values differ in sign. */
    public static double root(DoubleUnaryOperator function, double low, double atLow, double high, double atHigh) {
        double best = high;
        double atBest = atHigh;
        double last = low;
        double atLast = atLow;
        double opposite = low;
        double atOpposite = atLow;
        double step = high - low;
        double stepBefore = step;
        while (true) {
            if (Math.abs(atOpposite) < Math.abs(atBest)) {
                last = best;
                atLast = atBest;
                best = opposite;
                atBest = atOpposite;
                opposite = last;
                atOpposite = atLast;
            }
            double least = RELATIVE_ACCURACY * best;
            double half = (opposite - best) / 2;
            if (Math.abs(half) <= least) {
                return best;
            }
            double guess = interpolated(best, atBest, last, atLast, opposite, atOpposite);
            boolean sound = guess * half >= 0
                    && Math.abs(guess) < Math.min(1.5 * Math.abs(half), Math.abs(stepBefore) / 2)
                    && Math.abs(stepBefore) >= least;
            // The last two places are close, so their slope is the true one and the error left is under step²/gap.
            double gap = Math.abs(best - last);
            if (sound
                    && gap < 1e-4 * (high - low)
                    && Math.abs(guess) < TRUSTED_STEP * best
                    && guess * guess < least * gap / 8) {
                return best + guess;
            }
            stepBefore = sound ? step : half;
            step = sound ? guess : half;
            last = best;
            atLast = atBest;
            best += Math.abs(step) > least ? step : half > 0 ? least : -least;
            atBest = function.applyAsDouble(best);
            if ((atBest < 0) == (atOpposite < 0)) {
                opposite = last;
                atOpposite = atLast;
                step = best - last;
                stepBefore = step;
            }
        }
    }

    /** The step from b to the zero of the inverse parabola through three places, or of the line through two. */
    private static double interpolated(double b, double atB, double a, double atA, double c, double atC) {
        double ba = atB / atA;
        if (a == c) {
            return (a - b) * ba / (ba - 1);
        }
        double ac = atA / atC;
        double bc = atB / atC;
        return ba * ((c - b) * ac * (bc - ac) + (b - a) * (bc - 1)) / ((ac - 1) * (bc - 1) * (ba - 1));
    }
}
