package org.antinode.modal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antinode.model.Attachment;
import org.antinode.model.Coefficients;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.numeric.Gauss;

/** The mass inner products of a member's shapes, worked out from their samples alone. */
final class MassProducts {
    private static final int CELLS_PER_STRETCH = 6;

    private MassProducts() {}

    /** Asserts that the rigid-body modes and the first elastic ones are orthonormal, with the right participation. */
    static void assertOrthonormal(Member member, int count, double tolerance) {
        List<double[]> points = new ArrayList<>(); // position, mass, rotary inertia
        addQuadrature(member, points);
        List<Double> absorberMasses = new ArrayList<>();
        for (Attachment attachment : member.attachments()) {
            if (attachment instanceof Attachment.Mass a) {
                points.add(new double[] {a.at(), a.mass(), a.inertia()});
            } else if (attachment instanceof Attachment.Disc a) {
                points.add(new double[] {a.at(), a.inertia(), 0});
            } else if (attachment instanceof Attachment.Absorber a) {
                absorberMasses.add(a.mass());
            }
        }
        ModalResult result = ModalSolver.solve(
                member,
                ModeOptions.DEFAULT
                        .withCount(count)
                        .withPositions(points.stream().mapToDouble(p -> p[0]).toArray()));
        List<double[]> weighted = new ArrayList<>();
        for (Mode mode : Stream.concat(result.rigidModes().stream(), result.modes().stream())
                .toList()) {
            ModeShape shape = mode.shape().orElseThrow();
            double[] w = shape.values(Field.DISPLACEMENT);
            double[] slope = member.kind() == Kind.BEAM ? shape.values(Field.SLOPE) : w;
            double[] vector = new double[2 * w.length + absorberMasses.size()];
            double participation = 0;
            for (int i = 0; i < w.length; i++) {
                vector[2 * i] = w[i] * Math.sqrt(points.get(i)[1]);
                vector[2 * i + 1] = slope[i] * Math.sqrt(points.get(i)[2]);
                participation += w[i] * points.get(i)[1];
            }
            for (int a = 0; a < absorberMasses.size(); a++) {
                vector[2 * w.length + a] = shape.absorbers()[a] * Math.sqrt(absorberMasses.get(a));
                participation += shape.absorbers()[a] * absorberMasses.get(a);
            }
            assertEquals(participation, shape.participation(), tolerance * Math.sqrt(result.totalMass()));
            weighted.add(vector);
            for (int other = 0; other < weighted.size(); other++) {
                double[] v = weighted.get(other);
                double product = IntStream.range(0, v.length)
                        .mapToDouble(i -> v[i] * vector[i])
                        .sum();
                assertEquals(
                        v == vector ? 1 : 0, product, tolerance, "shapes " + other + " and " + (weighted.size() - 1));
            }
        }
    }

    private static void addQuadrature(Member member, List<double[]> points) {
        for (int s = 0; s < member.segments().size(); s++) {
            double start = member.axis().start(s);
            double end = member.axis().start(s + 1);
            TreeSet<Double> cuts = new TreeSet<>(List.of(start, end));
            member.attachments().stream()
                    .map(Attachment::at)
                    .filter(x -> x > start && x < end)
                    .forEach(cuts::add);
            for (double from : cuts.headSet(end)) {
                double cell = (cuts.higher(from) - from) / CELLS_PER_STRETCH;
                for (int i = 0; i < CELLS_PER_STRETCH * Gauss.COUNT; i++) {
                    int g = i % Gauss.COUNT;
                    double x = from + cell * (i / Gauss.COUNT + Gauss.point(g));
                    Coefficients c = member.coefficients(s, member.axis().share(s, x));
                    points.add(new double[] {
                        x, cell * Gauss.weight(g) * c.mass(), cell * Gauss.weight(g) * c.rotaryInertia()
                    });
                }
            }
        }
    }
}
