package org.antinode.modal;

/**
 * One pass along a chain at a trial λ = ω². It gives the Wittrick–Williams count of the frequencies below λ, and a
 * determinant that has no poles and changes sign wherever the count steps by one. A pass allocates nothing.
 */
abstract class Sweep {
    /** Values are kept between 1/RESCALE and RESCALE, by exact steps of that size. */
    static final double RESCALE = 0x1p200;

    /** Stands in for a value that cancelled to exactly zero, as a share of its terms. */
    static final double NEARLY_ZERO = 1e-30;

    /** Counts stop here, far past the limit of modes and short of overflow. */
    static final int MOST_ROOTS = 1 << 28;

    /** The number of frequencies below λ, rigid-body modes included. */
    int count;

    /** The determinant is this times RESCALE^exponent. */
    double determinant;

    int exponent;

    abstract void run(double lambda);

    /** A determinant of exactly zero takes the given sign, so that sign and count agree on which side the root is. */
    static double nonzero(double value, boolean negative) {
        return value != 0 ? value : negative ? -Double.MIN_NORMAL : Double.MIN_NORMAL;
    }

    /** The factor that brings values of this size back into range, noted in the exponent. */
    final double rescaling(double size) {
        if (size > RESCALE) {
            exponent++;
            return 1 / RESCALE;
        }
        if (size < 1 / RESCALE) {
            exponent--;
            return RESCALE;
        }
        return 1;
    }
}
