package org.antinode.modal;

/** The displacement along one cell, as a polynomial on [0, 1], with its turning points and zeros. */
final class CellCurve {
    /** These place a turning point to 1e-7, and so give the displacement there to the square of that. */
    private static final int SLOPE_TERMS = 18;

    /** The polynomial's coefficients, for the caller to fill before {@link #findTurns}. */
    final double[] series = new double[PowerSeries.TERMS];

    /** The turning points, ascending. */
    final double[] turns = new double[4];

    private final double[] slopes = new double[SLOPE_TERMS];
    private final double[] curvatures = new double[SLOPE_TERMS];

    private int terms;
    private int slopeTerms;

    // The last polynomial evaluated, and its derivative.
    private double value;
    private double rate;

    /**
     * Finds the turning points, and returns how many there are. The curvature changes sign at most once in each half of
     * a cell, so the slope does at most twice, and that only if it first shrinks and then grows.
     */
    int findTurns(int termCount) {
        terms = termCount;
        slopeTerms = Math.min(SLOPE_TERMS, terms - 1);
        differentiate(series, slopes, slopeTerms);
        int count = 0;
        double slope = slopes[0];
        double curvature = slopeTerms > 1 ? slopes[1] : 0;
        for (int half = 0; half < 2; half++) {
            double from = 0.5 * half;
            double to = from + 0.5;
            evaluate(slopes, slopeTerms, to);
            double slopeTo = value;
            double curvatureTo = rate;
            if (!crosses(slope, slopeTo) && crosses(curvature, curvatureTo) && slope * curvature <= 0) {
                differentiate(slopes, curvatures, slopeTerms - 1);
                double inflection = root(curvatures, slopeTerms - 1, from, to, curvature, curvatureTo, 1e-2);
                evaluate(slopes, slopeTerms, inflection);
                double least = value;
                count = addTurn(count, from, inflection, slope, least);
                from = inflection;
                slope = least;
            }
            count = addTurn(count, from, to, slope, slopeTo);
            slope = slopeTo;
            curvature = curvatureTo;
        }
        return count;
    }

    private int addTurn(int count, double from, double to, double slopeFrom, double slopeTo) {
        if (!crosses(slopeFrom, slopeTo)) {
            return count;
        }
        turns[count] = root(slopes, slopeTerms, from, to, slopeFrom, slopeTo, 1e-4);
        return count + 1;
    }

    private static boolean crosses(double from, double to) {
        return (from < 0) != (to < 0) && from != 0;
    }

    double displacement(double at) {
        return Slice.value(series, terms, at);
    }

    /** The zero between two places whose displacements differ in sign. */
    double zero(double from, double to, double atFrom, double atTo) {
        return root(series, terms, from, to, atFrom, atTo, 1e-8);
    }

    private static void differentiate(double[] polynomial, double[] derivative, int count) {
        for (int k = 0; k < count; k++) {
            derivative[k] = (k + 1) * polynomial[k + 1];
        }
    }

    private void evaluate(double[] polynomial, int count, double at) {
        double sum = 0;
        double slope = 0;
        for (int k = count - 1; k >= 0; k--) {
            slope = slope * at + sum;
            sum = sum * at + polynomial[k];
        }
        value = sum;
        rate = slope;
    }

    /** Newton's method, kept in the bracket. It stops at a step below {@code lastStep}, so within about its square. */
    private double root(
            double[] polynomial, int count, double from, double to, double atFrom, double atTo, double lastStep) {
        double low = from;
        double high = to;
        double at = from + (to - from) * atFrom / (atFrom - atTo);
        for (int iteration = 0; iteration < 60; iteration++) {
            evaluate(polynomial, count, at);
            if ((value < 0) == (atFrom < 0)) {
                low = at;
            } else {
                high = at;
            }
            double next = at - value / rate;
            boolean inside = next >= low && next <= high;
            if (inside && Math.abs(next - at) < lastStep) {
                return next;
            }
            at = inside ? next : (low + high) / 2;
        }
        return at;
    }
}
