package org.antinode.tuning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antinode.input.InputError;
import org.antinode.model.MaterialLibrary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Notes, strings and sounds, beyond the reference cases. */
class TuningTest {
    private static final Scale FIFTHS = new Scale(440, Temperament.PYTHAGOREAN);

    private static StringSpec steelE(double diameter) {
        return new StringSpec()
                .note(Note.parse("E5"))
                .length(0.328)
                .diameter(diameter)
                .material(MaterialLibrary.named("steel"));
    }

    @ParameterizedTest
    @CsvSource({"' b♭ 3', Bb3", "B#3, B#3", "cb4, Cb4", "F sharp 2, F#2", "Bbb0, Bbb0", "b4, B4"})
    void aNoteKeepsItsSpelling(String typed, String name) {
        assertEquals(name, Note.parse(typed).name());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "A", "4", "H4", "A#b4", "A10", "C-1", "440"})
    void whatIsNoNoteIsRefused(String typed) {
        assertThrows(InputError.class, () -> Note.parse(typed));
    }

    @Test
    void inPureFifthsASharpIsACommaAboveItsFlat() {
        double sharp = FIFTHS.frequency(Note.parse("A#3"));
        double flat = FIFTHS.frequency(Note.parse("Bb3"));
        assertEquals(531_441.0 / 524_288, sharp / flat, 1e-15);
        assertEquals("Bb3", FIFTHS.nearest(flat).name());
        assertEquals(440 * 8 / 27.0, FIFTHS.frequency(Note.parse("C3")), 1e-13);
    }

    @Test
    void fingeredNotesAreSpeltAsIntervals() {
        assertEquals(
                "Bb4 B4 C5 C#5 D5 D#5 E5 F5 F#5 G5 G#5 A5",
                IntStream.rangeClosed(1, 12)
                        .mapToObj(i -> Note.A4.raised(i).name())
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void stressDoesNotDependOnGauge() {
        double thin = steelE(0.2e-3).solve(Scale.CONCERT).stress().orElseThrow();
        assertEquals(thin, steelE(0.4e-3).solve(Scale.CONCERT).stress().orElseThrow(), 1e-6);
    }

    @Test
    void steelIsRatedAsMusicWireOfItsDiameter() {
        TunedString string = steelE(0.51e-3).solve(Scale.CONCERT);
        assertEquals(string.stress().orElseThrow() / 2410e6, string.load().orElseThrow(), 1e-14);
    }

    @Test
    void aMakersRatingIsAtConcertPitchWhateverTheSetIsTunedTo() {
        TunedString string = new StringSpec()
                .note(Note.A4)
                .length(0.328)
                .rated(55, Note.A4, 0.328)
                .solve(new Scale(415, Temperament.EQUAL));
        assertEquals(55 * Math.pow(415 / 440.0, 2), string.tension(), 1e-12);
        assertEquals(OptionalDouble.empty(), string.stress());
    }

    @Test
    void theChangeInTensionMendsThePitch() {
        TunedString string = steelE(0.26e-3).solve(Scale.CONCERT);
        TunedString slack = new StringSpec()
                .tension(70)
                .length(0.328)
                .massPerLength(string.massPerLength())
                .solve(Scale.CONCERT);
        assertEquals(string.tension() - 70, string.tensionToMend(slack.frequency()), 1e-12);
    }

    @Test
    void aCoreHeavierThanItsStringGetsAWarning() {
        TunedString string = new StringSpec()
                .note(Note.A4)
                .length(0.328)
                .massPerLength(0.66e-3)
                .core(0.5e-3)
                .material(MaterialLibrary.named("steel"))
                .solve(Scale.CONCERT);
        assertTrue(new StringSet(Scale.CONCERT, List.of(string))
                .warnings()
                .get(0)
                .message()
                .contains("lighter"));
    }

    @Test
    void soundsCannotClipAndHoldOnlyWhatCanBeHeard() {
        TunedString string = steelE(0.26e-3).solve(Scale.CONCERT);
        for (List<Partial> sound : List.of(
                Timbre.plucked(string), Timbre.held(9), Timbre.struck(new double[] {5, 50, 5e4}, new double[] {9, 1, 9
                }))) {
            assertEquals(1, sound.stream().mapToDouble(Partial::amplitude).sum(), 1e-14);
            assertTrue(sound.stream().allMatch(partial -> partial.hz() >= 20 && partial.hz() <= 20_000));
        }
        assertEquals(string.partial(7), Timbre.plucked(string).get(6).hz());
        assertEquals(List.of(), Timbre.pure(3));
    }
}
