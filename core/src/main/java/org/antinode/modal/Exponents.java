package org.antinode.modal;

import org.antinode.model.Coefficients;

/**
 * A uniform beam's equations at one λ = ω², and the squares σ of their exponents:
 *
 * <pre>
 * w′ = share·ψ + slip·V      M′ = turning·ψ − share·V
 * ψ′ = flex·M                V′ = −load·w
 * </pre>
 */
final class Exponents {
    /** 1/EI. */
    double flex;

    /** mλ − k. */
    double load;

    /** 1/(kGA + P). */
    double slip;

    /** kGA/(kGA + P). */
    double share;

    /** P·share − ρIλ. */
    double turning;

    /** It turns negative at Timoshenko's cut-off. */
    double belowCutOff;

    /** σ₁ + σ₂. */
    double sum;

    /** σ₁σ₂. */
    double product;

    /** ((σ₁ − σ₂)/2)²; negative where they are complex. */
    double discriminant;

    /** σ₁ ≥ σ₂, where they are real. */
    double upper;

    double lower;

    void set(Coefficients c, double lambda) {
        flex = 1 / c.stiffness();
        load = c.mass() * lambda - c.foundation();
        slip = 1 / (c.shearStiffness() + c.axialForce());
        share = 1 - c.axialForce() * slip;
        turning = c.axialForce() * share - c.rotaryInertia() * lambda;
        belowCutOff = share - c.rotaryInertia() * lambda * slip;
        sum = turning * flex - slip * load;
        product = -load * flex * belowCutOff;
        double half = (turning * flex + slip * load) / 2;
        discriminant = half * half + share * share * load * flex;
        double larger = sum / 2 + (sum < 0 ? -1 : 1) * Math.sqrt(Math.max(0, discriminant));
        double smaller = larger == 0 ? 0 : product / larger;
        upper = Math.max(larger, smaller);
        lower = Math.min(larger, smaller);
    }

    /** σ₁ + slip·load, without cancellation. It fixes the solutions' ratios of moment to displacement. */
    double coupling() {
        double half = (turning * flex + slip * load) / 2;
        double root = Math.sqrt(discriminant);
        return half >= 0 ? half + root : share * share * load * flex / (root - half);
    }

    /** The square of {@link #largest}. */
    double largestSquare() {
        return discriminant >= 0 ? Math.max(upper, -lower) : Math.abs(sum) / 2 + Math.sqrt(-discriminant);
    }

    /** A bound on |s|, which is exact where the σ are real. */
    static double largest(Coefficients c, boolean bends, double lambda) {
        double load = c.mass() * lambda - c.foundation();
        if (!bends) {
            return Math.sqrt(Math.abs(load) / c.stiffness());
        }
        double slip = 1 / (c.shearStiffness() + c.axialForce());
        double share = 1 - c.axialForce() * slip;
        double bending = (c.axialForce() * share - c.rotaryInertia() * lambda) / c.stiffness();
        double half = (bending + slip * load) / 2;
        return Math.sqrt(Math.abs(bending - slip * load) / 2
                + Math.sqrt(Math.abs(half * half + share * share * load / c.stiffness())));
    }

    /** The wavenumber of the one wave that travels; zero if none does, or two. */
    static double travelling(Coefficients c, boolean bends, double lambda) {
        if (!bends) {
            return Math.sqrt(Math.max(0, c.mass() * lambda - c.foundation()) / c.stiffness());
        }
        Exponents exponents = new Exponents();
        exponents.set(c, lambda);
        return exponents.product < 0 ? Math.sqrt(-exponents.lower) : 0;
    }
}
