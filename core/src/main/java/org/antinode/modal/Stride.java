package org.antinode.modal;

/**
 * What a uniform Euler–Bernoulli piece does to the five minors of a {@link BeamSweep}. The first minor obeys a⁗ + 4β⁴a
 * = constant, so all follows from k0 = cosh βh cos βh and its four integrals k1 to k4. A short piece takes them from a
 * series; a long one from the closed form, divided by its growing exponential.
 */
final class Stride {
    /** The βh at which the series gives way to the closed form. */
    private static final double LONGEST_SERIES = Math.sqrt(Math.sqrt(Krylov.LARGEST_ARGUMENT / 4));

    double k0;
    double k1;
    double k2;
    double k3;
    double k4;

    /** (1 + k0)/2. */
    double mean;

    /** mλ. */
    double load;

    /** 1/EI. */
    double flex;

    /** 1/β; infinite without mass. */
    double decayLength;

    /** A length that makes a force and a moment on this piece comparable. */
    double arm;

    /** The number of frequencies below λ of the piece alone, clamped at both ends. */
    int clampedRoots;

    void set(Piece piece, double lambda) {
        double h = piece.length();
        load = piece.mass() * lambda;
        flex = 1 / piece.stiffness();
        double beta4 = load * flex;
        double beta = Math.sqrt(Math.sqrt(beta4));
        double phase = beta * h;
        decayLength = 1 / beta;
        arm = Math.min(h, decayLength);
        if (phase <= LONGEST_SERIES) {
            double h2 = h * h;
            double u = -4 * beta4 * h2 * h2;
            k1 = Krylov.series(1, u) * h;
            k2 = Krylov.series(2, u) * h2;
            k3 = Krylov.series(3, u) * h2 * h;
            k4 = Krylov.series(4, u) * h2 * h2;
            k0 = 1 - 4 * beta4 * k4;
            mean = (1 + k0) / 2;
            clampedRoots = 0;
            return;
        }
        // The scale is 1 where the two forms meet, which keeps the determinant continuous for Brent's method.
        double scale = Math.exp(LONGEST_SERIES - phase);
        double growth = Math.exp(LONGEST_SERIES) / 2;
        double decay = scale * scale / (4 * growth);
        double cosh = growth + decay;
        double sinh = growth - decay;
        double sin = Math.sin(phase);
        double cos = Math.cos(phase);
        double length2 = decayLength * decayLength;
        k0 = cosh * cos;
        k1 = (cosh * sin + sinh * cos) * decayLength / 2;
        k2 = sinh * sin * length2 / 2;
        k3 = (cosh * sin - sinh * cos) * length2 * decayLength / 4;
        k4 = (scale - k0) * length2 * length2 / 4;
        mean = (scale + k0) / 2;
        int halfWaves = (int) (phase / Math.PI);
        clampedRoots = ((halfWaves & 1) == 1) == (k4 < 0) ? halfWaves : halfWaves - 1;
    }
}
