package org.antinode.modal;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Finds the shapes of one chain's eigenvalues, taken in ascending order, by inverse iteration. Shapes whose eigenvalues
 * are close share a mesh and are made orthogonal, so that repeated frequencies get different shapes.
 */
final class ShapeFinder {
    /** Eigenvalues closer than this, relatively, form a cluster. Further apart, rounding mixes them by under 1e-10. */
    static final double CLUSTER = 1e-5;

    private static final double ACCEPTED_RESIDUAL = 1e-13;
    private static final int FEWEST_PASSES = 2;
    private static final int MOST_PASSES = 6;
    private static final int MOST_NUDGES = 10;
    private static final double LEAST_NOVELTY = 1e-3;

    private final Chain chain;
    private final BandMatrix matrix;
    private final Deque<Shape> cluster = new ArrayDeque<>();
    private int seed = 1;

    ShapeFinder(Chain chain) {
        this.chain = chain;
        matrix = ShapeEquations.newMatrix(chain.equations.order());
    }

    Shape next(double lambda) {
        while (!cluster.isEmpty() && cluster.getFirst().lambda < lambda * (1 - CLUSTER)) {
            cluster.removeFirst();
        }
        Mesh mesh = cluster.isEmpty() ? new Mesh(chain, lambda) : cluster.getLast().mesh;
        MassForm massForm = new MassForm(mesh, lambda);
        // Exactly on a root the equations may be singular, or single out a shape already found: step just beside it.
        double nudge = 0;
        for (int attempt = 0; attempt < MOST_NUDGES; attempt++) {
            Shape shape = iterate(mesh, massForm, lambda, new ShapeEquations(mesh, lambda * (1 + nudge), matrix));
            if (shape != null) {
                cluster.addLast(shape);
                return shape;
            }
            nudge = nudge == 0 ? 4.5e-16 : 4 * nudge;
        }
        throw ModalSolver.outOfRange();
    }

    private @Nullable Shape iterate(Mesh mesh, MassForm massForm, double lambda, ShapeEquations equations) {
        double[] x = randomShape(mesh, lambda);

        for (int pass = 1; ; pass++) {
            double[] forces = equations.inertiaForces(x);
            if (pass == 1) {
                matrix.weigh(x, forces);
            }
            // The first pivots rest on a guess of the shape. They are chosen afresh only if that has cost accuracy.
            if (pass != FEWEST_PASSES && !matrix.factor()) {
                return null;
            }
            x = forces.clone();
            matrix.solve(x);
            boolean done =
                    pass == MOST_PASSES || (pass >= FEWEST_PASSES && matrix.weigh(x, forces) <= ACCEPTED_RESIDUAL);
            Shape shape = new Shape(mesh, massForm, lambda, x, cluster);
            if (!(shape.novelty > (pass == 1 ? 0 : LEAST_NOVELTY))) {
                return null;
            }
            if (done) {
                return shape;
            }
        }
    }

    /** Random values of about the size that each kind of unknown has in a shape of unit displacement. */
    private double[] randomShape(Mesh mesh, double lambda) {
        double[] x = new double[mesh.size];
        int at = 0;
        for (int j = 0; j < chain.joints.length; j++) {
            Piece piece = chain.pieces[Math.min(j, chain.pieces.length - 1)];
            double perLength = Math.max(chain.equations.wavenumber(piece, lambda), 1 / (chain.end() - chain.start()));
            for (int a = 0; a < chain.joints[j].absorbers.length; a++) {
                at = randomState(x, at, piece, perLength);
                x[at++] = random();
            }
            int end = j < mesh.cells.length ? mesh.offsets[j] + mesh.cells[j] * mesh.order : mesh.size;
            while (at < end) {
                at = randomState(x, at, piece, perLength);
            }
        }
        return x;
    }

    private int randomState(double[] x, int offset, Piece piece, double perLength) {
        int order = chain.equations.order();
        double size = 1;
        for (int i = 0; i < order; i++) {
            x[offset + i] = random() * size * (2 * i >= order ? piece.stiffness() : 1);
            size *= perLength;
        }
        return offset + order;
    }

    /** From ±0.5 to ±1, by Marsaglia's xorshift: the same on every target, so that results repeat. */
    private double random() {
        seed ^= seed << 13;
        seed ^= seed >>> 17;
        seed ^= seed << 5;
        return seed * 0x1p-32 + (seed < 0 ? -0.5 : 0.5);
    }
}
