package org.antinode.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antinode.input.InputError;
import org.antinode.input.Words;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the reference cases (see the README beside them) on the JVM. */
class ReferenceTest {
    private static final Path FOLDER = Path.of("src/test/resources/reference");

    @TestFactory
    List<DynamicTest> everyCaseHolds() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.list(FOLDER)) {
            for (Path file :
                    files.filter(f -> f.toString().endsWith(".json")).sorted().toList()) {
                for (Json item : ((JsonArray) Json.parse(Files.readString(file))).items()) {
                    JsonObject test = (JsonObject) item;
                    tests.add(dynamicTest(file.getFileName() + ": " + test.text("name", ""), () -> check(test)));
                }
            }
        }
        assertFalse(tests.isEmpty());
        return tests;
    }

    private static void check(JsonObject test) {
        String name = test.text("name", "");
        if (test.get("refuse") instanceof JsonObject refusal) {
            InputError error = assertThrows(InputError.class, () -> Calls.run(test), name);
            assertTrue(error.path().startsWith(refusal.text("path", "")), error.getMessage());
            for (Json word : flatten(refusal.get("mentions"))) {
                assertTrue(Words.lower(error.reason()).contains(((Json.Text) word).value()), error.getMessage());
            }
            return;
        }
        Json result = Calls.run(test);
        assertFalse(test.objects("expect").isEmpty(), name);
        for (JsonObject expectation : test.objects("expect")) {
            expect(result, expectation, name + ": " + expectation.text("path", ""));
        }
    }

    private static void expect(Json result, JsonObject want, String where) {
        List<Json> got = select(result, List.of(want.text("path", "").split("[.\\[\\]]+")));
        List<Json> values = flatten(want.get("values"));
        assertEquals(values.size(), got.size(), where);
        if (want.get("contains") != null) {
            assertTrue(Words.lower(got.get(0).toString()).contains(((Json.Text) values.get(0)).value()), where);
        } else if (values.stream().allMatch(Json.Num.class::isInstance)) {
            expectNumbers(numbers(got), numbers(values), want, where);
        } else {
            assertEquals(values, got, where);
        }
    }

    private static void expectNumbers(double[] got, double[] values, JsonObject want, String where) {
        double peak = Arrays.stream(values).map(Math::abs).max().orElse(0);
        double overlap = IntStream.range(0, got.length)
                .mapToDouble(i -> got[i] * values[i])
                .sum();
        double sign = want.get("anySign") != null && overlap < 0 ? -1 : 1;
        for (int i = 0; i < values.length; i++) {
            double allowed = want.number("rel", 0) * Math.abs(values[i])
                    + want.number("abs", 0)
                    + want.number("ofPeak", 0) * peak;
            assertEquals(values[i], sign * got[i], allowed, where + " #" + (i + 1));
        }
    }

    private static List<Json> select(Json value, List<String> steps) {
        if (steps.isEmpty()) {
            return flatten(value);
        }
        String step = steps.get(0);
        List<String> rest = steps.subList(1, steps.size());
        if (value instanceof JsonObject object) {
            return select(object.get(step), rest);
        }
        List<Json> items = flatten(value);
        return switch (step) {
            case "*" ->
                items.stream().flatMap(item -> select(item, rest).stream()).toList();
            case "length" -> List.of(new Json.Num(items.size()));
            default -> select(items.get(Integer.parseInt(step)), rest);
        };
    }

    private static List<Json> flatten(Json value) {
        if (value instanceof Json.Numbers numbers) {
            return Arrays.stream(numbers.values()).<Json>mapToObj(Json.Num::new).toList();
        }
        return value instanceof JsonArray array ? array.items() : value == null ? List.of() : List.of(value);
    }

    private static double[] numbers(List<Json> values) {
        return values.stream().mapToDouble(value -> ((Json.Num) value).value()).toArray();
    }
}
