package org.antinode.modal;

/** The displacement along one cell, as a polynomial on [0, 1], with its turning points and zeros. */
final class CellCurve {
    /** The polynomial's coefficients, for the caller to fill before {@link #findTurns}. */
    final double[] series = new double[PowerSeries.TERMS];

    /** The turning points, ascending. */
    final double[] turns = new double[3];

    private final double[] first = new double[PowerSeries.TERMS];
    private final double[] second = new double[PowerSeries.TERMS];
    private int terms;

    /**
     * Finds the turning points, and returns how many there are. The curvature changes sign at most once in each half of
     * a cell, and between such changes the slope does at most once.
     */
    int findTurns(int termCount) {
        terms = termCount;
        differentiate(series, first);
        differentiate(first, second);
        int count = 0;
        double from = 0;
        double slopeFrom = first[0];
        double curvatureFrom = second[0];
        for (int part = 1; part <= 3; part++) {
            double to = 1;
            if (part < 3) {
                double curvatureTo = value(second, 0.5 * part);
                boolean inflects = (curvatureFrom < 0) != (curvatureTo < 0) && curvatureFrom != 0;
                to = inflects ? root(second, 0.5 * part - 0.5, 0.5 * part, curvatureFrom, curvatureTo, 1e-2) : from;
                curvatureFrom = curvatureTo;
            }
            if (to > from) {
                double slopeTo = value(first, to);
                if ((slopeFrom < 0) != (slopeTo < 0) && slopeFrom != 0) {
                    turns[count++] = root(first, from, to, slopeFrom, slopeTo, 1e-5);
                }
                from = to;
                slopeFrom = slopeTo;
            }
        }
        return count;
    }

    double displacement(double at) {
        return value(series, at);
    }

    /** The zero between two places whose displacements differ in sign. */
    double zero(double from, double to, double atFrom, double atTo) {
        return root(series, from, to, atFrom, atTo, 1e-9);
    }

    private void differentiate(double[] polynomial, double[] derivative) {
        for (int k = 1; k < terms; k++) {
            derivative[k - 1] = k * polynomial[k];
        }
        derivative[terms - 1] = 0;
    }

    private double value(double[] polynomial, double at) {
        return Slice.value(polynomial, terms, at);
    }

    /** Newton's method, kept in the bracket. It stops at a step below {@code lastStep}, so within about its square. */
    private double root(double[] polynomial, double from, double to, double atFrom, double atTo, double lastStep) {
        double low = from;
        double high = to;
        double at = from + (to - from) * atFrom / (atFrom - atTo);
        for (int iteration = 0; iteration < 60; iteration++) {
            double sum = 0;
            double slope = 0;
            for (int k = terms - 1; k >= 0; k--) {
                slope = slope * at + sum;
                sum = sum * at + polynomial[k];
            }
            if ((sum < 0) == (atFrom < 0)) {
                low = at;
            } else {
                high = at;
            }
            double next = at - sum / slope;
            boolean inside = next >= low && next <= high;
            if (inside && Math.abs(next - at) < lastStep) {
                return next;
            }
            at = inside ? next : (low + high) / 2;
        }
        return at;
    }
}
