package org.antinode.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.antinode.input.InputError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A load's table as spreadsheets and instruments save it. */
class TwoColumnsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,0\n0.5,1.25\n1.5,-2",
                "\ufeffTest 3\r\n\r\ntime (s);force (N)\r\n0;0\r\n0,5;1,250\r\n;\r\n1,500;−2\r\n",
                "t [ms]\tF\t\n0\t0\t\n500\t1.25\t\n1500\t-2\t",
                "  0   0\r  0,5  1,25\r  1,5  -2,0",
                "\"t\",\"v\"\n\"0\",\"0\"\n\"0,5\",\"1,25\"\n\"1,5\",\"-2\"",
                "# made by a logger\n0 s, 0\n500 ms, 1.25e0\n# pause\n1.5, -2"
            })
    void everyFormGivesTheSameTable(String text) {
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE")) {
            TwoColumns table = TwoColumns.parse(TextFile.decode(text.getBytes(Charset.forName(charset))));
            assertArrayEquals(new double[] {0, 0.5, 1.5}, table.time());
            assertArrayEquals(new double[] {0, 1.25, -2}, table.value());
        }
    }

    @Test
    void aLegacyCodePageKeepsItsMicroseconds() {
        byte[] file = "Zeit (µs);Maß\n0;0\n20;1".getBytes(StandardCharsets.ISO_8859_1);
        assertEquals(2e-5, TwoColumns.parse(TextFile.decode(file)).time()[1], 1e-19);
        assertEquals("µs −2 €", TextFile.decode("µs −2 €".getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0;0\\n1;1,500|Line 2",
                "0,0,0\\n1,1,1|3 cells",
                "0,0\\n1,n/a\\n2,0|Line 2",
                "time\\n1\\n2|no row of two",
                "t,F\\nNaN,0\\n1,1|Line 2",
                "t,F\\n0,\\n1,1|Line 2",
                "t,F\\n#VALUE!,0\\n1,1|Line 2",
                "force,time\\n0,0\\n1,1|second column"
            })
    void whatIsAmbiguousOrDamagedIsRefusedWithItsLine(String text, String mention) {
        String reason = assertThrows(InputError.class, () -> TwoColumns.parse(text.replace("\\n", "\n")))
                .reason();
        assertTrue(reason.contains(mention), reason);
    }
}
