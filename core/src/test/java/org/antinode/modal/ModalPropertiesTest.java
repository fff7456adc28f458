package org.antinode.modal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antinode.model.Attachment;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every member, tried on seeded random ones. */
class ModalPropertiesTest {
    private static final int MODES = 8;
    private static final ModeOptions FREQUENCIES =
            ModeOptions.DEFAULT.withCount(MODES).withPoints(0);

    static IntStream seeds() {
        return IntStream.range(0, 140);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void shapesAreOrthonormalInMass(int seed) {
        MassProducts.assertOrthonormal(RandomMember.draw(seed).build(), MODES, 1e-10);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aMirrorImageHasTheSameFrequencies(int seed) {
        RandomMember member = RandomMember.draw(seed);
        assertProportional(omegas(member), omegas(member.mirrored()), 1);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void frequenciesScaleWithSizeStiffnessAndMass(int seed) {
        RandomMember member = RandomMember.draw(seed);
        double length = Math.pow(10, seed % 13 - 8);
        double stiffness = Math.pow(7, seed % 29 - 14);
        double mass = Math.pow(3, seed % 31 - 20);
        double factor = Math.sqrt(stiffness / mass) / Math.pow(length, member.kind() == Kind.BEAM ? 2 : 1);
        assertProportional(omegas(member), omegas(member.scaled(length, stiffness, mass)), factor);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void splittingASegmentChangesNothing(int seed) {
        RandomMember member = RandomMember.draw(seed);
        double share = seed % 3 == 0 ? 1e-9 : 0.37;
        RandomMember split = member.withParts(member.parts().stream()
                .flatMap(p -> Stream.of(p.between(0, share, member.kind()), p.between(share, 1, member.kind())))
                .toList());
        assertProportional(omegas(member), omegas(split), 1);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void addedMassNeverRaisesAFrequency(int seed) {
        RandomMember member = RandomMember.draw(seed);
        double at = member.length() * new Random(seed).nextDouble();
        double[] before = omegas(member);
        double[] after = omegas(
                member.plus(member.kind() == Kind.SHAFT ? new Attachment.Disc(at, 0.2) : new Attachment.Mass(at, 0.2)));
        for (int i = 0; i < before.length; i++) {
            assertTrue(after[i] <= before[i] * (1 + 1e-12), "mode " + i + " rose");
            assertTrue(i == 0 || after[i] >= before[i - 1] * (1 - 1e-12), "mode " + i + " fell past its neighbour");
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void effectiveMassesNeverSumPastTheTotal(int seed) {
        ModalResult result = ModalSolver.solve(
                RandomMember.draw(seed).build(),
                ModeOptions.DEFAULT.withCount(40).withPoints(2));
        double sum = Stream.concat(result.rigidModes().stream(), result.modes().stream())
                .mapToDouble(mode -> mode.shape().orElseThrow().effectiveMass())
                .sum();
        assertTrue(sum > 0 && sum <= result.totalMass() * (1 + 1e-12), sum + " of " + result.totalMass());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void finiteElementsConvergeOnTheFrequenciesFromAbove(int seed) {
        RandomMember member = RandomMember.draw(seed);
        double[] exact = omegas(member);
        double[] elements = FiniteElements.eigenvalues(member, (int) Math.ceil(2.5 / member.length()));
        for (int i = 0; i < exact.length - 2; i++) {
            double lambda = exact[i] * exact[i];
            assertEquals(lambda, elements[i], 1e-5 * lambda + 1e-6, "mode " + i);
            assertTrue(elements[i] >= lambda * (1 - 1e-8) - 1e-6, "mode " + i);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theNodesAreAllTheZerosAndTheFirstLobeIsPositive(int seed) {
        Member member = RandomMember.draw(seed).build();
        ModeOptions options = ModeOptions.DEFAULT.withCount(MODES).withNormalization(Normalization.PEAK);
        ModalResult result = ModalSolver.solve(member, options.withPoints(2000));
        double[] x = result.x();
        for (Mode mode : result.modes()) {
            double[] nodes = mode.shape().orElseThrow().nodes();
            double[] w = mode.shape().orElseThrow().values(Field.DISPLACEMENT);
            double peak = Arrays.stream(w).map(Math::abs).max().orElseThrow();
            assertTrue(peak == 0 || (peak > 0.98 && peak <= 1 + 1e-12), "peak " + peak);
            for (int i = 1; i < w.length; i++) {
                double from = x[i - 1];
                double to = x[i];
                assertTrue(
                        w[i - 1] * w[i] >= 0 || Arrays.stream(nodes).anyMatch(n -> n >= from && n <= to), "at " + to);
            }
            int first = IntStream.range(0, w.length)
                    .filter(i -> w[i] != 0)
                    .findFirst()
                    .orElse(0);
            assertTrue(w[first] >= 0 || (nodes.length > 0 && nodes[0] < x[first]), "first lobe");
            Mode again = ModalSolver.solve(member, options.withPositions(nodes))
                    .modes()
                    .get(mode.number() - 1);
            assertArrayEquals(
                    new double[nodes.length], again.shape().orElseThrow().values(Field.DISPLACEMENT), 1e-10);
        }
    }

    /** With a zero for each rigid-body mode. */
    private static double[] omegas(RandomMember member) {
        ModalResult result = ModalSolver.solve(member.build(), FREQUENCIES);
        return Stream.concat(result.rigidModes().stream(), result.modes().stream())
                .mapToDouble(Mode::omega)
                .toArray();
    }

    private static void assertProportional(double[] expected, double[] actual, double factor) {
        assertEquals(expected.length, actual.length);
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], actual[i] / factor, 1e-12 * expected[i], "mode " + i);
        }
    }
}
