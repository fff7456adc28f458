package org.antinode.modal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.antinode.model.Attachment;
import org.antinode.model.End;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.model.Properties;
import org.antinode.model.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Repeated frequencies, still members, mechanisms and massless parts. */
class DegenerateMembersTest {
    private static final double PI2 = Math.PI * Math.PI;

    private static Member.Builder beam(End left, End right, double length, double mass) {
        return Member.builder(Kind.BEAM, left, right).segment(Segment.of(length, Properties.beam(1, mass)));
    }

    private static ModalResult solve(Member.Builder builder) {
        return ModalSolver.solve(builder.build(), ModeOptions.DEFAULT.withPoints(5));
    }

    private static double[] displacement(Mode mode) {
        return mode.shape().orElseThrow().values(Field.DISPLACEMENT);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e5, 1e9, 1e12, 1e14, 1e16, 1e18, 1e25})
    void spansJoinedByNearClampsHaveOrthogonalShapes(double stiffness) {
        Member.Builder beam = beam(End.FIXED, End.FIXED, 5, 1);
        for (int i = 1; i < 5; i++) {
            beam.attach(new Attachment.Support(i)).attach(new Attachment.RotationalSpring(i, stiffness));
        }
        MassProducts.assertOrthonormal(beam.build(), 12, 1e-9);
    }

    @Test
    void equalAbsorbersAtOnePointSwingAgainstEachOtherOnAStillBeam() {
        Member.Builder beam = beam(End.PINNED, End.PINNED, 1, 1);
        for (int i = 0; i < 3; i++) {
            beam.attach(new Attachment.Absorber(0.3, 0.1, 40));
        }
        List<Mode> alone = solve(beam).modes().stream()
                .filter(m -> Math.abs(m.omega() - 20) < 1e-12)
                .toList();
        assertEquals(2, alone.size());
        for (Mode mode : alone) {
            assertArrayEquals(new double[5], displacement(mode));
            assertEquals(0, mode.shape().orElseThrow().nodes().length);
        }
        MassProducts.assertOrthonormal(beam.build(), 6, 1e-10);
    }

    @Test
    void anAbsorberOnASupportVibratesAloneEvenWhenTunedToTheBeam() {
        Member member = beam(End.PINNED, End.PINNED, 1, 1)
                .attach(new Attachment.Absorber(0, 4, 4 * PI2 * PI2))
                .build();
        List<ModeShape> still =
                ModalSolver.solve(member, ModeOptions.DEFAULT.withNormalization(Normalization.PEAK)).modes().stream()
                        .filter(mode -> displacement(mode)[40] == 0)
                        .map(mode -> mode.shape().orElseThrow())
                        .toList();
        assertEquals(1, still.size());
        assertArrayEquals(new double[] {1}, still.get(0).absorbers());
        assertEquals(4, still.get(0).effectiveMass(), 1e-14);
    }

    @Test
    void anAbsorberTunedToTheProppedBeamHoldsItsPointStill() {
        // The symmetric mode of two equal pinned spans is that of a fixed-pinned one: βL = 3.9266.
        double lambda = Math.pow(3.926602312047919, 4);
        Member.Builder beam = beam(End.PINNED, End.PINNED, 2, 1).attach(new Attachment.Absorber(1, 0.5, 0.5 * lambda));
        Mode mode = solve(beam).modes().get(2);
        assertEquals(Math.sqrt(lambda), mode.omega(), 1e-12);
        assertEquals(0, displacement(mode)[2], 1e-13);
        assertArrayEquals(new double[] {1}, mode.shape().orElseThrow().nodes(), 1e-7);
        MassProducts.assertOrthonormal(beam.build(), 6, 1e-10);
    }

    @Test
    void aTinyAbsorberStillMovesAStiffBeam() {
        Mode mode = solve(beam(End.FIXED, End.FREE, 1, 1).attach(new Attachment.Absorber(1, 1e-12, 1e-20)))
                .modes()
                .get(0);
        assertEquals(1e6 * 1e-20 / 3, displacement(mode)[4], 1e-22);
    }

    @Test
    void rigidModesAreTranslationThenRotationThenMechanisms() {
        List<Mode> rigid = solve(beam(End.FREE, End.FREE, 1, 1).attach(new Attachment.Hinge(0.5)))
                .rigidModes();
        double r = Math.sqrt(3);
        assertEquals(3, rigid.size());
        assertArrayEquals(new double[] {1, 1, 1, 1, 1}, displacement(rigid.get(0)), 1e-14);
        assertArrayEquals(new double[] {r, r / 2, 0, -r / 2, -r}, displacement(rigid.get(1)), 1e-14);
        assertArrayEquals(new double[] {r, 0, -r, 0, r}, displacement(rigid.get(2)), 1e-14);
    }

    @Test
    void aMasslessBeamThatCanTurnAboutItsOnlyMassStillBounces() {
        ModalResult result = solve(beam(End.FREE, End.FREE, 1, 0)
                .attach(new Attachment.Mass(0.4, 2))
                .attach(new Attachment.Spring(0.4, 18)));
        assertEquals(0, result.rigidModes().size());
        assertEquals(1, result.modes().size());
        assertEquals(3, result.modes().get(0).omega(), 1e-14);
        assertTrue(result.warnings().get(0).message().contains("neither mass nor stiffness"));
    }

    @Test
    void masslessLinksDanglingFromATipChangeNoFrequency() {
        ModalResult result = solve(beam(End.FIXED, End.FREE, 1, 1)
                .segment(Segment.of(1, Properties.beam(1, 0)))
                .attach(new Attachment.Hinge(1))
                .attach(new Attachment.Hinge(1.5)));
        assertEquals(0, result.rigidModes().size());
        assertEquals(3.516015268500151, result.modes().get(0).omega(), 1e-13);
    }

    @Test
    void aMassOnASupportOfAMasslessBeamHasNoMode() {
        ModalResult result = solve(beam(End.FIXED, End.FREE, 1, 0).attach(new Attachment.Mass(0, 1)));
        assertEquals(List.of(), result.modes());
        assertEquals("count", result.warnings().get(0).path());
    }

    @Test
    void rotaryInertiaAloneVibrates() {
        ModalResult result = solve(beam(End.SLIDING, End.FREE, 2, 0).attach(new Attachment.Mass(2, 0, 0.125)));
        assertEquals(1, result.modes().size());
        assertEquals(2, result.modes().get(0).omega(), 1e-14);
    }

    @Test
    void aHingeAtAFixedEndPinsIt() {
        ModalResult result = solve(
                beam(End.FIXED, End.FIXED, 1, 1).attach(new Attachment.Hinge(0)).attach(new Attachment.Hinge(1)));
        assertEquals(PI2, result.modes().get(0).omega(), 1e-13);
        assertEquals(2, result.warnings().size());
    }

    @Test
    void aVeryShortSoftSegmentActsAsARotationalSpring() {
        Member.Builder viaSegment = Member.builder(Kind.BEAM, End.FREE, End.FIXED)
                .segment(Segment.of(1, Properties.beam(1, 1)))
                .segment(Segment.of(1e-11, Properties.beam(2e-11, 0)));
        Member.Builder viaSpring = beam(End.FREE, End.PINNED, 1, 1).attach(new Attachment.RotationalSpring(1, 2));
        assertEquals(
                solve(viaSpring).modes().get(0).omega(),
                solve(viaSegment).modes().get(0).omega(),
                1e-10);
    }

    @Test
    void aSupportIsANode() {
        ModalResult result = solve(beam(End.PINNED, End.PINNED, 2, 1).attach(new Attachment.Support(1)));
        assertArrayEquals(
                new double[] {1}, result.modes().get(1).shape().orElseThrow().nodes());
        assertArrayEquals(
                new double[] {0.5, 1, 1.5},
                result.modes().get(2).shape().orElseThrow().nodes(),
                1e-13);
    }

    @Test
    void mode1000HasItsNodesWhereTheSineHas() {
        Mode mode = ModalSolver.solve(
                        beam(End.PINNED, End.PINNED, 1, 1).build(),
                        ModeOptions.DEFAULT.withFirst(1000).withCount(1))
                .modes()
                .get(0);
        assertEquals(1000, mode.number());
        double[] expected =
                IntStream.range(1, 1000).mapToDouble(i -> i / 1000.0).toArray();
        assertArrayEquals(expected, mode.shape().orElseThrow().nodes(), 1e-13);
    }
}
