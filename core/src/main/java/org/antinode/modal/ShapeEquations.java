package org.antinode.modal;

import java.util.Arrays;

/**
 * The linear equations that tie a mesh's states together at one λ: each cell starts where the last one ended, but for
 * the jumps and restraints of a joint. At an eigenvalue their null vector is the mode shape.
 */
final class ShapeEquations {
    private static final double[] IDENTITY_2 = {1, 0, 0, 1};
    private static final double[] IDENTITY_4 = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
    private static final Joint BARE = new Joint(0);

    private final BandMatrix matrix;
    private final int order;
    private final int half;
    private final double lambda;

    /** For each unknown, the inertia lumped on it; and the row in which a force on it stands, or -1. */
    private final double[] lumped;

    private final int[] forceRows;

    /** The cell before the one being tied on: its offset, or -1 at the left end, and its transfer matrix. */
    private int previous = -1;

    private double[] across;

    /** A matrix with room for the equations of a state of this size. */
    static BandMatrix newMatrix(int order) {
        return new BandMatrix(order + order / 2, order / 2 + 1);
    }

    /** Writes the equations over whatever {@code matrix} held. */
    ShapeEquations(Mesh mesh, double lambda, BandMatrix matrix) {
        this.matrix = matrix;
        this.lambda = lambda;
        order = mesh.order;
        half = order / 2;
        matrix.clear(mesh.size);
        lumped = new double[mesh.size];
        forceRows = new int[mesh.size];
        Arrays.fill(forceRows, -1);
        across = identity();
        double[] transfer = new double[order * order];
        Chain chain = mesh.chain;
        for (int i = 0; i < chain.pieces.length; i++) {
            addJoint(mesh, i);
            Piece piece = chain.pieces[i];
            if (i == 0 || !piece.isLike(chain.pieces[i - 1])) {
                chain.equations.transfer(piece, lambda, mesh.step(i), transfer);
            }
            for (int cell = 0; cell < mesh.cells[i]; cell++) {
                int offset = mesh.offsets[i] + cell * order;
                if (cell > 0) {
                    addCell(offset, BARE);
                }
                across = transfer;
                lump(offset, piece.mass(), mesh.step(i));
                lump(offset + order, piece.mass(), mesh.step(i));
            }
        }
        addJoint(mesh, chain.pieces.length);
        for (int i = half; i < order; i++) {
            matrix.set(previous + i, previous + i, 1); // no force acts past the right end
        }
    }

    /** The right-hand side for the inertia forces of the shape {@code x}, lumped. They excite the modes like it. */
    double[] inertiaForces(double[] x) {
        double[] forces = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            if (forceRows[i] >= 0) {
                forces[forceRows[i]] = -lambda * lumped[i] * x[i];
            }
        }
        return forces;
    }

    private void addJoint(Mesh mesh, int index) {
        Joint joint = mesh.chain.joints[index];
        for (int a = 0; a < joint.absorbers.length; a++) {
            addAbsorber(mesh.absorberOffset(index, a), joint.absorbers[a]);
        }
        addCell(mesh.jointOffset(index), joint);
        if (joint.hinge) {
            int offset = mesh.offsets[index];
            for (int i = 0; i < order; i++) {
                if (i != 1) {
                    continuous(offset, i);
                }
            }
            matrix.set(offset - half + 1, previous + 2, 1); // no moment, in place of a continuous slope
            forceRows[offset + 1] = offset - half + 2;
            forceRows[offset] = offset - half + 3;
            previous = offset;
        }
    }

    private void addAbsorber(int unknown, Absorber absorber) {
        int offset = unknown - order;
        addCell(offset, BARE);
        int row = unknown - half;
        matrix.set(row - 1, unknown, lambda * absorber.mass());
        matrix.set(row, offset, absorber.stiffness());
        matrix.set(row, unknown, -absorber.detuning(lambda));
        lumped[unknown] = absorber.mass();
        forceRows[unknown] = row;
    }

    /** Ties on the cell at {@code offset}, which counts as having no length until {@link #across} says otherwise. */
    private void addCell(int offset, Joint joint) {
        for (int i = 0; i < half; i++) {
            if (previous >= 0) {
                continuous(offset, i);
            }
            int force = order - 1 - i;
            int row = offset - half + force;
            if (i == 0 ? joint.held : joint.slopeHeld) {
                matrix.set(row, offset + i, 1);
            } else {
                double inertia = i == 0 ? joint.mass : joint.inertia;
                continuous(offset, force);
                matrix.set(row, offset + i, lambda * inertia - (i == 0 ? joint.spring : joint.rotationalSpring));
                lumped[offset + i] += inertia;
                forceRows[offset + i] = row;
            }
        }
        previous = offset;
        across = identity();
    }

    private void continuous(int offset, int component) {
        int row = offset - half + component;
        matrix.set(row, offset + component, 1);
        for (int j = 0; j < order && previous >= 0; j++) {
            matrix.set(row, previous + j, -across[component * order + j]);
        }
    }

    private void lump(int offset, double massPerLength, double step) {
        lumped[offset] += massPerLength * step / 2;
        if (half > 1) {
            lumped[offset + 1] += massPerLength * step * step * step / 24;
        }
    }

    private double[] identity() {
        return order == 4 ? IDENTITY_4 : IDENTITY_2;
    }
}
