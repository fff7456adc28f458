package org.antinode.modal;

/**
 * Solves a piece's equations over one short step as power series, for any theory and any taper:
 *
 * <pre>
 * (kGA + P) w′ = V + kGA ψ      M′ = −V + P w′ − ρIλψ             S u′ = N
 * EI ψ′ = M                     V′ = (k − mλ) w − load            N′ = (k − mλ) u − load
 * </pre>
 *
 * It allocates nothing once made.
 */
final class PowerSeries {
    /** The largest |s|h of a step, for any solution e^(sx). A step then holds no clamped-clamped root. */
    static final double LONGEST_STEP = 2.5;

    static final int MOST_STEPS = 200_000;

    /** Terms that reach full precision over such a step. */
    static final int TERMS = 30;

    /** The series of each component, {@link #TERMS} apart, in the share of the step covered. */
    final double[] series = new double[4 * TERMS];

    /** How many of the terms matter. */
    int terms;

    final Polynomial mass = new Polynomial();
    final Polynomial rotaryInertia = new Polynomial();

    private final Polynomial stiffness = new Polynomial();
    private final Polynomial shearStiffness = new Polynomial();
    private int order;
    private double step;
    private double lambda;
    private double axialForce;
    private double foundation;

    /** A coefficient along the step. */
    static final class Polynomial {
        private final double[] c = new double[Slice.MOST_TERMS];
        private int size;

        double at(double share) {
            return Slice.value(c, size, share);
        }

        private void setConstant(double value) {
            c[0] = value;
            size = value == 0 || value == Double.POSITIVE_INFINITY ? 0 : 1;
        }

        /** The part of {@code whole} from one share of a slice over some width, stretched to [0, 1]. */
        private void setPart(double[] whole, double from, double width) {
            size = whole.length;
            for (int k = 0; k < size; k++) {
                c[k] = whole[k];
            }
            double power = 1;
            for (int k = 0; k < size; k++) {
                for (int j = size - 2; j >= k; j--) {
                    c[j] += from * c[j + 1];
                }
                c[k] *= power;
                power *= width;
            }
        }

        /** Term n of this times the series that starts at {@code base}. */
        private double times(double[] y, int base, int n) {
            double sum = 0;
            for (int k = Math.min(n, size - 1); k >= 0; k--) {
                sum += c[k] * y[base + n - k];
            }
            return sum;
        }

        /** Term n of this times the derivative of that series, but for the part from this one's constant term. */
        private double timesKnownSlope(double[] y, int base, int n) {
            double sum = 0;
            for (int k = Math.min(n, size - 1); k > 0; k--) {
                sum += c[k] * (n + 1 - k) * y[base + n + 1 - k];
            }
            return sum;
        }
    }

    /** Prepares for one of a piece's equal steps. */
    void set(Piece piece, double newLambda, int index, int steps) {
        order = piece.order();
        step = piece.length / steps;
        lambda = newLambda;
        axialForce = piece.left.axialForce();
        foundation = piece.left.foundation();
        Slice slice = piece.slice;
        if (slice != null) {
            double from = (double) index / steps;
            stiffness.setPart(slice.stiffness, from, 1.0 / steps);
            mass.setPart(slice.mass, from, 1.0 / steps);
            rotaryInertia.setPart(slice.rotaryInertia, from, 1.0 / steps);
            shearStiffness.setPart(slice.shearStiffness, from, 1.0 / steps);
            terms = TERMS;
            return;
        }
        stiffness.setConstant(piece.left.stiffness());
        mass.setConstant(piece.left.mass());
        rotaryInertia.setConstant(piece.left.rotaryInertia());
        shearStiffness.setConstant(piece.left.shearStiffness());
        double phase = piece.wavenumber(lambda) * step;
        terms = order;
        for (double size = 1; size > 1e-17 && terms < TERMS; terms++) {
            size *= phase / (terms - order + 1);
        }
    }

    /** Fills {@code matrix}, by rows, with the map from the state at the step's start to that at its end. */
    void transfer(double[] matrix) {
        for (int column = 0; column < order; column++) {
            solve(column, 0, 0);
            for (int row = 0; row < order; row++) {
                double sum = 0;
                for (int n = terms - 1; n >= 0; n--) {
                    sum += series[row * TERMS + n];
                }
                matrix[row * order + column] = sum;
            }
        }
    }

    /**
     * Fills {@link #series}.
     *
     * @param unit the component that starts at 1; −1 if all start at zero
     * @param perLength a load per length, to which comes {@code perMass} times the mass per length
     */
    void solve(int unit, double perLength, double perMass) {
        double[] y = series;
        for (int i = 0; i < order; i++) {
            y[i * TERMS] = i == unit ? 1 : 0;
        }
        int force = (order - 1) * TERMS;
        int strained = (order / 2 - 1) * TERMS; // ψ or u, with M or N after it
        double flex = 1 / stiffness.c[0];
        for (int n = 0; n + 1 < terms; n++) {
            double inverse = 1.0 / (n + 1);
            double load = (n == 0 ? perLength : 0) + (n < mass.size ? perMass * mass.c[n] : 0);
            y[force + n + 1] = step * inverse * (foundation * y[n] - lambda * mass.times(y, 0, n) - load);
            y[strained + n + 1] =
                    inverse * flex * (step * y[strained + TERMS + n] - stiffness.timesKnownSlope(y, strained, n));
            if (order == 4) {
                double slope = shearStiffness.size == 0
                        ? step * y[TERMS + n]
                        : (step * (y[force + n] + shearStiffness.times(y, TERMS, n))
                                        - shearStiffness.timesKnownSlope(y, 0, n))
                                / (shearStiffness.c[0] + axialForce);
                y[n + 1] = inverse * slope;
                y[2 * TERMS + n + 1] = inverse
                        * (axialForce * slope - step * (y[force + n] + lambda * rotaryInertia.times(y, TERMS, n)));
            }
        }
    }
}
