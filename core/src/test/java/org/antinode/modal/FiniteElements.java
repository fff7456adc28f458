package org.antinode.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.antinode.model.Attachment;
import org.antinode.model.End;
import org.antinode.model.Kind;
import org.antinode.model.Theory;
import org.antinode.numeric.Gauss;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A plain finite-element model of a {@link RandomMember}. The displacement is a quintic in each element, and a
 * Timoshenko beam's rotation is a field of its own.
 */
final class FiniteElements {
    private static final double SHIFT = 10;
    private static final int DEGREE = 5;

    private final RandomMember member;
    private final boolean beam;
    private final boolean shears;
    private final int perGrid;
    private final double h;
    private final int elements;
    private final double[][] stiffness;
    private final double[][] mass;
    private final Set<Integer> held = new HashSet<>();

    /** Node i has its displacement at 2i and its rotation at 2i + 1. Further unknowns are handed out as needed. */
    private int unknowns;

    private FiniteElements(RandomMember member, int perGrid) {
        this.member = member;
        this.perGrid = perGrid;
        beam = member.kind() == Kind.BEAM;
        shears = member.theory() == Theory.TIMOSHENKO;
        h = RandomMember.GRID / perGrid;
        elements = node(member.length());
        unknowns = 2 * elements + 2;
        int room = unknowns + 2 * DEGREE * elements + member.attachments().size();
        stiffness = new double[room][room];
        mass = new double[room][room];
    }

    /** Every eigenvalue ω², ascending, rigid-body modes included. */
    static double[] eigenvalues(RandomMember member, int elementsPerGrid) {
        FiniteElements model = new FiniteElements(member, elementsPerGrid);
        int element = 0;
        for (RandomMember.Part part : member.parts()) {
            for (int i = 0, count = model.node(part.length()); i < count; i++) {
                model.addElement(element++, part, i, count);
            }
        }
        model.holdEnd(0, member.left());
        model.holdEnd(model.elements, member.right());
        member.attachments().forEach(model::attach);
        return model.solve();
    }

    private int node(double x) {
        return (int) Math.round(x / h);
    }

    /** An unknown with its displacement and rotation, as polynomials in the share of the element. */
    private record Trial(int unknown, PolynomialFunction w, PolynomialFunction psi) {}

    private List<Trial> trials(int e) {
        boolean hinged = e % perGrid == 0
                && member.attachments().contains(new Attachment.Hinge(e / perGrid * RandomMember.GRID));
        int[] ends = {2 * e, hinged ? unknowns++ : 2 * e + 1, 2 * e + 2, 2 * e + 3};
        boolean smooth = beam && !shears;
        double[][] shapes = smooth
                ? new double[][] {{1, 0, -3, 2}, {0, h, -2 * h, h}, {0, 0, 3, -2}, {0, 0, -h, h}}
                : new double[][] {{1, -1}, {1, -1}, {0, 1}, {0, 1}};
        PolynomialFunction zero = polynomial(0);
        List<Trial> trials = new ArrayList<>();
        BiConsumer<Integer, PolynomialFunction> moving = (unknown, w) -> trials.add(
                new Trial(unknown, w, smooth ? w.polynomialDerivative().multiply(polynomial(1 / h)) : zero));
        for (int i = 0; i < 4; i++) {
            if (smooth || i % 2 == 0) {
                moving.accept(ends[i], polynomial(shapes[i]));
            } else if (shears) {
                trials.add(new Trial(ends[i], zero, polynomial(shapes[i])));
            }
        }
        PolynomialFunction bubble = smooth ? polynomial(0, 0, 1, -2, 1) : polynomial(0, 1, -1);
        for (; bubble.degree() <= DEGREE; bubble = bubble.multiply(polynomial(-1, 2))) {
            moving.accept(unknowns++, bubble);
            if (shears) {
                trials.add(new Trial(unknowns++, zero, bubble));
            }
        }
        return trials;
    }

    private static PolynomialFunction polynomial(double... coefficients) {
        return new PolynomialFunction(coefficients);
    }

    private void addElement(int e, RandomMember.Part part, int index, int count) {
        List<Trial> trials = trials(e);
        for (int g = 0; g < Gauss.COUNT; g++) {
            double at = Gauss.point(g);
            RandomMember.Part here = part.between((index + at) / count, 1, member.kind());
            double rotary = member.theory() == Theory.EULER_BERNOULLI ? 0 : here.rotary();
            double[][] fields = trials.stream()
                    .map(t -> new double[] {
                        t.w.value(at),
                        t.w.derivative().value(at) / h,
                        t.psi.value(at),
                        t.psi.derivative().value(at) / h
                    })
                    .toArray(double[][]::new);
            for (int i = 0; i < fields.length; i++) {
                for (int j = 0; j < fields.length; j++) {
                    double[] a = fields[i];
                    double[] b = fields[j];
                    double strain = here.stiffness() * (beam ? a[3] * b[3] : a[1] * b[1])
                            + here.tension() * a[1] * b[1]
                            + here.foundation() * a[0] * b[0]
                            + (shears ? here.shear() * (a[1] - a[2]) * (b[1] - b[2]) : 0);
                    stiffness[trials.get(i).unknown][trials.get(j).unknown] += Gauss.weight(g) * h * strain;
                    mass[trials.get(i).unknown][trials.get(j).unknown] +=
                            Gauss.weight(g) * h * (here.mass() * a[0] * b[0] + rotary * a[2] * b[2]);
                }
            }
        }
    }

    private void holdEnd(int node, End end) {
        if (end.holdsDisplacement()) {
            held.add(2 * node);
        }
        if (end.holdsSlope()) {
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
        int[] free = IntStream.range(0, unknowns)
                .filter(i -> !held.contains(i) && stiffness[i][i] > 0)
                .toArray();
        RealMatrix m = MatrixUtils.createRealMatrix(mass).getSubMatrix(free, free);
        RealMatrix k =
                MatrixUtils.createRealMatrix(stiffness).getSubMatrix(free, free).add(m.scalarMultiply(SHIFT));
        RealMatrix inverse = MatrixUtils.inverse(
                new CholeskyDecomposition(k.add(k.transpose()).scalarMultiply(0.5), 1e-9, 0).getL());
        RealMatrix reduced = inverse.multiply(m).multiply(inverse.transpose());
        return Arrays.stream(new EigenDecomposition(reduced.add(reduced.transpose())).getRealEigenvalues())
                .filter(value -> value > 0)
                .map(value -> 2 / value - SHIFT)
                .sorted()
                .toArray();
    }
}
