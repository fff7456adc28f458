package org.antinode.modal;

import java.util.ArrayList;
import java.util.List;
import org.antinode.input.InputError;
import org.antinode.model.Check;
import org.antinode.model.Member;

/**
 * The left side of a member's frequency equation: a function with no poles, which is zero at each natural frequency. It
 * is defined only up to a smooth positive factor, and can pass the range of a double.
 */
public final class Determinant {
    /**
     * A value as its sign and size.
     *
     * @param sign 1 below the first natural frequency, and changing at each
     * @param log the natural logarithm of its size
     */
    public record Value(int sign, double log) {}

    private final Layout layout;
    private final List<Sweep> sweeps = new ArrayList<>();
    private final int rigidModes;

    /** Prepares that of a member; an {@link InputError} if it is buckled. */
    public Determinant(Member member) {
        Buckling.factorOf(member);
        layout = new Layout(member);
        layout.chains.forEach(chain -> sweeps.add(chain.newSweep()));
        rigidModes = new Spectrum(layout).rigidCount();
    }

    /** The value at a frequency in Hz, above zero. */
    public Value at(double hz) {
        double lambda = Math.pow(2 * Math.PI * Check.positive("", hz), 2);
        int below = rigidModes;
        double log = 0;
        for (Sweep sweep : sweeps) {
            sweep.run(lambda);
            below += sweep.count & 1;
            log += Math.log(Math.abs(sweep.determinant)) + sweep.exponent * Math.log(Sweep.RESCALE);
        }
        for (Absorber absorber : layout.groundedAbsorbers) {
            below += absorber.detuning(lambda) < 0 ? 1 : 0;
            log += Math.log(Math.abs(absorber.relativeDetuning(lambda)));
        }
        if (!Double.isFinite(log)) {
            throw ModalSolver.outOfRange();
        }
        return new Value(below % 2 == 0 ? 1 : -1, log);
    }
}
