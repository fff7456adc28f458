package org.antinode.response;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import org.antinode.formula.Formula;
import org.antinode.input.InputError;
import org.antinode.model.Attachment;
import org.antinode.model.End;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.model.Properties;
import org.antinode.model.Segment;
import org.antinode.model.Theory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rayleigh's estimate, beyond the reference cases. */
class EstimateTest {
    private static Member.Builder beam(End left, End right) {
        return Member.builder(Kind.BEAM, left, right)
                .segment(Segment.of(1, Properties.beam(1, 1).withRotaryInertia(0.01)));
    }

    @Test
    void everyAttachmentAndLoadIsCounted() {
        Member member = Member.builder(Kind.BEAM, End.FIXED, End.FREE)
                .theory(Theory.RAYLEIGH)
                .tension(3)
                .segment(Segment.of(1, Properties.beam(1, 1).withRotaryInertia(0.03))
                        .withFoundation(10))
                .attach(new Attachment.Mass(1, 2, 0.1))
                .attach(new Attachment.Spring(0.5, 16))
                .attach(new Attachment.RotationalSpring(1, 5))
                .attach(new Attachment.Absorber(1, 0.5, 100))
                .build();
        Estimate estimate = Estimate.of(member, Formula.parse("x^2"));
        assertEquals(4 + 4 + 2 + 1 + 20, estimate.stiffness(), 1e-10);
        assertEquals(0.2 + 0.04 + 2 + 0.4 + 0.5, estimate.mass(), 1e-11);
        assertTrue(estimate.error() > 0);
    }

    @Test
    void aCantileverIsAQuarterOfItsMassAtItsTip() {
        Estimate estimate = Estimate.of(beam(End.FIXED, End.FREE).build(), Formula.parse("5x^2(3 - x)"));
        assertEquals(33.0 / 140, estimate.equivalentAt(1).mass().orElseThrow(), 1e-13);
        assertEquals(3, estimate.equivalentAt(1).stiffness().orElseThrow(), 1e-12);
        assertEquals(0.25, estimate.equivalentAt(1).exactMass().orElseThrow(), 1e-13);
        assertEquals(OptionalDouble.empty(), estimate.equivalentAt(0).exactMass());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x | pinned right end
            x(1 - x) | support at 0.3 m
            x(1 - x) abs(x - 0.3) | slope jumps
            x(1 - x)(x - 0.3) sign(x - 0.5) | displacement jumps
            x^1.5 (1 - x)(x - 0.3) | finite energy
            0 | zero everywhere
            """)
    void aShapeThatBreaksAConditionIsRefused(String shape, String mention) {
        Member member =
                beam(End.PINNED, End.PINNED).attach(new Attachment.Support(0.3)).build();
        InputError error = assertThrows(InputError.class, () -> Estimate.of(member, Formula.parse(shape)));
        assertEquals("shape", error.path());
        assertTrue(error.reason().contains(mention), error.reason());
    }

    @Test
    void aKinkIsRightAtAHingeAndInAString() {
        Member hinged =
                beam(End.FIXED, End.FIXED).attach(new Attachment.Hinge(0.5)).build();
        assertEquals(
                Math.sqrt(320),
                Estimate.of(hinged, Formula.parse("min(x, 1 - x)^2")).omega(),
                1e-9);
        Member string = Member.builder(Kind.STRING, End.FIXED, End.FIXED)
                .tension(1)
                .segment(Segment.of(1, Properties.string(1)))
                .build();
        assertEquals(
                Math.sqrt(12),
                Estimate.of(string, Formula.parse("min(x/0.3, (1 - x)/0.7)")).omega() * Math.sqrt(0.21 * 4),
                1e-9);
    }
}
