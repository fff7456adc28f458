package org.antinode.modal;

/** cosh √σx and sinh √σx / √σ for σ of either sign, both divided by their growth so that neither overflows. */
final class Wave {
    private final Krylov krylov = Krylov.SERIES;

    double even;
    double odd;

    /** What they have been multiplied by: e^(−√σx), or 1 where they do not grow. */
    double decay;

    void set(double sigma, double x) {
        double root = Math.sqrt(Math.abs(sigma));
        double phase = root * x;
        if (sigma <= 0) {
            decay = 1;
            even = Math.cos(phase);
            odd = phase == 0 ? x : Math.sin(phase) / root;
            return;
        }
        decay = Math.exp(-phase);
        even = (1 + decay * decay) / 2;
        double u = phase * phase;
        odd = phase > 1
                ? (1 - decay * decay) / (2 * root)
                : decay * x * (krylov.sum(1, u * u) + u * krylov.sum(3, u * u));
    }
}
