package org.antinode.modal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A chain cut into cells at one λ, so that nothing grows large across any. A shape is one vector, with the coefficients
 * of each cell in turn. Cells of no length carry the absorbers, stand left of each hinge and before each long cell, and
 * close the right end.
 */
final class Mesh {
    private static final Joint BARE = new Joint(0);

    final Chain chain;
    final int order;
    final double lambda;

    /** The λ that the cells were chosen for. Meshes that share it have their vectors laid out alike. */
    final double layoutLambda;

    final Cell[] cells;

    /** The length of a shape's vector. */
    int size;

    /** The cells that have a length, and where those of each piece start among them. */
    private final List<Cell> spans = new ArrayList<>();

    private final List<Cell> added = new ArrayList<>();
    private final int[] firstSpans;

    /** For each joint, where the state that its masses and springs act on is in the vector. */
    private final int[] jointOffsets;

    Mesh(Chain chain, double lambda, double layoutLambda, PowerSeries series) {
        this.chain = chain;
        this.lambda = lambda;
        this.layoutLambda = layoutLambda;
        order = chain.pieces[0].order();
        firstSpans = new int[chain.joints.length];
        jointOffsets = new int[chain.joints.length];
        List<Basis> bases = List.of();
        for (int j = 0; j < chain.joints.length; j++) {
            if (j == chain.pieces.length) {
                bases = List.of();
            } else if (j == 0 || !chain.pieces[j].isLike(chain.pieces[j - 1])) {
                bases = Basis.cut(chain.pieces[j], lambda, layoutLambda, series);
            }
            addJoint(j, bases);
        }
        cells = added.toArray(new Cell[added.size()]);
    }

    private void addJoint(int index, List<Basis> bases) {
        Joint joint = chain.joints[index];
        for (Absorber absorber : joint.absorbers) {
            add(BARE, false, absorber, null);
        }
        jointOffsets[index] = size;
        firstSpans[index] = spans.size();
        if (joint.hinge) {
            add(joint, false, null, null);
        }
        for (int i = 0; i < Math.max(1, bases.size()); i++) {
            Basis basis = bases.isEmpty() ? null : bases.get(i);
            boolean apart = basis != null && !basis.startsWithState();
            add(i == 0 && !joint.hinge ? joint : BARE, i == 0 && joint.hinge, null, apart ? null : basis);
            if (apart) {
                add(BARE, false, null, basis);
            }
        }
    }

    private void add(Joint joint, boolean hinged, @Nullable Absorber absorber, @Nullable Basis basis) {
        Cell cell = new Cell(size, joint, hinged, absorber, basis);
        added.add(cell);
        if (basis != null) {
            spans.add(cell);
        }
        size += order + (absorber == null ? 0 : 1);
    }

    /** The equal cells that make up a piece. */
    int spanCount(int piece) {
        return firstSpans[piece + 1] - firstSpans[piece];
    }

    /** Where the coefficients of one of them are. */
    int spanOffset(int piece, int index) {
        return spans.get(firstSpans[piece] + index).offset();
    }

    Basis basis(int piece, int index) {
        return requireNonNull(spans.get(firstSpans[piece] + index).basis());
    }

    /** Which of a piece's cells holds a distance along it. */
    int spanAt(int piece, double along) {
        return Math.max(0, Math.min(spanCount(piece) - 1, (int) (along / basis(piece, 0).length)));
    }

    int jointOffset(int joint) {
        return jointOffsets[joint];
    }

    /** Where the displacement of a joint's absorber is. */
    int absorberOffset(int joint, int absorber) {
        return jointOffsets[joint] - (chain.joints[joint].absorbers.length - absorber) * (order + 1) + order;
    }

    /** A vector with values of about the size that each unknown has in a shape of unit displacement, times {@code noise}. */
    double[] typicalVector(DoubleSupplier noise) {
        double[] x = new double[size];
        Piece piece = chain.pieces[0];
        double perLength = 0;
        double least = 1 / (chain.end() - chain.start());
        for (Cell cell : cells) {
            Basis basis = cell.basis();
            if (basis != null || perLength == 0) {
                piece = basis == null ? piece : basis.piece;
                perLength = Math.max(basis == null ? piece.wavenumber(lambda) : basis.wavenumber, least);
            }
            double typical = 1;
            for (int i = 0; i < order; i++) {
                x[cell.offset() + i] = noise.getAsDouble()
                        * (cell.holdsState() ? typical * (2 * i >= order ? piece.left.stiffness() : 1) : 1);
                typical *= perLength;
            }
            if (cell.absorber() != null) {
                x[cell.offset() + order] = noise.getAsDouble();
            }
        }
        return x;
    }
}
