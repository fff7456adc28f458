package org.antinode.modal;

/**
 * The sweep of a beam. With Z the 2×2 dynamic stiffness of all to the left, it carries d·(1, Z₁₁, Z₁₂, Z₂₂, det Z):
 * the minors of the two solutions that meet the left end. Every piece and attachment maps these five linearly, so there
 * is no division, no pole, and no large term to cancel against a small one.
 */
final class BeamSweep extends Sweep {
    private final Chain chain;
    private final Stride stride = new Stride();

    private double one;
    private double z11;
    private double z12;
    private double z22;
    private double det;

    /** The sign of {@link #one}, which outlasts a restraint's making it zero. */
    private boolean negative;

    BeamSweep(Chain chain) {
        this.chain = chain;
    }

    @Override
    void run(double lambda) {
        count = 0;
        exponent = 0;
        one = 1;
        z11 = 0;
        z12 = 0;
        z22 = 0;
        det = 0;
        negative = false;
        Piece[] pieces = chain.pieces;
        for (int i = 0; i < pieces.length; i++) {
            pass(chain.joints[i], lambda);
            if (i == 0 || !pieces[i].isLike(pieces[i - 1])) {
                stride.set(pieces[i], lambda);
            }
            cross();
        }
        pass(chain.joints[pieces.length], lambda);
        double arm = Math.min(chain.end() - chain.start(), stride.decayLength);
        determinant = nonzero(det, negative);
        countNegatives((determinant < 0) != negative, (z11 * arm * arm + z22 < 0) != negative);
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
        double inertia = lambda * absorber.mass();
        double detuning = absorber.detuning(lambda) / (absorber.stiffness() + inertia);
        double pull = inertia / (1 + inertia / absorber.stiffness());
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

    private void cross() {
        Stride s = stride;
        double load = s.load;
        double flex = s.flex;
        double beta4 = load * flex;
        double bent = flex * det;
        double mixed = s.k1 * z22 - 2 * s.k2 * z12 + 2 * s.k3 * z11;
        double nextOne = s.mean * one + flex * (mixed + 2 * s.k4 * bent);
        if (nextOne == 0) {
            nextOne = NEARLY_ZERO * (Math.abs(one) + flex * (Math.abs(s.k1 * z22) + Math.abs(s.k3 * z11)));
        }

        // The pivot is Z + K, with K the piece's own stiffness at its left end.
        boolean flipped = negative != (s.k4 < 0);
        double arm2 = s.arm * s.arm;
        double trace = s.k4 * flex * (z11 * arm2 + z22) + (s.k1 * arm2 / 2 + s.k3) * one;
        count += s.clampedRoots;
        countNegatives((nextOne < 0) != flipped, (trace < 0) != flipped);

        double next11 = s.k0 * z11 + s.k1 * (bent - load * one) + beta4 * (4 * s.k3 * z12 - 2 * s.k2 * z22);
        double next12 = s.k0 * z12 - s.k1 * z11 - s.k2 * (bent - load * one) + 2 * beta4 * s.k3 * z22;
        z22 = s.k0 * z22 - 2 * s.k1 * z12 + 2 * s.k2 * z11 + 2 * s.k3 * (bent - load * one);
        det = s.mean * det + load * (2 * load * s.k4 * one - mixed);
        z11 = next11;
        z12 = next12;
        one = nextOne;
        negative = one < 0;
        rescale();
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
