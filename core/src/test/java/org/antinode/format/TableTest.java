package org.antinode.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Tables as files. */
class TableTest {
    @Test
    void textStaysTextAndNumbersStayNumbers() {
        Table table =
                new Table(List.of("a, \"b\"", "=SUM(A1)")).row().number(-1.5e-7).number(Double.NaN);
        assertEquals("\"a, \"\"b\"\"\",'=SUM(A1)\r\n-1.5e-7,\r\n", table.toCsv());
    }
}
