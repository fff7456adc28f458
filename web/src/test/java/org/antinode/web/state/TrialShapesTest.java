package org.antinode.web.state;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.antinode.format.ModelReader;
import org.antinode.format.ModesCall;
import org.antinode.format.ResponseCalls;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every trial shape on offer is one that the engine accepts. */
class TrialShapesTest {
    static Stream<Arguments> members() {
        List<String> ends = List.of("fixed", "pinned", "sliding", "free");
        return Stream.of("", "support", "clamp")
                .flatMap(held ->
                        ends.stream().flatMap(left -> ends.stream().map(right -> Arguments.of(left, right, held))));
    }

    @ParameterizedTest
    @MethodSource("members")
    void eachIsAdmissibleAndBoundsTheFrequencyFromAbove(String left, String right, String held) {
        Sketch sketch = TextbookExamples.unit(left, right);
        JsonObject model = Example.of("", "", "", held.isEmpty() ? sketch : sketch.attach(held, "370 mm"))
                .document();
        JsonObject modes = ModesCall.run(model, JsonObject.EMPTY, share -> {});
        Solution solution = new Solution(ModelReader.read(model), model, modes.numbers("x"), modes);
        for (TrialShapes.Trial trial : TrialShapes.suiting(solution)) {
            double error = ResponseCalls.estimate(model, new Json.Text(trial.formula()))
                    .number("error", Double.NaN);
            assertTrue(error >= (solution.rigidModes().isEmpty() ? -1e-9 : -1), trial + " " + error);
        }
    }
}
