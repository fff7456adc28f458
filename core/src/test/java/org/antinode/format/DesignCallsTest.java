package org.antinode.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.json.JsonPath;
import org.antinode.modal.Determinant;
import org.antinode.modal.ModalSolver;
import org.antinode.modal.Mode;
import org.antinode.modal.ModeOptions;
import org.antinode.modal.RandomMember;
import org.antinode.model.Member;
import org.antinode.units.Decimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Solving for an input, sweeps and fits, through their documents. */
class DesignCallsTest {
    private static final String RULER =
            "{'length':0.3,'material':'steel','section':{'shape':'rectangle','width':0.025,'height':0.001}}";

    private static JsonObject json(String text) {
        return (JsonObject) Json.parse(text.replace('\'', '"'));
    }

    private static JsonObject beam(String left, String right, String more) {
        return json(
                "{'kind':'beam','left':'" + left + "','right':'" + right + "','segments':[" + RULER + "]" + more + "}");
    }

    private static double hz(Json model, int mode) {
        return ModalSolver.solve(
                        ModelReader.read(model),
                        ModeOptions.DEFAULT.withCount(mode).withPoints(0))
                .modes()
                .get(mode - 1)
                .hz();
    }

    private static JsonObject solve(Json model, String vary, int mode, double hz) {
        return DesignCalls.solveFor(
                model, json("{'vary':'" + vary + "','mode':" + mode + ",'hz':" + hz + "}"), share -> {});
    }

    private static String refusal(Json model, String vary, int mode, double hz) {
        return assertThrows(InputError.class, () -> solve(model, vary, mode, hz))
                .getMessage();
    }

    private static void assertSays(String message, String words) {
        assertTrue(message.contains(words), message);
    }

    private static List<JsonObject> sweep(Json model, String request) {
        return DesignCalls.sweep(model, json(request), share -> {}).objects("points");
    }

    private static JsonObject fit(Json model, String vary, Json truth, int... modes) {
        String pairs = Arrays.stream(modes)
                .mapToObj(m -> "{'mode':" + m + ",'hz':" + hz(truth, m) + "}")
                .collect(Collectors.joining(","));
        return DesignCalls.fit(model, json("{'vary':'" + vary + "','measured':[" + pairs + "]}"), share -> {});
    }

    static Stream<JsonObject> members() {
        String tube =
                "{'length':1,'material':{'E':7e10,'density':2700},'section':{'shape':'tube','diameter':0.05,'wall':0.004}}";
        return Stream.of(
                beam(
                        "fixed",
                        "free",
                        ",'attachments':[{'type':'mass','at':'right','mass':'5 g'},{'type':'spring','at':0.2,'stiffness':30},"
                                + "{'type':'absorber','at':'40%','mass':0.004,'stiffness':200}]"),
                json("{'kind':'beam','theory':'timoshenko','left':'pinned','right':'fixed','tension':-900,'segments':["
                        + tube + "," + tube + "]}"),
                json("{'kind':'shaft','left':'fixed','right':'free','segments':[" + tube
                        + "],'attachments':[{'type':'disc','at':'right','inertia':1e-3},"
                        + "{'type':'spring','at':0.5,'stiffness':1e6,'radius':0.1}]}"),
                json(
                        "{'KIND':'string','left':'fixed','right':'fixed','Tension':'70 N','Segments':[{'Length':0.65,'Properties':{'massperlength':4e-4}}]}"),
                json("{'kind':'bar','left':'free','right':'free','segments':[{'length':0.2,'material':'titanium',"
                        + "'section':{'shape':'circle','diameter':0.04},'sectionEnd':{'diameter':0.02}}]}"));
    }

    @ParameterizedTest
    @MethodSource("members")
    void everyInputCanBeSolvedFor(JsonObject model) {
        for (NumericInput input : new NumericInputs(model).list(10)) {
            double moved = input.present() == 0 ? 0.3 * input.typical() : input.present() * 0.87;
            double wanted = hz(input.with(model, new Json.Num(moved)), 2);
            JsonObject answer = solve(model, input.path(), 2, wanted);
            assertEquals(wanted, hz(answer.get("model"), 2), 1e-10 * wanted, input.path());
            double distance = Math.abs(answer.number("value", 0) - input.present());
            assertTrue(distance <= Math.abs(moved - input.present()) * (1 + 1e-5), input.path());
        }
    }

    @ParameterizedTest
    @CsvSource({"0.02,0.06", "0.14,0.06", "0.16,0.24", "0.3,0.24"})
    void ofTwoAnswersTheNearerIsGiven(double start, double nearer) {
        String mass = ",'attachments':[{'type':'mass','mass':0.05,'at':";
        double wanted = hz(beam("pinned", "pinned", mass + "0.06}]"), 1);
        assertEquals(
                nearer,
                solve(beam("pinned", "pinned", mass + start + "}]"), "attachments[0].at", 1, wanted)
                        .number("value", 0),
                1e-10);
    }

    @Test
    void aTargetJustUnderATopBetweenSamplesIsFound() {
        String support = ",'attachments':[{'type':'support','at':";
        double top = hz(beam("pinned", "pinned", support + "0.15}]"), 1);
        JsonObject model = beam("pinned", "pinned", support + "0.071}]");
        assertEquals(
                0.15, solve(model, "attachments[0].at", 1, top * (1 - 1e-8)).number("value", 0), 1e-4);
        assertSays(refusal(model, "attachments[0].at", 1, top * 1.0001), "to " + Decimal.compact(top, 6) + " Hz");
    }

    @Test
    void theSearchRunsUpToBucklingAndBackFromBeyondIt() {
        JsonObject column = beam("pinned", "pinned", "");
        double euler = Math.PI * Math.PI * ModelReader.read(column).stiffness(0) / 0.09;
        double expected = -euler * (1 - Math.pow(0.5 / hz(column, 1), 2));
        assertEquals(expected, solve(column, "tension", 1, 0.5).number("value", 0), 1e-9 * euler);
        assertEquals(
                expected,
                solve(beam("pinned", "pinned", ",'tension':-500"), "tension", 1, 0.5)
                        .number("value", 0),
                1e-9 * euler);
    }

    @Test
    void refusalsSayWhatCanBeReached() {
        JsonObject cantilever = beam("fixed", "free", ",'attachments':[{'type':'spring','at':'right','stiffness':10}]");
        assertSays(refusal(cantilever, "attachments[0].stiffness", 1, 100), "from 9.05979 to 39.7284 Hz");
        assertSays(refusal(beam("fixed", "free", ""), "segments[0].section.width", 1, 10), "leaves it at 9.05979 Hz");
        assertSays(
                refusal(cantilever, "segments[0].lenght", 1, 10),
                "vary: Unknown input “segments[0].lenght”. Use one of: segments[0].length");
        assertSays(refusal(cantilever, "attachments[4].at", 1, 10), "vary:");
        assertSays(refusal(cantilever, "tension", 0, 10), "mode:");
        assertSays(refusal(cantilever, "tension", 1, -10), "hz:");
    }

    @Test
    void aMassLeftBehindByTheLengthIsPointedOut() {
        JsonObject model = beam("fixed", "free", ",'attachments':[{'type':'mass','at':'300 mm','mass':0.01}]");
        assertEquals(
                "attachments[0].at",
                solve(model, "segments[0].length", 1, 5)
                        .objects("warnings")
                        .get(0)
                        .text("path", ""));
    }

    @Test
    void aSweepHasGapsWithTheirReason() {
        List<JsonObject> points = sweep(
                beam("pinned", "pinned", ""), "{'vary':'tension','from':-100,'to':'0.1 kN','points':5,'count':2}");
        assertEquals(
                List.of(0, 0, 2, 2, 2),
                points.stream().map(point -> point.numbers("hz").length).toList());
        assertTrue(points.get(1).text("reason", "").contains("buckles at a compression of 45.69"));
        assertEquals(
                hz(beam("pinned", "pinned", ",'tension':50"), 2), points.get(3).numbers("hz")[1], 1e-10);
    }

    @Test
    void aRefinedSweepClosesACrossingAndKeepsAVeeringOpen() {
        double[] gaps = Stream.of("0.15", "0.152")
                .map(at -> beam("pinned", "pinned", ",'attachments':[{'type':'spring','stiffness':1,'at':" + at + "}]"))
                .map(
                        model -> sweep(
                                model,
                                "{'vary':'attachments[0].stiffness','from':100,'to':1e6,'scale':'log','points':41,'count':2,'refine':true}"))
                .mapToDouble(points -> points.stream()
                        .mapToDouble(p -> p.numbers("hz")[1] / p.numbers("hz")[0] - 1)
                        .min()
                        .orElseThrow())
                .toArray();
        assertEquals(0, gaps[0], 2e-4);
        assertTrue(gaps[1] > 0.01, "gap " + gaps[1]);
    }

    @Test
    void aModeThatBecomesRigidKeepsItsCurve() {
        JsonObject model = beam("pinned", "free", ",'attachments':[{'type':'spring','at':'right','stiffness':1}]");
        List<JsonObject> points =
                sweep(model, "{'vary':'attachments[0].stiffness','from':0,'to':1e-3,'points':2,'count':2}");
        assertArrayEquals(points.get(1).numbers("hz"), points.get(0).numbers("hz"), 0.1);
    }

    @Test
    void aFitFindsTheModulusAndAClampsStiffness() {
        JsonObject model = beam("fixed", "free", "");
        JsonObject softer = JsonPath.with(model, "segments[0].material", json("{'E':1.83e11,'density':7850}"));
        assertEquals(
                1.83e11, fit(model, "segments[0].material.E", softer, 1, 2, 4).number("value", 0), 1e3);
        JsonObject loose =
                beam("pinned", "free", ",'attachments':[{'type':'rotationalSpring','at':'left','stiffness':25}]");
        JsonObject fit = fit(model, "left.stiffness", loose, 1, 2, 3);
        assertEquals(25, fit.number("value", 0), 1e-6);
        assertEquals(hz(loose, 3), hz(fit.get("model"), 3), 1e-6);
        assertTrue(fit(model, "segments[0].material.E", loose, 1, 2, 3).number("misfit", 0) > 0.005);
    }

    @Test
    void aFitThatCannotWorkSaysSo() {
        JsonObject model = beam("fixed", "free", "");
        JsonObject stiffer = beam("fixed", "free", ",'tension':1");
        assertTrue(assertThrows(InputError.class, () -> fit(model, "left.stiffness", stiffer, 1))
                .reason()
                .contains("without end"));
        assertTrue(assertThrows(InputError.class, () -> fit(model, "segments[0].section.width", stiffer, 1))
                .reason()
                .contains("does not change"));
        JsonObject none = fit(model, "segments[0].addedMass", stiffer, 1, 2);
        assertEquals(0, none.number("value", 1));
        assertTrue(none.objects("warnings").get(0).text("message", "").contains("least"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 8, 62, 64, 65, 66, 70})
    void theDeterminantChangesSignAtEachRootAndVanishesThere(int seed) {
        Member member = RandomMember.draw(seed).build();
        Determinant determinant = new Determinant(member);
        for (Mode mode :
                ModalSolver.solve(member, ModeOptions.DEFAULT.withPoints(0)).modes()) {
            assertEquals(
                    mode.number() % 2 == 1 ? 1 : -1,
                    determinant.at(mode.hz() * (1 - 1e-9)).sign());
            assertEquals(
                    Math.log(1e-3),
                    determinant.at(mode.hz() * (1 + 1e-9)).log() - determinant.at(mode.hz() * (1 + 1e-6)).log(),
                    0.01);
        }
    }
}
