package org.antinode.modal;

/** The series Σ uⁿ/(4n + j)! behind a beam's transfer functions. They lose no digits however short the piece is. */
final class Krylov {
    /** The largest |u| for which the terms kept reach full precision. */
    static final double LARGEST_ARGUMENT = 450;

    private static final double[] INVERSE_FACTORIALS = new double[42];

    static {
        double factorial = 1;
        for (int n = 0; n < INVERSE_FACTORIALS.length; n++) {
            factorial *= Math.max(1, n);
            INVERSE_FACTORIALS[n] = 1 / factorial;
        }
    }

    private Krylov() {}

    static double inverseFactorial(int n) {
        return INVERSE_FACTORIALS[n];
    }

    /** For j from 0 to 5. */
    static double series(int j, double u) {
        double[] c = INVERSE_FACTORIALS;
        double u2 = u * u;
        double u4 = u2 * u2;
        double low = (c[j] + u * c[j + 4]) + u2 * (c[j + 8] + u * c[j + 12]);
        double high = (c[j + 16] + u * c[j + 20]) + u2 * (c[j + 24] + u * c[j + 28]);
        return low + u4 * (high + u4 * (c[j + 32] + u * c[j + 36]));
    }
}
