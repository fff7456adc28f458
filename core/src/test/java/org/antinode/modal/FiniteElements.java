package org.antinode.modal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.antinode.model.Attachment;
import org.antinode.model.End;
import org.antinode.model.Kind;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** A plain finite-element model of a {@link RandomMember}: cubic elements for a beam, quadratic for the others. */
final class FiniteElements {
    private static final double[][] BEAM_STIFFNESS = {{12, 6, -12, 6}, {6, 4, -6, 2}, {-12, -6, 12, -6}, {6, 2, -6, 4}};
    private static final double[][] BEAM_MASS = {
        {156, 22, 54, -13}, {22, 4, 13, -3}, {54, 13, 156, -22}, {-13, -3, -22, 4}
    };
    private static final double[][] ROD_STIFFNESS = {{7, -8, 1}, {-8, 16, -8}, {1, -8, 7}};
    private static final double[][] ROD_MASS = {{4, 2, -1}, {2, 16, 2}, {-1, 2, 4}};
    private static final double SHIFT = 10;

    private final RandomMember member;
    private final boolean beam;
    private final int elements;
    private final double h;
    private final double[][] stiffness;
    private final double[][] mass;
    private final Set<Integer> held = new HashSet<>();
    private int unknowns;

    private FiniteElements(RandomMember member, int perGrid) {
        this.member = member;
        beam = member.kind() == Kind.BEAM;
        h = RandomMember.GRID / perGrid;
        elements = node(member.length());
        unknowns = 2 * elements + (beam ? 2 : 1);
        int room = unknowns + member.attachments().size();
        stiffness = new double[room][room];
        mass = new double[room][room];
    }

    /** Every eigenvalue ω², ascending, rigid-body modes included. */
    static double[] eigenvalues(RandomMember member, int elementsPerGrid) {
        FiniteElements model = new FiniteElements(member, elementsPerGrid);
        model.addElements();
        model.holdEnd(0, member.left());
        model.holdEnd(model.elements, member.right());
        member.attachments().forEach(model::attach);
        return model.solve();
    }

    private int node(double x) {
        return (int) Math.round(x / h);
    }

    private void addElements() {
        int e = 0;
        for (RandomMember.Part part : member.parts()) {
            for (int end = e + node(part.length()); e < end; e++) {
                int[] dofs = IntStream.range(2 * e, 2 * e + (beam ? 4 : 3)).toArray();
                if (member.attachments()
                        .contains(new Attachment.Hinge(e / (RandomMember.GRID / h) * RandomMember.GRID))) {
                    dofs[1] = unknowns++;
                }
                for (int i = 0; i < dofs.length; i++) {
                    for (int j = 0; j < dofs.length; j++) {
                        double arms = Math.pow(h, i % 2 + j % 2);
                        stiffness[dofs[i]][dofs[j]] += part.stiffness()
                                * (beam ? BEAM_STIFFNESS[i][j] * arms / (h * h * h) : ROD_STIFFNESS[i][j] / (3 * h));
                        mass[dofs[i]][dofs[j]] +=
                                part.mass() * h * (beam ? BEAM_MASS[i][j] * arms / 420 : ROD_MASS[i][j] / 30);
                    }
                }
            }
        }
    }

    private void holdEnd(int node, End end) {
        if (end.holdsDisplacement()) {
            held.add(2 * node);
        }
        if (beam && end.holdsSlope()) {
            held.add(2 * node + 1);
        }
    }

    private void attach(Attachment attachment) {
        int w = 2 * node(attachment.at());
        int turn = beam ? w + 1 : w;
        if (attachment instanceof Attachment.Support) {
            held.add(w);
        } else if (attachment instanceof Attachment.Clamp) {
            held.addAll(List.of(w, turn));
        } else if (attachment instanceof Attachment.Mass a) {
            mass[w][w] += a.mass();
            mass[turn][turn] += a.inertia();
        } else if (attachment instanceof Attachment.Disc a) {
            mass[w][w] += a.inertia();
        } else if (attachment instanceof Attachment.Spring a) {
            stiffness[w][w] += a.stiffness();
        } else if (attachment instanceof Attachment.RotationalSpring a) {
            stiffness[turn][turn] += a.stiffness();
        } else if (attachment instanceof Attachment.Absorber a) {
            int z = unknowns++;
            mass[z][z] = a.mass();
            stiffness[z][z] = a.stiffness();
            stiffness[w][w] += a.stiffness();
            stiffness[w][z] = -a.stiffness();
            stiffness[z][w] = -a.stiffness();
        }
    }

    /** Shifted and inverted, so that the lowest eigenvalues are the accurate ones. */
    private double[] solve() {
        int[] free = IntStream.range(0, unknowns).filter(i -> !held.contains(i)).toArray();
        RealMatrix m = MatrixUtils.createRealMatrix(mass).getSubMatrix(free, free);
        RealMatrix k =
                MatrixUtils.createRealMatrix(stiffness).getSubMatrix(free, free).add(m.scalarMultiply(SHIFT));
        RealMatrix inverse = MatrixUtils.inverse(new CholeskyDecomposition(k, 1e-9, 0).getL());
        RealMatrix reduced = inverse.multiply(m).multiply(inverse.transpose());
        return Arrays.stream(new EigenDecomposition(reduced.add(reduced.transpose())).getRealEigenvalues())
                .filter(value -> value > 0)
                .map(value -> 2 / value - SHIFT)
                .sorted()
                .toArray();
    }
}
