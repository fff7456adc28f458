package org.antinode.modal;

import org.jspecify.annotations.Nullable;

/** The sweep of a bar, shaft or string. It carries (u, N), so that N/u is the dynamic stiffness of all to the left. */
final class RodSweep extends Sweep {
    private final Chain chain;
    private final Wave wave = new Wave();
    private final @Nullable PowerSeries series;
    private final double[] transfer = new double[4];

    private double u;
    private double force;

    /** The sign of u, which outlasts a support's making it zero. */
    private boolean negative;

    RodSweep(Chain chain) {
        this.chain = chain;
        series = chain.isTapered() ? new PowerSeries() : null;
    }

    @Override
    void run(double lambda) {
        count = 0;
        exponent = 0;
        u = 1;
        force = 0;
        negative = false;
        for (int i = 0; i < chain.pieces.length; i++) {
            pass(chain.joints[i], lambda);
            Piece piece = chain.pieces[i];
            if (piece.slice == null || series == null) {
                crossUniform(piece, lambda);
                continue;
            }
            for (int step = 0, steps = piece.steps(lambda); step < steps; step++) {
                series.set(piece, lambda, step, steps);
                series.transfer(transfer);
                cross();
            }
        }
        pass(chain.joints[chain.pieces.length], lambda);
        determinant = nonzero(force, negative);
        count += (determinant < 0) != negative ? 1 : 0;
    }

    private void pass(Joint joint, double lambda) {
        force += (joint.spring - lambda * joint.mass) * u;
        for (Absorber absorber : joint.absorbers) {
            double detuning = absorber.relativeDetuning(lambda);
            count += detuning < 0 ? 1 : 0;
            negative ^= detuning < 0;
            moveTo(u * detuning, force * detuning - absorber.pull(lambda) * u);
        }
        if (joint.held) {
            moveTo(0, u);
        }
    }

    private void crossUniform(Piece piece, double lambda) {
        double load = piece.left.mass() * lambda - piece.left.foundation();
        double sigma = -load / piece.left.stiffness();
        wave.set(sigma, piece.length);
        transfer[0] = wave.even;
        transfer[1] = wave.odd / piece.left.stiffness();
        transfer[2] = -wave.odd * load;
        transfer[3] = wave.even;
        if (sigma < 0) {
            // The sine's sign settles which side of a fixed-fixed root this is, as it does for the pivot.
            int nearest = (Stride.halfWaves(sigma, 2 * piece.length) + 1) / 2;
            count = Math.min(MOST_ROOTS, count + (((nearest & 1) == 1) == (wave.odd < 0) ? nearest : nearest - 1));
        }
        cross();
    }

    private void cross() {
        double next = transfer[0] * u + transfer[1] * force;
        next = next == 0 ? NEARLY_ZERO * Math.abs(u) : next;
        count += (next < 0) ^ negative ^ (transfer[1] < 0) ? 1 : 0;
        negative = next < 0;
        moveTo(next, transfer[2] * u + transfer[3] * force);
    }

    private void moveTo(double nextU, double nextForce) {
        double factor = rescaling(Math.abs(nextU) + Math.abs(nextForce));
        u = nextU * factor;
        force = nextForce * factor;
    }
}
