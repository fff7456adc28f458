package org.antinode.web.state;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.antinode.format.ModelReader;
import org.antinode.format.TuneCall;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonPath;
import org.antinode.modal.ModalSolver;
import org.antinode.modal.Mode;
import org.antinode.modal.ModeOptions;
import org.junit.jupiter.api.Test;

/** The examples are the published ones, and their notes are true. */
class ExamplesTest {
    private static double[] omegas(Json model) {
        return ModalSolver.solve(ModelReader.read(model), ModeOptions.DEFAULT.withPoints(0)).modes().stream()
                .mapToDouble(Mode::omega)
                .toArray();
    }

    private static double[] omegas(String title) {
        return omegas(Example.all().stream()
                .filter(e -> e.title().equals(title))
                .findFirst()
                .orElseThrow()
                .document());
    }

    @Test
    void everyWorkedExampleOfTheReferenceIsInTheMenu() throws IOException {
        List<Json> cases = ((JsonArray)
                        Json.parse(Files.readString(Path.of("../core/src/test/resources/reference/textbook.json"))))
                .items();
        List<Example> examples = TextbookExamples.list();
        assertEquals(cases.size(), examples.size());
        for (int i = 0; i < cases.size(); i++) {
            double[] expected = omegas(JsonPath.get(cases.get(i), "args[0]"));
            assertArrayEquals(
                    expected,
                    omegas(examples.get(i).document()),
                    1e-10 * expected[0],
                    examples.get(i).title());
        }
    }

    @Test
    void everyExampleSurvivesItsLink() {
        for (Example example : Example.all()) {
            assertEquals(example.document(), Link.read(Link.of(example.document())));
        }
    }

    @Test
    void theClassroomQuestionsAreThoseOfTheReference() throws IOException {
        List<Json> cases = ((JsonArray)
                        Json.parse(Files.readString(Path.of("../core/src/test/resources/reference/tuning.json"))))
                .items();
        for (int i = 0; i < 2; i++) {
            assertEquals(
                    TuneCall.run(JsonPath.get(cases.get(i), "args[0]")),
                    TuneCall.run(TuningExamples.list().get(i).document()));
        }
    }

    @Test
    void theFiguresInTheNotesHold() {
        assertEquals(3, omegas("Xylophone bar")[1] / omegas("Xylophone bar")[0], 0.01);
        assertEquals(2.27, omegas("Steel pipe, fixed")[0] / omegas("Steel pipe, pinned")[0], 0.005);
        assertEquals(1.09, omegas("Bar with an end spring")[0] / (Math.PI / 2 * Math.sqrt(20e9 / 7800)), 0.005);
        assertTrue(omegas("Steel pipe, pinned")[0] < 2 * Math.PI * 4);
    }
}
