package org.antinode.modal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.antinode.numeric.Brent;

/**
 * Yields a chain's eigenvalues λ = ω² in ascending order. It marches up in steps of about one root, bisects on the
 * count until a root is alone, and closes in with Brent's method. Roots that no double separates come out as repeats.
 *
 * <p>It searches in t, with λ = t⁴ for a beam and t² for the others, because roots are then about evenly spaced.
 */
final class RootFinder implements DoubleUnaryOperator {
    private static final double WIDEST_BRACKET = 2;
    private static final double LARGEST_LAMBDA = 1e200;

    /** A first step that keeps the probes off the roots of the classical cases. */
    private static final double FIRST_STEP = 0.93;

    private record Probe(double t, int count, double determinant, int exponent) {}

    private final Sweep sweep;
    private final boolean quartic;
    private final int freedoms;
    private final double spacing;

    /** Probes above {@link #low}, the nearest last. */
    private final List<Probe> above = new ArrayList<>();

    private Probe low;
    private Probe high;
    private double step;
    private double scale;
    private int found;

    RootFinder(Chain chain, int rigidModes) {
        sweep = chain.newSweep();
        quartic = chain.bends();
        freedoms = chain.freedoms();
        double phase = 0;
        for (Piece piece : chain.pieces) {
            phase += Math.pow(piece.left.mass() / piece.left.stiffness(), quartic ? 0.25 : 0.5) * piece.length;
        }
        spacing = phase > 0 ? Math.PI / phase : 1;
        step = FIRST_STEP * spacing;
        found = rigidModes;
        low = new Probe(0, rigidModes, 0, 0);
        high = low;
    }

    boolean hasNext() {
        return found < freedoms;
    }

    double next() {
        while (true) {
            if (above.isEmpty()) {
                march();
            }
            high = above.get(above.size() - 1);
            if (high.count <= found) {
                low = above.remove(above.size() - 1);
                continue;
            }
            boolean narrow = high.t <= WIDEST_BRACKET * low.t;
            double middle = narrow ? (low.t + high.t) / 2 : low.t > 0 ? Math.sqrt(low.t * high.t) : high.t * 0.45;
            if (middle <= low.t || middle >= high.t) {
                found++;
                return lambda(high.t);
            }
            if (narrow && high.count - low.count == 1 && bracketsSignChange()) {
                found++;
                return lambda(refine());
            }
            above.add(probe(middle, high.count));
        }
    }

    private void march() {
        Probe next = probe(low.t + step, freedoms);
        step = next.count == low.count
                ? 2 * step
                : Math.max(Math.min(step, spacing) / 2, step / (next.count - low.count));
        above.add(next);
    }

    /** Rounding can make the count waver within a cluster, so it is held between those of its neighbours. */
    private Probe probe(double t, int mostCount) {
        run(t);
        return new Probe(t, Math.max(low.count, Math.min(mostCount, sweep.count)), sweep.determinant, sweep.exponent);
    }

    private void run(double t) {
        double lambda = lambda(t);
        if (lambda < LARGEST_LAMBDA && lambda > 1 / LARGEST_LAMBDA) {
            sweep.run(lambda);
            if (Double.isFinite(sweep.determinant)) {
                return;
            }
        }
        throw ModalSolver.outOfRange();
    }

    private boolean bracketsSignChange() {
        return (low.determinant < 0) != (high.determinant < 0) && Math.abs(high.exponent - low.exponent) <= 1;
    }

    private double refine() {
        scale = Math.max(Math.abs(low.determinant), Math.abs(aligned(high.determinant, high.exponent)));
        return Brent.root(
                this,
                low.t,
                relative(low.determinant, low.exponent),
                high.t,
                relative(high.determinant, high.exponent));
    }

    /** The determinant at t, as a share of its size at the ends of the bracket. */
    @Override
    public double applyAsDouble(double t) {
        run(t);
        return relative(sweep.determinant, sweep.exponent);
    }

    /** Bounded, so that no ratio of two values overflows. */
    private double relative(double determinant, int exponent) {
        double size = Math.max(1e-100, Math.min(1e100, Math.abs(aligned(determinant, exponent)) / scale));
        return determinant < 0 ? -size : size;
    }

    private double aligned(double determinant, int exponent) {
        int steps = exponent - low.exponent;
        return steps == 0 ? determinant : determinant * Math.pow(Sweep.RESCALE, Math.max(-2, Math.min(2, steps)));
    }

    private double lambda(double t) {
        return quartic ? (t * t) * (t * t) : t * t;
    }
}
