package org.antinode.web.state;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.antinode.format.ModelReader;
import org.antinode.format.ResponseCalls;
import org.antinode.format.TuneCall;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;
import org.antinode.json.JsonPath;
import org.antinode.modal.Field;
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
        return omegas(example(title));
    }

    private static JsonObject example(String title) {
        return Example.all().stream()
                .filter(e -> e.title().equals(title))
                .findFirst()
                .orElseThrow()
                .document();
    }

    private static double estimateError(String title) {
        JsonObject document = example(title);
        return ResponseCalls.estimate(document, JsonPath.get(document, Cases.PATH + ".estimate"))
                .number("error", 0);
    }

    private static double[] firstShape(String title, int points) {
        return ModalSolver.solve(ModelReader.read(example(title)), ModeOptions.DEFAULT.withPoints(points))
                .modes()
                .get(0)
                .shape()
                .orElseThrow()
                .values(Field.DISPLACEMENT);
    }

    @Test
    void everySourcedResponseOfTheReferenceIsInTheMenu() throws IOException {
        List<Json> cases = ((JsonArray)
                        Json.parse(Files.readString(Path.of("../core/src/test/resources/reference/responses.json"))))
                .items();
        List<Json> sourced = cases.stream()
                .filter(each -> JsonPath.get(each, "source") != null)
                .toList();
        List<Example> examples = ResponseExamples.list().stream()
                .filter(e -> !e.title().equals("Tuned absorber"))
                .toList();
        assertEquals(sourced.size(), examples.size());
        for (int i = 0; i < sourced.size(); i++) {
            Json model = JsonPath.get(sourced.get(i), "args[0]");
            Json given = JsonPath.get(sourced.get(i), "args[1]");
            JsonObject document = examples.get(i).document();
            String title = examples.get(i).title();
            if (given instanceof JsonObject theCase) {
                JsonObject own = theCase.with("initial", JsonPath.get(document, Cases.PATH + ".motion.initial"))
                        .with("modeCount", JsonPath.get(document, Cases.PATH + ".motion.modeCount"));
                assertArrayEquals(history(model, theCase), history(document, own), 1e-12, title);
            } else {
                assertEquals(
                        ResponseCalls.estimate(model, given).number("error", 0), estimateError(title), 1e-10, title);
            }
        }
    }

    private static double[] history(Json model, Json theCase) {
        return ResponseCalls.timeResponse(model, theCase, share -> {})
                .objects("stations")
                .get(0)
                .numbers("displacement");
    }

    @Test
    void theErrorsThatTheEstimatesClaimHold() {
        assertEquals(0.04, estimateError("Quarter cosine on a cantilever"), 0.005);
        assertEquals(0.005, estimateError("Sine with a point mass"), 0.005);
        assertEquals(0.13, estimateError("Straight line on a bar with a spring"), 0.005);
        assertEquals(
                estimateError("Straight line on a bar with a spring"),
                estimateError("Straight line on a rod in torsion"),
                1e-9);
        assertEquals(0.11, estimateError("Parabola on a pinned beam"), 0.005);
    }

    @Test
    void theFiguresOfTheRealMembersHold() {
        assertEquals(1.06, omegas(example("Deep beam").with("theory", null))[0] / omegas("Deep beam")[0], 0.005);
        assertEquals(
                0.25,
                omegas("Column near buckling")[0]
                        / omegas(example("Column near buckling").with("tension", null))[0],
                0.005);
        assertEquals(6, omegas("Stay cable")[5] / omegas("Stay cable")[0], 0.01);
        double[] horn = firstShape("Ultrasonic horn", 2);
        assertTrue(Math.abs(horn[1]) > 2 * Math.abs(horn[0]));
        double[] pile = firstShape("Partly buried pile", 15);
        assertTrue(Math.abs(pile[5]) < 0.05 * Math.abs(pile[14]));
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
