package org.antinode.units;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.antinode.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Decimal against the JDK's exact arithmetic. */
class DecimalTest {
    @Test
    void everyDoubleSurvivesARoundTrip() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            double value = (random.nextDouble() - 0.5)
                    * Math.pow(10, random.nextInt(i % 2 == 0 ? 20 : 580) - (i % 2 == 0 ? 10 : 290));
            String text = Decimal.exact(value);
            assertEquals(value, Double.parseDouble(text), text);
            assertEquals(new Json.Num(value), Json.parse(Double.toString(value)));
        }
    }

    @Test
    void roundsAsBigDecimalDoes() {
        Random random = new Random(2);
        for (int i = 0; i < 20_000; i++) {
            double value = Math.exp(80 * random.nextGaussian() / 3);
            int figures = 1 + random.nextInt(17);
            BigDecimal expected = new BigDecimal(value).round(new MathContext(figures));
            assertEquals(
                    0, expected.compareTo(new BigDecimal(Decimal.compact(value, figures))), value + " to " + figures);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.MAX_VALUE, Double.MIN_NORMAL, Double.MIN_VALUE, 1e308, 1e-310, 1e22, 1e23})
    void theEndsOfTheRangeHaveDigits(double value) {
        assertEquals(value, Double.parseDouble(Decimal.exact(value)));
    }

    @ParameterizedTest
    @CsvSource({
        "48.8, 48.800",
        "0.0001, 0.00010000",
        "9.99999, 10.000",
        "123456.7, 123460",
        "-0.0, 0",
        "-1.5e-7, −1.5000×10⁻⁷",
        "2e11, 2.0000×10¹¹"
    })
    void setsFiveFiguresAsInPrint(double value, String expected) {
        assertEquals(expected, Decimal.significant(value, 5));
    }

    @ParameterizedTest
    @CsvSource({"37.24, 37.2", "-0.01, 0.0", "0.06, 0.1", "-99.96, −100.0"})
    void neverWritesMinusZero(double value, String expected) {
        assertEquals(expected, Decimal.fixed(value, 1));
    }
}
