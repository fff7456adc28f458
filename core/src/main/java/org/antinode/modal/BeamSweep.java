package org.antinode.modal;

import org.jspecify.annotations.Nullable;

/**
 * The sweep of a beam. With Z the 2×2 dynamic stiffness of all to the left, it carries d·(1, Z₁₁, Z₁₂, Z₂₂, det Z):
 * the minors of the two solutions that meet the left end. Every piece and attachment maps these five linearly, so there
 * is no division, no pole, and no large term to cancel against a small one.
 */
final class BeamSweep extends Sweep {
    private final Chain chain;
    private final Stride stride = new Stride();
    private final @Nullable PowerSeries series;
    private final double[] transfer;

    private double one;
    private double z11;
    private double z12;
    private double z22;
    private double det;

    /** The sign of {@link #one}, which outlasts a restraint's making it zero. */
    private boolean negative;

    /** The square of a length that makes a force and a moment on the last piece comparable. */
    private double arm2;

    BeamSweep(Chain chain) {
        this.chain = chain;
        series = chain.isTapered() ? new PowerSeries() : null;
        transfer = new double[series == null ? 0 : 16];
    }

    @Override
    void run(double lambda) {
        count = 0;
        exponent = 0;
        replace(1, 0, 0, 0);
        negative = false;
        Piece[] pieces = chain.pieces;
        double reach2 = 0;
        for (int i = 0; i < pieces.length; i++) {
            pass(chain.joints[i], lambda);
            Piece piece = pieces[i];
            if (i == 0 || !piece.isLike(pieces[i - 1])) {
                if (piece.slice == null) {
                    stride.set(piece, lambda);
                }
                reach2 = 1
                        / (piece.slice == null
                                ? stride.equations.largestSquare()
                                : Math.pow(piece.wavenumber(lambda), 2));
                arm2 = Math.min(piece.length * piece.length, reach2);
            }
            if (piece.slice == null || series == null) {
                crossUniform();
            } else {
                for (int step = 0, steps = piece.steps(lambda); step < steps; step++) {
                    series.set(piece, lambda, step, steps);
                    series.transfer(transfer);
                    crossStep();
                }
            }
        }
        pass(chain.joints[pieces.length], lambda);
        double span = chain.end() - chain.start();
        determinant = nonzero(det, negative);
        countNegatives((determinant < 0) != negative, (z11 * Math.min(span * span, reach2) + z22 < 0) != negative);
    }

    private void pass(Joint joint, double lambda) {
        double spring = joint.spring - lambda * joint.mass;
        z11 += spring * one;
        det += spring * z22;
        double turning = joint.rotationalSpring - lambda * joint.inertia;
        z22 += turning * one;
        det += turning * z11;
        for (Absorber absorber : joint.absorbers) {
            hang(absorber, lambda);
        }
        if (joint.held) {
            replace(0, one, 0, z22);
        }
        if (joint.slopeHeld) {
            replace(0, 0, one, z11);
        }
        if (joint.hinge) {
            double pivot = z22 == 0 ? NEARLY_ZERO * Math.abs(one + z12) : z22;
            count += (pivot < 0) != negative ? 1 : 0;
            negative = pivot < 0;
            replace(pivot, det, 0, 0);
        }
    }

    /** Adds −λmk/(k − λm) to Z₁₁, multiplied through so that the pole goes. */
    private void hang(Absorber absorber, double lambda) {
        double detuning = absorber.relativeDetuning(lambda);
        double pull = absorber.pull(lambda);
        z11 = z11 * detuning - pull * one;
        det = det * detuning - pull * z22;
        one *= detuning;
        z12 *= detuning;
        z22 *= detuning;
        count += detuning < 0 ? 1 : 0;
        negative ^= detuning < 0;
        rescale();
    }

    private void replace(double newOne, double newZ11, double newZ22, double newDet) {
        one = newOne;
        z11 = newZ11;
        z12 = 0;
        z22 = newZ22;
        det = newDet;
    }

    private void crossUniform() {
        Stride s = stride;
        Exponents e = s.equations;
        double w12 = -2 * e.load * e.flex;
        double w21 = 2 * e.belowCutOff;
        double rate11 = e.flex * det - e.load * one;
        double rate22 = e.turning * one - 2 * e.share * z12 + e.slip * det;
        double sum11 = s.u1 * z11 + s.u2 * rate11 + w12 * (s.v1 * z22 + s.v2 * rate22);
        double sum22 = s.u1 * z22 + s.u2 * rate22 + w21 * (s.v1 * z11 + s.v2 * rate11);
        count = Math.min(MOST_ROOTS, count + s.clampedRoots);
        advance(s.scale * one + e.slip * sum11 + e.flex * sum22, s.clamped, s.pushing, s.turning);
        double next11 = s.u0 * z11 + s.u1 * rate11 + w12 * (s.v0 * z22 + s.v1 * rate22);
        z22 = s.u0 * z22 + s.u1 * rate22 + w21 * (s.v0 * z11 + s.v1 * rate11);
        z11 = next11;
        z12 = s.scale * z12 - e.share * sum11;
        det = s.scale * det + e.turning * sum11 - e.load * sum22;
        rescale();
    }

    private void crossStep() {
        double next11 = -carried(1, 3);
        double next12 = carried(0, 3);
        double next22 = carried(0, 2);
        double nextDet = -carried(2, 3);
        advance(carried(0, 1), -minor(0, 1, 2, 3), minor(0, 1, 0, 2), -minor(0, 1, 1, 3));
        z11 = next11;
        z12 = next12;
        z22 = next22;
        det = nextDet;
        rescale();
    }

    /** The minor of two components of the state, after a step. */
    private double carried(int i, int j) {
        return minor(i, j, 0, 1) * one
                + minor(i, j, 0, 2) * z22
                + (minor(i, j, 0, 3) - minor(i, j, 1, 2)) * z12
                - minor(i, j, 1, 3) * z11
                - minor(i, j, 2, 3) * det;
    }

    private double minor(int i, int j, int k, int l) {
        return transfer[4 * i + k] * transfer[4 * j + l] - transfer[4 * i + l] * transfer[4 * j + k];
    }

    /** Counts at the pivot Z + K, where the next piece has K₁₁ = pushing/clamped and K₂₂ = turning/clamped; and moves on. */
    private void advance(double nextOne, double clamped, double pushing, double turning) {
        double next = nextOne != 0
                ? nextOne
                : NEARLY_ZERO * (Math.abs(one) + Math.abs(pushing * z22) + Math.abs(turning * z11));
        boolean flipped = negative != (clamped < 0);
        double trace = clamped * (z11 * arm2 + z22) + (pushing * arm2 + turning) * one;
        countNegatives((next < 0) != flipped, (trace < 0) != flipped);
        one = next;
        negative = next < 0;
    }

    /** Counts the negative eigenvalues of a 2×2 pivot. Where a restraint acts, one of the two is +∞. */
    private void countNegatives(boolean determinantNegative, boolean traceNegative) {
        count += determinantNegative ? 1 : traceNegative && one != 0 ? 2 : 0;
    }

    private void rescale() {
        double factor = rescaling(Math.abs(one) + Math.abs(z11) + Math.abs(z22) + Math.abs(det));
        if (factor != 1) {
            one *= factor;
            z11 *= factor;
            z12 *= factor;
            z22 *= factor;
            det *= factor;
        }
    }
}
