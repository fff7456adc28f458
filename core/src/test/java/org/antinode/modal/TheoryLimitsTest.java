package org.antinode.modal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.antinode.input.InputError;
import org.antinode.model.Attachment;
import org.antinode.model.End;
import org.antinode.model.Kind;
import org.antinode.model.Material;
import org.antinode.model.Member;
import org.antinode.model.Properties;
import org.antinode.model.Section;
import org.antinode.model.Segment;
import org.antinode.model.Theory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each richer theory tends to the simpler one, and meets closed forms at its edges. */
class TheoryLimitsTest {
    private static final Material STEEL = Material.of(200e9, 7850);
    private static final double PI2 = Math.PI * Math.PI;

    private static ModalResult solve(Member.Builder builder) {
        return ModalSolver.solve(builder.build(), ModeOptions.DEFAULT.withPoints(9));
    }

    private static void assertSameModes(Member.Builder expected, Member.Builder actual, double tolerance) {
        List<Mode> wanted = solve(expected).modes();
        List<Mode> got = solve(actual).modes();
        for (int i = 0; i < wanted.size(); i++) {
            assertEquals(1, got.get(i).omega() / wanted.get(i).omega(), tolerance);
            ModeShape shape = wanted.get(i).shape().orElseThrow();
            assertArrayEquals(
                    shape.values(Field.DISPLACEMENT),
                    got.get(i).shape().orElseThrow().values(Field.DISPLACEMENT),
                    100 * tolerance * shape.peak());
        }
    }

    private static Member.Builder beam(End left, End right, Segment segment) {
        return Member.builder(Kind.BEAM, left, right).segment(segment);
    }

    private static Segment unit() {
        return Segment.of(1, Properties.beam(1, 1));
    }

    @ParameterizedTest
    @EnumSource(End.class)
    void timoshenkoTendsToEulerBernoulli(End right) {
        Segment thin =
                Segment.of(1, Properties.beam(1, 1).withRotaryInertia(1e-14).withShearStiffness(1e14));
        assertSameModes(
                beam(End.FIXED, right, thin), beam(End.FIXED, right, thin).theory(Theory.TIMOSHENKO), 1e-10);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-8, 1e-14, 1e-20})
    void aTautBeamTendsToAString(double stiffness) {
        Member.Builder string = Member.builder(Kind.STRING, End.FIXED, End.FIXED)
                .tension(1)
                .segment(Segment.of(1, Properties.string(1)));
        Member.Builder taut = beam(End.FIXED, End.FIXED, Segment.of(1, Properties.beam(stiffness, 1)))
                .tension(1);
        assertSameModes(
                string.attach(new Attachment.Mass(0.3, 0.01)),
                taut.attach(new Attachment.Mass(0.3, 0.01)),
                3 * Math.sqrt(stiffness));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1 + 1e-12})
    void aTaperWithEqualEndsIsAUniformPiece(double ratio) {
        Segment tube = Segment.of(2, STEEL, new Section.Tube(0.2, 0.01));
        assertSameModes(
                beam(End.FIXED, End.FREE, tube).theory(Theory.TIMOSHENKO),
                beam(End.FIXED, End.FREE, tube.withTaperTo(new Section.Tube(0.2 * ratio, 0.01)))
                        .theory(Theory.TIMOSHENKO),
                1e-11);
    }

    @Test
    void theSharpestWedgeHasKirchhoffsFrequency() {
        Segment wedge = Segment.of(1, Material.of(12, 1), new Section.Rectangle(1, 1))
                .withTaperTo(new Section.Rectangle(1, 1e-6));
        assertEquals(
                5.315099, solve(beam(End.FIXED, End.FREE, wedge)).modes().get(0).omega(), 2e-5);
    }

    @Test
    void aTaperedRectangleInTorsionMatchesFineSteps() {
        Segment taper =
                Segment.of(1, STEEL, new Section.Rectangle(0.05, 0.02)).withTaperTo(new Section.Rectangle(0.02, 0.04));
        double[] stepped = new double[2];
        for (int pass = 0; pass < 2; pass++) {
            Member.Builder stairs = Member.builder(Kind.SHAFT, End.FIXED, End.FREE);
            for (int i = 0, steps = 400 << pass; i < steps; i++) {
                stairs.segment(Segment.of(1.0 / steps, taper.bodyAt((i + 0.5) / steps)));
            }
            stepped[pass] = solve(stairs).modes().get(0).omega();
        }
        double exact = solve(Member.builder(Kind.SHAFT, End.FIXED, End.FREE).segment(taper))
                .modes()
                .get(0)
                .omega();
        assertEquals(1, (4 * stepped[1] - stepped[0]) / 3 / exact, 1e-10);
    }

    @Test
    void aPinnedTimoshenkoBeamHasAModeOfPureShearAtItsCutOff() {
        Segment thick = Segment.of(1, Properties.beam(1, 1).withRotaryInertia(1).withShearStiffness(4));
        Member member =
                beam(End.PINNED, End.PINNED, thick).theory(Theory.TIMOSHENKO).build();
        Mode mode = ModalSolver.solve(member, ModeOptions.DEFAULT.withPoints(3).withNormalization(Normalization.PEAK))
                .modes()
                .get(0);
        assertEquals(2, mode.omega(), 1e-14);
        assertArrayEquals(new double[3], mode.shape().orElseThrow().values(Field.DISPLACEMENT), 1e-12);
        assertArrayEquals(new double[] {1, 1, 1}, mode.shape().orElseThrow().values(Field.SLOPE), 1e-12);
        assertEquals(0, mode.shape().orElseThrow().nodes().length);
    }

    @Test
    void aFreeBeamOnAFoundationBouncesAndRocksAtTheCutOff() {
        Member member = beam(End.FREE, End.FREE, unit().withFoundation(300)).build();
        MassProducts.assertOrthonormal(member, 6, 1e-9);
    }

    @Test
    void bucklingFactorsAreEulersAndEngessers() {
        assertEquals(
                PI2,
                solve(beam(End.SLIDING, End.SLIDING, unit()).tension(-1))
                        .bucklingFactor()
                        .orElseThrow(),
                1e-11);
        Segment soft = Segment.of(1, Properties.beam(1, 1).withRotaryInertia(0).withShearStiffness(20));
        assertEquals(
                PI2 / (1 + PI2 / 20),
                solve(beam(End.PINNED, End.PINNED, soft)
                                .theory(Theory.TIMOSHENKO)
                                .tension(-1))
                        .bucklingFactor()
                        .orElseThrow(),
                1e-11);
        assertEquals(
                OptionalDouble.empty(),
                solve(beam(End.FIXED, End.FREE, unit()).tension(1)).bucklingFactor());
    }

    @Test
    void aBeamThatCanTipOverBucklesUnderAnyCompression() {
        InputError error =
                assertThrows(InputError.class, () -> solve(beam(End.PINNED, End.FREE, unit().withTension(-1e-6))));
        assertEquals("segments[0].tension", error.path());
        assertTrue(error.reason().contains("any compression"));
    }
}
