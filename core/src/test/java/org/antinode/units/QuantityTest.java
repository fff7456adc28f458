package org.antinode.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.antinode.input.InputError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Quantities as people type them. */
class QuantityTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            3/4 in | LENGTH | 0.01905
            1 1/2" | LENGTH | 0.0381
            1-1/2 inches | LENGTH | 0.0381
            1½″ | LENGTH | 0.0381
            5' 3" | LENGTH | 1.6002
            5'3 | LENGTH | 1.6002
            5 ft 3 1/2 in | LENGTH | 1.6129
            5′-3″ | LENGTH | 1.6002
            12 MM | LENGTH | 0.012
            3 Nm | LENGTH | 3e-9
            2 in. | LENGTH | 0.0508
            5. mm | LENGTH | 0.005
            1'500 mm | LENGTH | 1.5
            1,00,000 um | LENGTH | 0.1
            1234,567 mm | LENGTH | 1.234567
            −2 Millimeters | LENGTH | -0.002
            10 mils | LENGTH | 0.000254
            2 lb 8 oz | MASS | 1.133980925
            1 slug | MASS | 14.593902937206364
            2 Mg | MASS | 2000
            2 mg | MASS | 2e-6
            2 Kg | MASS | 2
            2 kg | FORCE | 19.6133
            2 pounds force | FORCE | 8.896443230521
            2 KN | FORCE | 2000
            2 kips | FORCE | 8896.443230521
            3 mpa | STRESS | 3e6
            3 mPa | STRESS | 3e6
            2 x 10⁵ N mm⁻² | STRESS | 2e11
            10^3 ksi | STRESS | 6894757293.168361
            1 pounds per square inch | STRESS | 6894.757293168361
            1 kg/(m*s^2) | STRESS | 1
            62.4 lb/cu ft | DENSITY | 999.5521145351127
            2 kg m-3 | DENSITY | 2
            5 kNm/rad | ROTATIONAL_STIFFNESS | 5000
            5 nm | ROTATIONAL_STIFFNESS | 5
            1 N·m/deg | ROTATIONAL_STIFFNESS | 57.29577951308232
            1 in-lb/rad | ROTATIONAL_STIFFNESS | 0.1129848290276167
            2 kgm2 | INERTIA | 2
            1 lb in^2 | INERTIA | 0.0002926396534292
            1 lb-in-s^2 | INERTIA | 0.1129848290276167
            1 lb in^2 | RIGIDITY | 0.002869814657301464
            1943 cm⁴ | SECOND_MOMENT | 1.943e-5
            """)
    void reads(String text, Dimension dimension, double expected) {
        assertEquals(expected, Quantity.parse(text, dimension), Math.abs(expected) * 1e-14);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            12,345 | LENGTH | 12345 or 12.345
            1,5,0 | LENGTH | one number
            1.2.3 | LENGTH | one number
            12 34 mm | LENGTH | one number
            1/0 in | LENGTH | fraction
            1/2.5 in | LENGTH | fraction
            1e-999 | LENGTH | exponent
            3 m/ | LENGTH | Unknown unit
            3 (m | LENGTH | Unknown unit
            3 m 20 | LENGTH | Unknown unit
            3 m/deg | LENGTH | does not fit
            5 lbm | FORCE | a force
            5 lbm | ROTATIONAL_STIFFNESS | does not fit
            4 mn/m | STIFFNESS | two ways
            Infinity | MASS | not a number
            """)
    void refusesAndSaysWhy(String text, Dimension dimension, String mention) {
        InputError error = assertThrows(InputError.class, () -> Quantity.parse(text, dimension));
        assertTrue(error.reason().contains(mention), error.reason());
    }

    @Test
    void metricAndInchValuesAreTheNearestDouble() {
        assertEquals(0.55, Quantity.parse("550 mm", Dimension.LENGTH));
        assertEquals(0.9144, Quantity.parse("36 in", Dimension.LENGTH));
    }

    @Test
    void randomTextYieldsANumberOrAnInputError() {
        String[] pieces = "0 1 25 000 . , / - e × 10^ ² ⁻ ½ ( ) ^ * ' \" m k N lb in ft per sq force %".split(" ");
        Random random = new Random(3);
        int accepted = 0;
        for (int i = 0; i < 40_000; i++) {
            StringBuilder text = new StringBuilder(pieces[random.nextInt(4)]);
            for (int n = random.nextInt(6); n > 0; n--) {
                text.append(random.nextInt(4) == 0 ? " " : "").append(pieces[random.nextInt(pieces.length)]);
            }
            try {
                double value = Quantity.parse(text.toString(), Dimension.values()[i % Dimension.values().length]);
                assertTrue(Double.isFinite(value), text.toString());
                accepted++;
            } catch (InputError refused) {
                assertFalse(refused.reason().isEmpty());
            }
        }
        assertTrue(accepted > 1000);
    }
}
