package org.antinode.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The parser and the writer. */
class JsonTest {
    @Test
    void textSurvivesARoundTrip() {
        String text = "{\"a\":[1,-0.5,1e-7,true,false,null,{}],\"b\":\"é \\\"q\\\" \\\\ \\u000a\\ud83c\\udfbb\"}";
        assertEquals(text, Json.parse(text).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"a": 1,} | column 9
            {"a": 1, "a": 2} | twice
            [1 2] | a comma
            {"a": 01} | a comma
            {“a”: 1} | straight double quotes
            "abc | stops short
            [1] x | the end of the document
            """)
    void refusesAndSaysWhere(String text, String mention) {
        InputError error = assertThrows(InputError.class, () -> Json.parse(text));
        assertTrue(error.reason().contains(mention), error.reason());
    }

    @Test
    void theLimitsAreExact() {
        assertInstanceOf(JsonArray.class, Json.parse("[".repeat(32) + "]".repeat(32)));
        assertThrows(InputError.class, () -> Json.parse("[".repeat(33) + "]".repeat(33)));
        assertTrue(assertThrows(InputError.class, () -> Json.parse(" ".repeat(Limits.TEXT) + "1"))
                .reason()
                .contains("5 MB"));
    }
}
