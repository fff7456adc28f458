package org.antinode.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.Collectors;
import org.antinode.input.InputError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas as people type them. */
class FormulaTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2x | 1
            -x^2 | -0.25
            2^-x^2 | 0.8408964152537145
            2^3^2 | 512
            x**2 | 0.25
            3x² − 1 | -0.25
            4x/L(1 - x/L) | 0.75
            sin(pi x/L)^2 | 0.5
            SIN(πx) | 1
            2pix | 3.141592653589793
            2e3 + 2e | 2005.4365636569181
            2exp(0) | 2
            (x+1)(x-1)2 | -1.5
            min(x, L - x) + max(1, 3) | 3.5
            log10(100) + ln(e) | 3
            sinh(1e-10)/1e-10 + tanh(800) | 2
            """)
    void isWorthWhatItSays(String text, double expected) {
        assertEquals(expected, Formula.parse(text).valueAt(0.5, 2), 1e-14 * Math.abs(expected));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "exp", "ln", "log10", "sqrt",
                "abs", "x^", "1/"
            })
    void derivativesMatchDifferences(String function) {
        Formula formula = Formula.parse(function + "(x^2 + 0.1)");
        double h = 1e-5;
        assertEquals(
                (formula.at(0.6 + h, 1).value() - formula.at(0.6 - h, 1).value()) / (2 * h),
                formula.at(0.6, 1).slope(),
                1e-7);
        assertEquals(
                (formula.at(0.6 + h, 1).slope() - formula.at(0.6 - h, 1).slope()) / (2 * h),
                formula.at(0.6, 1).curvature(),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x + | At the end
            x + * 2 | character 5
            sin(x | still open
            x) | never opened
            sin x | needs brackets
            0,5x | with a point
            pi x/2L | above or below the line
            2 3 | character 3
            1.2.3 | not a number
            alert(1) | Unknown name “alert”
            """)
    void aFaultIsPointedAt(String text, String mention) {
        String reason =
                assertThrows(InputError.class, () -> Formula.parse(text)).reason();
        assertTrue(reason.contains(mention), reason);
    }

    @Test
    void randomTextYieldsAFormulaOrAnInputError() {
        String[] pieces = "x L 2 .5 e pi ( ) + - * / ^ ² , sin( max( log10 ** 1e".split(" ");
        Random random = new Random(4);
        int parsed = 0;
        for (int i = 0; i < 30_000; i++) {
            String text = random.ints(random.nextInt(7), 0, pieces.length)
                    .mapToObj(k -> pieces[k])
                    .collect(Collectors.joining());
            try {
                assertTrue(Double.isFinite(Formula.parse(text).valueAt(0.3, 1)));
                parsed++;
            } catch (InputError refused) {
                assertFalse(refused.reason().isEmpty());
            }
        }
        assertTrue(parsed > 1000);
        assertThrows(InputError.class, () -> Formula.parse("(".repeat(400) + "x" + ")".repeat(400)));
    }
}
