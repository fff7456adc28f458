package org.antinode.response;

/**
 * The exact step of q″ + 2ζωq′ + ω²q = f over a time in which f″ = −Ω²f: a line or a sine. It holds for zero damping,
 * resonance, critical and over-critical damping, and ω = 0.
 *
 * <p>With r₁ and r₂ the characteristic roots, the response to e^(iΩt) is the divided difference of e^(rt) at r₁, r₂ and
 * iΩ. The three cases are the ways to take that without cancellation.
 */
final class Oscillator {
    /** Stands in for Ω = 0: so small that it is exact, and yet imaginary parts keep all their digits. */
    private static final double NEARLY_STILL = 1e-40;

    private static final double CLOSE = 0.3;
    private static final int TERMS = 22;

    /** The displacement and velocity after a unit impulse. */
    private double impulse;

    private double impulseRate;

    /** The displacement from rest under cos Ωt, and under sin Ωt / Ω. */
    private double byValue;

    private double byRate;

    private double lambda;
    private double decay;
    private double drive;
    private double step = -1;

    /** Forgets the step, for a new mode with λ = ω² and the decay rate ζω. */
    void reset(double newLambda, double newDecay) {
        lambda = newLambda;
        decay = newDecay;
        step = -1;
    }

    /** Whether it is set for this step, to within the rounding of the times that the step lies between. */
    boolean isSetFor(double length, double omega, double rounding) {
        return step >= 0 && Math.abs(length - step) <= rounding && omega == drive;
    }

    void set(double length, double omega) {
        step = length;
        drive = omega;
        if (Math.max(Math.max(Math.sqrt(lambda), 2 * decay), omega) * length <= 1) {
            bySeries();
        } else {
            byRoots(omega == 0 ? NEARLY_STILL / length : omega);
        }
    }

    double displacement(double q, double v, double force, double rate) {
        return (impulseRate + 2 * decay * impulse) * q + impulse * v + byValue * force + byRate * rate;
    }

    double velocity(double q, double v, double force, double rate) {
        return impulseRate * v + impulse * (force - lambda * q) + byValue * rate - drive * drive * byRate * force;
    }

    /** From the derivatives at the start, each scaled by the step. */
    private void bySeries() {
        double damping = 2 * decay * step;
        double stiffness = lambda * step * step;
        double turn = drive * drive * step * step;
        double g = 0;
        double nextG = 1;
        double p = 0;
        double nextP = 0;
        double weight = 1;
        impulse = 0;
        impulseRate = 0;
        byValue = 0;
        byRate = 0;
        for (int n = 0; n < TERMS; n++) {
            impulse += weight * g * step;
            impulseRate += weight * nextG;
            byRate += weight * p * step * step * step;
            byValue += weight * nextP * step * step;
            double thirdP = g - turn * p;
            double thirdG = -damping * nextG - stiffness * g;
            p = nextP;
            nextP = thirdP;
            g = nextG;
            nextG = thirdG;
            weight /= n + 1;
        }
    }

    private void byRoots(double omega) {
        double root = Math.sqrt(lambda);
        double gap = (decay - root) * (decay + root);
        double spread = Math.sqrt(Math.abs(gap));
        double slowRe = gap < 0 ? -decay : lambda == 0 ? 0 : -lambda / (decay + spread);
        double slowIm = gap < 0 ? spread : 0;
        double fastRe = gap < 0 ? -decay : -decay - spread;
        double envelope = Math.exp(slowRe * step);
        if (gap < 0) {
            impulse = envelope * Math.sin(spread * step) / spread;
            impulseRate = envelope * Math.cos(spread * step) - decay * impulse;
        } else {
            double apart = 2 * spread * step;
            impulse = envelope * step * (apart < CLOSE ? growth(-apart, 0)[0] : (1 - Math.exp(-apart)) / apart);
            impulseRate = slowRe * impulse + Math.exp(fastRe * step);
        }
        double cos = Math.cos(omega * step);
        double sin = Math.sin(omega * step);
        if (Math.max(-slowRe, Math.abs(slowIm - omega)) * step >= CLOSE) {
            divide(
                    cos - impulseRate - 2 * decay * impulse,
                    sin - omega * impulse,
                    lambda - omega * omega,
                    2 * decay * omega,
                    omega);
        } else { // at resonance, or creeping under heavy damping
            double[] near = growth(slowRe * step, (slowIm - omega) * step);
            divide(
                    step * (cos * near[0] - sin * near[1]) - impulse,
                    step * (sin * near[0] + cos * near[1]),
                    -fastRe,
                    omega + slowIm,
                    omega);
        }
    }

    /** Takes the response to e^(iΩt) as a quotient of complex numbers. */
    private void divide(double re, double im, double byRe, double byIm, double omega) {
        double size = byRe * byRe + byIm * byIm;
        byValue = (re * byRe + im * byIm) / size;
        byRate = (im * byRe - re * byIm) / size / omega;
    }

    /** (eᶻ − 1)/z for a small z, as its real and imaginary parts. */
    private static double[] growth(double re, double im) {
        double sumRe = 1;
        double sumIm = 0;
        for (int n = 15; n >= 2; n--) {
            double nextRe = 1 + (sumRe * re - sumIm * im) / n;
            sumIm = (sumRe * im + sumIm * re) / n;
            sumRe = nextRe;
        }
        return new double[] {sumRe, sumIm};
    }
}
