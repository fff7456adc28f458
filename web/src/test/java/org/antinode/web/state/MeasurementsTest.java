package org.antinode.web.state;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antinode.format.DesignCalls;
import org.antinode.format.NumericInput;
import org.antinode.format.NumericInputs;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Typed frequencies, their pairing, and catching a tap. */
class MeasurementsTest {
    private static final double[] PREDICTED = {20, 126, 354};

    private static Measurements typed(String text) {
        return new Measurements(Sketch.object("hz", text));
    }

    private static List<Integer> modes(Measurements measured) {
        return measured.paired(PREDICTED).stream().map(Measurements.Row::mode).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "19.5 123",
                "19.5,123",
                "123, 19.5,",
                "19,5 123",
                "19,5;123",
                " 19.5 Hz\t0.123 kHz",
                "1170 rpm 123Hz 123"
            })
    void aListIsReadAsPeopleTypeIt(String text) {
        assertEquals(List.of(19.5, 123.0), typed(text).frequencies());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,500", "12 kg", "many", "0", "19 -4"})
    void whatCannotBeReadIsRefusedAtTheField(String text) {
        assertEquals(
                "view.case.measure.hz",
                assertThrows(InputError.class, typed(text)::frequencies).path());
    }

    @Test
    void aCorrectionTakesTheModeFromWhateverHadIt() {
        Measurements measured = typed("19.5 50 123");
        assertEquals(List.of(1, 0, 2), modes(measured));
        Measurements corrected = measured.withPair(measured.paired(PREDICTED), 50, 2);
        assertEquals(List.of(1, 2, 0), modes(corrected));
        assertEquals(
                List.of(1, 2, 0, 3),
                modes(new Measurements(corrected.json().with("hz", new Json.Text("19.5 50 123 345")))));
    }

    @Test
    void aCaptureKeepsFromJustBeforeTheTapUntilItHasRung() {
        TapCapture capture = new TapCapture(2);
        for (int i = 0; i < 30; i++) {
            capture.add(new double[] {0.005});
        }
        assertFalse(capture.hasHeardTap());
        for (int i = 0; !capture.isComplete(); i++) {
            capture.add(new double[] {i == 0 ? 0.1 : 0.02});
        }
        assertArrayEquals(
                new double[] {0.005, 0.1, 0.02, 0.02, 0.02, 0.02, 0.02, 0.02},
                capture.sound().numbers("samples"));
    }

    @Test
    void everyInputOfEveryExampleHasItsOwnNameAndAUsableSweep() {
        for (Example example : Example.all()) {
            if (Tab.of(example.document()) != Tab.TUNING) {
                Set<String> names = new HashSet<>();
                for (NumericInput input : new NumericInputs(example.document()).list(3)) {
                    Variation variation = new Variation(new Workspace(), example.document(), input);
                    JsonObject sweep = variation
                            .usualSweep()
                            .with("points", new Json.Num(3))
                            .with("count", new Json.Num(1));
                    List<JsonObject> points = DesignCalls.sweep(example.document(), sweep, share -> {})
                            .objects("points");
                    assertTrue(
                            points.stream().anyMatch(point -> point.get("reason") == null),
                            example.title() + ": " + sweep);
                    assertTrue(names.add(variation.name()), variation.name());
                }
            }
        }
    }
}
