package org.antinode.modal;

import java.util.Arrays;
import org.antinode.model.Coefficients;
import org.jspecify.annotations.Nullable;

/**
 * The linear equations that tie a mesh's cells together: each starts where the last one ended, but for the jumps and
 * restraints of a joint. At an eigenvalue their null vector is the mode shape; elsewhere they give a forced response.
 */
final class ShapeEquations {
    final BandMatrix matrix;

    private final int order;
    private final int half;
    private final double[] values;
    private final double[] across;
    private Mesh mesh;

    /** For each unknown, an inertia lumped on it. For a force it is negative, and acts as a gap in the displacement. */
    private double[] lumped = {};

    private double[] inertia = {};

    private ShapeEquations(Mesh first) {
        mesh = first;
        order = first.order;
        half = order / 2;
        matrix = new BandMatrix(order + half, order + half - 1);
        values = new double[order * order];
        across = new double[order * order];
    }

    /** Those of a mesh, written over {@code spare} of the same member if there is one, since allocating is slow in JavaScript. */
    static ShapeEquations of(Mesh mesh, @Nullable ShapeEquations spare) {
        ShapeEquations equations = spare == null ? new ShapeEquations(mesh) : spare;
        equations.write(mesh);
        return equations;
    }

    private void write(Mesh next) {
        mesh = next;
        if (mesh.size > lumped.length) {
            lumped = new double[2 * mesh.size];
            inertia = new double[2 * mesh.size];
        }
        Arrays.fill(lumped, 0, mesh.size, 0);
        matrix.clear(mesh.size);
        Cell previous = null;
        Basis evaluated = null;
        for (Cell cell : mesh.cells) {
            Basis before = previous == null ? null : previous.basis();
            if (before != null && !before.equals(evaluated)) {
                before.at(before.length, across);
                evaluated = before;
            }
            for (int i = previous == null ? half : 0; i < order; i++) {
                addRow(cell, previous, i);
            }
            addAbsorber(cell);
            lump(cell, previous);
            previous = cell;
        }
        for (int i = mesh.size - half; i < mesh.size; i++) {
            matrix.set(i, i, 1); // no force acts past the right end
        }
    }

    /** The row that carries one component of the state into a cell. */
    private int row(Cell cell, int component) {
        return cell.offset() - half + component;
    }

    /** Whether a restraint takes up that component, a force, so that its row holds the displacement instead. */
    private boolean isReaction(Cell cell, int component) {
        return component == order - 1 ? cell.joint().held : component == 2 && cell.joint().slopeHeld;
    }

    private void addRow(Cell cell, @Nullable Cell previous, int i) {
        int row = row(cell, i);
        int partner = cell.offset() + order - 1 - i;
        if (isReaction(cell, i)) {
            matrix.set(row, partner, 1);
            return;
        }
        if (previous != null && cell.hinged() && i == 1) {
            matrix.set(row, previous.offset() + 2, 1); // no moment, in place of a continuous slope
            return;
        }
        Basis basis = cell.basis();
        if (basis != null && !basis.startsWithState()) {
            if (i == 0) {
                basis.at(0, values);
            }
            for (int j = 0; j < order; j++) {
                matrix.set(row, cell.offset() + j, values[i * order + j]);
            }
        } else {
            matrix.set(row, cell.offset() + i, 1);
            Joint joint = cell.joint();
            if (i >= half) {
                matrix.set(
                        row,
                        partner,
                        i == order - 1
                                ? mesh.lambda * joint.mass - joint.spring
                                : mesh.lambda * joint.inertia - joint.rotationalSpring);
            }
        }
        if (previous != null && previous.basis() == null) {
            matrix.set(row, previous.offset() + i, -1);
        } else if (previous != null) {
            for (int j = 0; j < order; j++) {
                matrix.set(row, previous.offset() + j, -across[i * order + j]);
            }
        }
    }

    private void addAbsorber(Cell cell) {
        Absorber absorber = cell.absorber();
        if (absorber != null) {
            int unknown = cell.offset() + order;
            matrix.set(row(cell, order - 1), unknown, mesh.lambda * absorber.mass());
            matrix.set(row(cell, order), cell.offset(), absorber.stiffness());
            matrix.set(row(cell, order), unknown, -absorber.detuning(mesh.lambda));
        }
    }

    /** Any positive inertias will do, so long as no mode can hide from them. */
    private void lump(Cell cell, @Nullable Cell previous) {
        lumped[cell.offset()] += cell.joint().mass;
        lumped[cell.offset() + 1] += cell.joint().inertia;
        Basis basis = cell.basis();
        if (basis == null) {
            return;
        }
        Coefficients c = basis.piece.left;
        double reach = Math.min(basis.length, 1 / basis.wavenumber);
        double mass = c.mass() * reach + c.rotaryInertia() / reach;
        boolean both = previous == null || basis.startsWithState();
        int start = previous == null || both ? cell.offset() : previous.offset();
        for (int i = 0; i < order; i++) {
            if (i < half) {
                lumped[start + i] += mass;
                lumped[cell.offset() + order + i] += mass;
            } else if (!both) { // a long cell can vibrate with both its ends still
                lumped[start + i] = -mass / (c.stiffness() * c.stiffness());
            }
            mass *= reach * reach;
        }
    }

    /** The right-hand side for the inertia forces of the shape {@code x}, lumped. They excite the modes like it. The next call overwrites it. */
    double[] inertiaForces(double[] x) {
        double[] forces = inertia;
        Arrays.fill(forces, 0, x.length, 0);
        for (Cell cell : mesh.cells) {
            for (int i = 0; i < order; i++) {
                int partner = order - 1 - i;
                double force = mesh.lambda * lumped[cell.offset() + i] * x[cell.offset() + i];
                if (force != 0 && !(i < half && isReaction(cell, partner))) {
                    forces[row(cell, partner) + (i < half ? 0 : order)] -= force;
                }
            }
            Absorber absorber = cell.absorber();
            if (absorber != null) {
                pushAbsorber(cell, mesh.lambda * absorber.mass() * x[cell.offset() + order], forces);
            }
        }
        return forces;
    }

    /** The right-hand side for a load. {@code loadedJoint} takes its point force, if it is in this chain. */
    double[] loadForces(Loading load, @Nullable Joint loadedJoint) {
        double[] forces = new double[mesh.size];
        double[] jump = new double[order];
        Basis before = null;
        for (Cell cell : mesh.cells) {
            Arrays.fill(jump, 0);
            Basis basis = cell.basis();
            if (before != null) {
                before.addLoaded(before.length, load.perLength(), load.perMass(), jump);
            }
            if (basis != null) {
                basis.addLoaded(0, -load.perLength(), -load.perMass(), jump);
            }
            jump[order - 1] -=
                    load.perMass() * cell.joint().mass + (cell.joint().equals(loadedJoint) ? load.force() : 0);
            for (int i = cell.offset() == 0 ? half : 0; i < order; i++) {
                forces[row(cell, i)] += isReaction(cell, i) ? 0 : jump[i];
            }
            Absorber absorber = cell.absorber();
            if (absorber != null) {
                pushAbsorber(cell, load.perMass() * absorber.mass(), forces);
            }
            before = basis;
        }
        return forces;
    }

    private void pushAbsorber(Cell cell, double force, double[] forces) {
        forces[row(cell, order)] -= force;
        forces[row(cell, order - 1)] -= force;
    }
}
