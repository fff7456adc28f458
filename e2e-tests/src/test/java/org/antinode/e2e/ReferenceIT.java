package org.antinode.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the reference cases in the browser, on the JavaScript engine and on Wasm. */
class ReferenceIT extends PageTest {
    static Stream<Arguments> filesAndBackends() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("antinode.reference")))) {
            return files.filter(file -> file.toString().endsWith(".json")).sorted().toList().stream()
                    .flatMap(file -> Stream.of(Arguments.of(file, "js"), Arguments.of(file, "wasm")));
        }
    }

    @ParameterizedTest
    @MethodSource("filesAndBackends")
    void everyCaseHolds(Path file, String backend) throws IOException {
        openWithEngine();
        String cases = Files.readString(file);
        Object outcome =
                page.evaluate(Files.readString(Path.of("src/test/resources/run-cases.js")), List.of(cases, backend));
        int count = JsonParser.parseString(cases).getAsJsonArray().size();
        assertEquals(Map.of("backend", backend, "passed", count, "failures", List.of()), outcome);
    }
}
