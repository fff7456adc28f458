package org.antinode.modal;

/**
 * What a uniform piece of beam does to the five minors of a {@link BeamSweep}, at any length.
 *
 * <p>The pair (Z₁₁, Z₂₂) obeys y″ = (σ₁ + σ₂ + W)y, where W² = 4σ₁σ₂, and the other three are its integrals. So all
 * follows from cosh √N h, sinh √N h/√N and (cosh √N h − 1)/N for that matrix N; each is some u + vW. A short piece
 * takes them from series, and a long one from closed forms divided by their growth.
 */
final class Stride {
    /** The largest |s₁ ± s₂|h for the series. The closed forms are scaled down once their growth passes it. */
    private static final double LONGEST_SERIES = 4.6;

    /** Just above e to that power. */
    private static final double LARGEST_GROWTH = 100;

    final Exponents equations = new Exponents();

    double u0;
    double u1;
    double u2;
    double v0;
    double v1;
    double v2;

    /** What all six have been multiplied by. */
    double scale;

    /** The determinant of the piece clamped at both ends. */
    double clamped;

    /** The piece's own stiffness at its left end against displacement and against turning, times {@link #clamped}. */
    double pushing;

    double turning;

    /** The number of frequencies below λ of the piece clamped at both ends. */
    int clampedRoots;

    private final Krylov krylov = Krylov.SERIES;
    private final Wave first = new Wave();
    private final Wave second = new Wave();

    void set(Piece piece, double lambda) {
        Exponents e = equations;
        e.set(piece.left, lambda);
        double h = piece.length;
        if ((Math.abs(e.sum) + 2 * Math.sqrt(Math.abs(e.product))) * h * h <= LONGEST_SERIES * LONGEST_SERIES) {
            bySeries(h);
        } else if (8 * e.discriminant >= e.sum * e.sum) {
            byExponents(h);
        } else {
            bySumAndDifference(h);
        }
        clamped = 2 * e.flex * (e.slip * u2 + (e.belowCutOff * e.flex - e.load * e.slip * e.slip) * v2);
        pushing = e.flex * (u1 - 2 * e.load * e.slip * v1);
        turning = e.slip * u1 + 2 * e.belowCutOff * e.flex * v1;
        countClampedRoots(h);
    }

    private void bySeries(double h) {
        double h2 = h * h;
        double x = equations.sum * h2;
        double y = 4 * equations.product * h2 * h2;
        if (x == 0) {
            u1 = krylov.sum(1, y);
            u2 = krylov.sum(2, y);
            v1 = krylov.sum(3, y);
            v2 = krylov.sum(4, y);
        } else {
            sumSeries(x, y);
        }
        u1 *= h;
        u2 *= h2;
        v1 *= h2 * h;
        v2 *= h2 * h2;
        u0 = 1 + equations.sum * u2 + 4 * equations.product * v2;
        v0 = u2 + equations.sum * v2;
        scale = 1;
    }

    /** Horner's rule on the pairs u + vW. */
    private void sumSeries(double x, double y) {
        u1 = 0;
        u2 = 0;
        v1 = 0;
        v2 = 0;
        for (int n = Math.abs(x) + Math.abs(y) < 0.01 ? 7 : 19; n >= 0; n--) {
            double next1 = x * u1 + y * v1 + krylov.inverseFactorials[2 * n + 1];
            double next2 = x * u2 + y * v2 + krylov.inverseFactorials[2 * n + 2];
            v1 = u1 + x * v1;
            v2 = u2 + x * v2;
            u1 = next1;
            u2 = next2;
        }
    }

    /** For real σ that are well apart. */
    private void byExponents(double h) {
        Exponents e = equations;
        first.set(e.upper, h);
        second.set(e.lower, h);
        double kept = rescale(first.decay * second.decay);
        double apart = 1 / (e.upper - e.lower);
        double oddEven = kept * first.odd * second.even;
        double evenOdd = kept * first.even * second.odd;
        u0 = kept * first.even * second.even;
        v0 = kept * first.odd * second.odd / 2;
        u1 = (e.upper * oddEven - e.lower * evenOdd) * apart;
        v1 = (evenOdd - oddEven) * apart / 2;
        u2 = (e.sum * (u0 - scale) - 4 * e.product * v0) * apart * apart;
        v2 = (e.sum * v0 - (u0 - scale)) * apart * apart;
    }

    /** For σ that are complex or close: (s₁ ± s₂)² are then real and well apart. */
    private void bySumAndDifference(double h) {
        double w = 2 * Math.sqrt(equations.product);
        double sum = equations.sum;
        double larger = sum >= 0 ? sum + w : sum - w;
        double smaller = 4 * equations.discriminant / larger;
        double plus = Math.max(larger, smaller);
        double minus = Math.min(larger, smaller);
        first.set(plus, h / 2);
        second.set(minus, h / 2);
        double kept = rescale(first.decay * first.decay);
        double keptSecond = kept * Math.exp((Math.sqrt(Math.max(0, minus)) - Math.sqrt(Math.max(0, plus))) * h);
        double plus1 = kept * first.odd * first.even;
        double minus1 = keptSecond * second.odd * second.even;
        double plus2 = kept * first.odd * first.odd;
        double minus2 = keptSecond * second.odd * second.odd;
        u0 = scale + plus * plus2 + minus * minus2;
        v0 = (plus * plus2 - minus * minus2) / w;
        u1 = plus1 + minus1;
        v1 = (plus1 - minus1) / w;
        u2 = plus2 + minus2;
        v2 = (plus2 - minus2) / w;
    }

    /** Sets a scale that is continuous in λ, as Brent's method needs, and returns how much of the growth is kept. */
    private double rescale(double decay) {
        scale = Math.min(1, LARGEST_GROWTH * decay);
        return scale < 1 ? LARGEST_GROWTH : 1 / decay;
    }

    /** From those of the piece pinned at both ends, which are sine waves, less the negative stiffnesses of turning its ends. */
    private void countClampedRoots(double h) {
        Exponents e = equations;
        int pinned = e.belowCutOff < 0 ? 1 : 0;
        if (e.discriminant >= 0 && e.lower < 0) {
            int slower = e.upper < 0 ? halfWaves(e.upper, h) : 0;
            pinned += halfWaves(e.lower, h) + (e.belowCutOff < 0 ? slower : -slower);
        }
        boolean negative = clamped < 0;
        clampedRoots = pinned - (((pinned & 1) == 1) != negative ? 1 : pinned > 1 && (turning < 0) != negative ? 2 : 0);
    }

    static int halfWaves(double sigma, double length) {
        return (int) Math.min(Sweep.MOST_ROOTS, Math.sqrt(-sigma) * length / Math.PI);
    }
}
