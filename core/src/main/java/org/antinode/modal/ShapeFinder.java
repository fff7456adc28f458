package org.antinode.modal;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the shapes of a member's eigenvalues, taken in ascending order, by inverse iteration. Shapes of one chain whose
 * eigenvalues are close are made orthogonal, so that repeated frequencies get different shapes.
 */
final class ShapeFinder {
    /**
     * Eigenvalues closer than this, relatively, form a cluster. Further apart, rounding mixes their shapes less than
     * treating their cells as alike would.
     */
    static final double CLUSTER = 1e-7;

    private static final double ACCEPTED_RESIDUAL = 1e-13;
    private static final int FEWEST_PASSES = 2;
    private static final int MOST_PASSES = 6;
    private static final int MOST_NUDGES = 10;
    private static final double LEAST_NOVELTY = 1e-3;

    private final PowerSeries series = new PowerSeries();
    private final Map<Chain, Deque<Shape>> clusters = new HashMap<>();
    private @Nullable ShapeEquations spare;
    private int seed = 1;

    Shape next(Chain chain, double lambda) {
        Deque<Shape> cluster = clusters.computeIfAbsent(chain, key -> new ArrayDeque<>());
        while (!cluster.isEmpty() && !areClose(cluster.getFirst().mesh, lambda)) {
            cluster.removeFirst();
        }
        double layoutLambda = cluster.isEmpty() ? lambda : cluster.getLast().mesh.layoutLambda;
        // Exactly on a root the equations may be singular, or single out a shape already found: step just beside it.
        double nudge = 0;
        for (int attempt = 0; attempt < MOST_NUDGES; attempt++) {
            Shape shape = iterate(new Mesh(chain, lambda * (1 + nudge), layoutLambda, series), cluster);
            if (shape != null) {
                cluster.addLast(shape);
                return shape;
            }
            nudge = nudge == 0 ? 4.5e-16 : 4 * nudge;
        }
        throw ModalSolver.outOfRange();
    }

    /** A long cell's basis changes with λ in proportion to the waves in it, which narrows the cluster. */
    private static boolean areClose(Mesh earlier, double lambda) {
        double gap = 1 - earlier.lambda / lambda;
        double phase = 1;
        for (int p = 0; p < earlier.chain.pieces.length && gap < CLUSTER; p++) {
            Piece piece = earlier.chain.pieces[p];
            phase = Math.max(phase, Exponents.travelling(piece.left, piece.bends, lambda) * piece.length);
        }
        return gap * Math.sqrt(phase) < CLUSTER;
    }

    private @Nullable Shape iterate(Mesh mesh, Collection<Shape> cluster) {
        ShapeEquations equations = ShapeEquations.of(mesh, spare);
        spare = equations;
        BandMatrix matrix = equations.matrix;
        double[] x = mesh.typicalVector(this::random);
        double[] momentum = new double[x.length];
        for (int pass = 1; ; pass++) {
            double[] forces = equations.inertiaForces(x);
            if (pass == 1) {
                matrix.weigh(x, forces);
            }
            // The first pivots rest on a guess of the shape. They are chosen afresh only if that has cost accuracy.
            if (pass != FEWEST_PASSES && !matrix.factor()) {
                return null;
            }
            for (int i = 0; i < x.length; i++) {
                x[i] = forces[i];
            }
            matrix.solve(x);
            if (pass == 1 && cluster.isEmpty() && rescaled(x)) {
                continue;
            }
            boolean done =
                    pass == MOST_PASSES || (pass >= FEWEST_PASSES && matrix.weigh(x, forces) <= ACCEPTED_RESIDUAL);
            Shape shape = new Shape(mesh, x, momentum, cluster);
            if (!(shape.novelty > (pass == 1 ? 0 : LEAST_NOVELTY))) {
                return null;
            }
            if (done) {
                return shape;
            }
        }
    }

    /** Brings a vector that a pass has magnified back to about 1, if it is finite and not zero. */
    private static boolean rescaled(double[] x) {
        double sum = 0;
        for (double value : x) {
            sum += Math.abs(value);
        }
        double factor = sum > 1e-200 && sum < 1e200 ? 1 / sum : 1;
        for (int i = 0; i < x.length; i++) {
            x[i] *= factor;
        }
        return factor != 1;
    }

    /** From ±0.5 to ±1, by Marsaglia's xorshift: the same on every target, so that results repeat. */
    private double random() {
        seed ^= seed << 13;
        seed ^= seed >>> 17;
        seed ^= seed << 5;
        return seed * 0x1p-32 + (seed < 0 ? -0.5 : 0.5);
    }
}
