package org.antinode.modal;

/**
 * A mass on a spring.
 *
 * @param index its place among the member's absorbers
 */
record Absorber(int index, double mass, double stiffness) {
    /** k − λm, which vanishes at the absorber's own frequency; never exactly zero. */
    double detuning(double lambda) {
        double detuning = stiffness - lambda * mass;
        return detuning == 0 ? stiffness * 1e-17 : detuning;
    }

    /** The detuning over k + λm, which keeps a sweep's values in range. */
    double relativeDetuning(double lambda) {
        return detuning(lambda) / (stiffness + lambda * mass);
    }

    /** λmk over k + λm. */
    double pull(double lambda) {
        return lambda * mass / (1 + lambda * mass / stiffness);
    }
}
