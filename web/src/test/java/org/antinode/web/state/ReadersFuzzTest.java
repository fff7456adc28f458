package org.antinode.web.state;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.antinode.format.ModelReader;
import org.antinode.format.TextFile;
import org.antinode.format.TuneCall;
import org.antinode.format.TwoColumns;
import org.antinode.formula.Formula;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.units.Dimension;
import org.antinode.units.Quantity;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is done to good input, each reader gives a result or an InputError. */
class ReadersFuzzTest {
    private static final int TRIES = 3000;
    private static final List<String> PIECES = List.of(
            "0", "9", "-", "−", ".", ",", ";", "e", "e999", "^", "/", "*", "(", ")", "[", "]", "{", "}", "\"", "'", ":",
            " ", "\n", "\t", "\\", "\\u", "²", "½", "%", "\ud83d", "\u0000", "null", "x", "mm", "log", "×10^");

    static Stream<Arguments> readers() {
        List<String> documents = Example.all().stream()
                .map(example -> example.document().toString())
                .toList();
        return Stream.of(
                reader("document", documents, text -> readDocument(Opening.of(Json.parse(text)))),
                reader(
                        "link",
                        Example.all().stream()
                                .map(example -> Link.of(example.document()).substring("model=".length()))
                                .toList(),
                        text -> readDocument(Link.read("model=" + text))),
                reader(
                        "quantity",
                        List.of("5' 3 1/2\"", "2.07×10^11 N/mm²", "1 500,5 mm", "kg m-3", "½ in"),
                        text -> assertTrue(Double.isFinite(Quantity.parse(text, Dimension.LENGTH)))),
                reader(
                        "formula",
                        List.of("1 - cos(pi x/(2L))", "2.5e-3x**2 + log10(max(x, L))²"),
                        text -> Formula.parse(text).valueAt(0.5, 1)),
                reader(
                        "table",
                        List.of("t (ms);F\r\n0;0\r\n0,5;1,25\r\n", "\"0\",\"1\"\n1,2\n"),
                        text -> TwoColumns.parse(TextFile.decode(text.getBytes(StandardCharsets.UTF_8)))));
    }

    private static Arguments reader(String name, List<String> samples, Consumer<String> read) {
        return Arguments.of(name, samples, read);
    }

    private static void readDocument(JsonObject document) {
        if (Tab.of(document) == Tab.TUNING) {
            TuneCall.run(document);
        } else {
            ModelReader.read(document);
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("readers")
    void damagedInputIsReadOrRefused(String name, List<String> samples, Consumer<String> read) {
        Random random = new Random(name.hashCode());
        int refused = 0;
        for (int i = 0; i < TRIES; i++) {
            StringBuilder text = new StringBuilder(samples.get(random.nextInt(samples.size())));
            for (int edits = random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(
                        at,
                        at + random.nextInt(3),
                        random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
            }
            try {
                read.accept(text.toString());
            } catch (InputError error) {
                assertFalse(error.reason().isBlank());
                refused++;
            } catch (RuntimeException crash) {
                fail(text.toString(), crash);
            }
        }
        assertTrue(refused > 0 && refused < TRIES, refused + " refused");
    }
}
