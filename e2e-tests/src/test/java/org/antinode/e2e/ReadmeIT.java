package org.antinode.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Runs the README's JavaScript example, as it stands there. */
class ReadmeIT extends PageTest {
    @Test
    void theExampleGivesTheFrequencyThatItStates() throws IOException {
        Matcher example = Pattern.compile("```js\\R(.*?); // ([\\d.]+)\\R```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../README.md")));
        assertTrue(example.find());
        openWithEngine();
        assertEquals(
                Double.parseDouble(example.group(2)),
                (Double) page.evaluate("code => eval(code)", example.group(1)),
                5e-5);
    }
}
