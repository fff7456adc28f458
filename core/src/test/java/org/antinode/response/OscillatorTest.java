package org.antinode.response;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

/** One step against the matrix exponential, in every regime. */
class OscillatorTest {
    @Test
    void aStepIsExact() {
        for (double omega : new double[] {0, 1e-4, 0.3, 1, 7, 200}) {
            for (double damping : new double[] {0, 1e-9, 0.05, 1 - 1e-9, 1, 1 + 1e-9, 3, 1e3}) {
                for (double drive : new double[] {0, 1e-3, 0.9, omega, omega * (1 + 1e-9), 40}) {
                    Oscillator oscillator = new Oscillator();
                    oscillator.reset(omega * omega, damping * omega);
                    oscillator.set(1, drive);
                    double[] expected = exponential(omega, damping, drive).operate(new double[] {0.3, -0.7, 1.1, 0.4});
                    String where = omega + ", " + damping + ", " + drive;
                    assertEquals(expected[0], oscillator.displacement(0.3, -0.7, 1.1, 0.4), 2e-9, where);
                    assertEquals(expected[1], oscillator.velocity(0.3, -0.7, 1.1, 0.4), 2e-9 * (1 + omega), where);
                }
            }
        }
    }

    /** Of the system for (q, q′, f, f′), by a series for a small step and squaring. */
    private static RealMatrix exponential(double omega, double damping, double drive) {
        int halvings = 20;
        RealMatrix small = MatrixUtils.createRealMatrix(new double[][] {
                    {0, 1, 0, 0}, {-omega * omega, -2 * damping * omega, 1, 0}, {0, 0, 0, 1}, {0, 0, -drive * drive, 0}
                })
                .scalarMultiply(Math.pow(2, -halvings));
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(4);
        RealMatrix excess = small.scalarMultiply(0);
        for (int n = 20; n >= 1; n--) {
            excess = small.multiply(identity.add(excess)).scalarMultiply(1.0 / n);
        }
        for (int i = 0; i < halvings; i++) {
            excess = excess.multiply(excess).add(excess.scalarMultiply(2));
        }
        return identity.add(excess);
    }
}
