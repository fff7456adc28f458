package org.antinode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.antinode.modal.ModalSolver;
import org.antinode.modal.ModeOptions;
import org.antinode.model.Attachment;
import org.antinode.model.End;
import org.antinode.model.Kind;
import org.antinode.model.MaterialLibrary;
import org.antinode.model.Member;
import org.antinode.model.Section;
import org.antinode.model.Segment;
import org.junit.jupiter.api.Test;

/** The README's example is this code. */
class ReadmeTest {
    @Test
    void theExampleGivesTheFrequencyThatItStates() {
        Member beam = Member.builder(Kind.BEAM, End.FIXED, End.FREE)
                .segment(Segment.of(1.2, MaterialLibrary.named("steel"), new Section.Rectangle(0.04, 0.006)))
                .attach(new Attachment.Mass(1.2, 0.25))
                .build();
        double hz = ModalSolver.solve(beam, ModeOptions.DEFAULT).modes().get(0).hz();
        assertEquals(2.8248, hz, 5e-5);
    }

    @Test
    void theReadmeHoldsThatVeryCode() throws IOException {
        String example =
                Files.readString(Path.of("../README.md")).split("```java")[1].split("// 2.8248")[0];
        String source = Files.readString(Path.of("src/test/java/org/antinode/ReadmeTest.java"));
        assertTrue(source.replaceAll("\\s", "").contains(example.replaceAll("\\s", "")));
    }
}
