package org.antinode.modal;

/**
 * The series Σ uⁿ/(4n + j)! behind a beam's transfer functions. They lose no digits however short the piece is. Callers
 * keep the instance, since TeaVM checks a class's initialisation at every static call.
 */
final class Krylov {

    static final Krylov SERIES = new Krylov();

    /** 1/n!. Not to be changed. */
    final double[] inverseFactorials = new double[42];

    private Krylov() {
        double factorial = 1;
        for (int n = 0; n < inverseFactorials.length; n++) {
            factorial *= Math.max(1, n);
            inverseFactorials[n] = 1 / factorial;
        }
    }

    /** For j from 0 to 5, and |u| up to 450. */
    double sum(int j, double u) {
        double[] c = inverseFactorials;
        double u2 = u * u;
        double u4 = u2 * u2;
        double low = (c[j] + u * c[j + 4]) + u2 * (c[j + 8] + u * c[j + 12]);
        double high = (c[j + 16] + u * c[j + 20]) + u2 * (c[j + 24] + u * c[j + 28]);
        return low + u4 * (high + u4 * (c[j + 32] + u * c[j + 36]));
    }
}
