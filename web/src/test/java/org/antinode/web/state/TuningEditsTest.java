package org.antinode.web.state;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.antinode.format.ModelReader;
import org.antinode.format.TuningReader;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.json.JsonPath;
import org.antinode.modal.ModalSolver;
import org.antinode.modal.ModeOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Changing the unknown or a string's make loses nothing. */
class TuningEditsTest {
    private static final List<Unknown> UNKNOWNS =
            List.of(Unknown.TENSION, Unknown.GAUGE, Unknown.PITCH, Unknown.LENGTH);

    static List<Preset> presets() {
        return Preset.all();
    }

    private static TuningEdits edits(JsonObject document) {
        return new TuningEdits(document, TuningReader.read(document));
    }

    private static double[] values(JsonObject document) {
        return TuningReader.read(document).strings().stream()
                .flatMap(s -> Stream.of(s.frequency(), s.length(), s.tension(), s.massPerLength()))
                .mapToDouble(Math::log)
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("presets")
    void anyRunOfUnknownsKeepsEveryValue(Preset preset) {
        JsonObject start = preset.applyTo(Tab.TUNING.firstDocument());
        JsonObject document = start;
        Random random = new Random(1);
        for (int step = 0; step < 40; step++) {
            Unknown unknown = UNKNOWNS.get(random.nextInt(UNKNOWNS.size()));
            document = edits(document).finding(unknown);
            assertEquals(unknown, Unknown.of(document));
            assertArrayEquals(values(start), values(document), 1e-12);
            JsonObject longer =
                    JsonPath.with(document, "strings[9]", edits(document).nextString());
            assertEquals(unknown, Unknown.of(longer));
            assertEquals(values(start).length + 4, values(longer).length);
        }
    }

    @Test
    void aStringKeepsItsMassThroughEveryMake() {
        JsonObject start = Tab.TUNING.firstDocument().with("a4", new Json.Num(415));
        JsonObject rated = JsonPath.with(start, "strings[0]", edits(start).asWound(0, true));
        JsonObject gut = JsonPath.with(rated, "strings[0]", edits(rated).asPlain(0, new Json.Text("gut"), 1300));
        JsonObject wound = JsonPath.with(gut, "strings[0]", edits(gut).asWound(0, false));
        for (JsonObject document : List.of(rated, gut, wound)) {
            assertArrayEquals(values(start), values(document), 1e-12);
        }
    }

    @ParameterizedTest
    @MethodSource("presets")
    void aStringOpenedAsAMemberHasItsPitch(Preset preset) {
        JsonObject document = preset.applyTo(Tab.TUNING.firstDocument());
        for (int i = 0; i < preset.strings().size(); i++) {
            double hz = ModalSolver.solve(ModelReader.read(edits(document).asMember(i)), ModeOptions.DEFAULT)
                    .modes()
                    .get(0)
                    .hz();
            assertEquals(TuningReader.read(document).strings().get(i).frequency(), hz, 1e-10);
        }
    }
}
