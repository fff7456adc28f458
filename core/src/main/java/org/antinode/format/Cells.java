package org.antinode.format;

import java.util.ArrayList;
import java.util.List;
import org.antinode.units.Dimension;
import org.antinode.units.Quantity;

/** Rows of cells from text that a spreadsheet or an instrument saved, whatever parts them. */
final class Cells {
    private static final String SEPARATORS = "\t;|, ";

    private static final List<String> TIME_UNITS = List.of("ms", "µs", "μs", "us", "ns", "min");

    private Cells() {}

    /** One for each line, blank ones too. */
    static List<List<String>> rowsOf(String text) {
        List<String> lines = split(text.replace("\r\n", "\n").replace('\r', '\n'), '\n', false);
        char separator = separatorOf(lines);
        List<List<String>> rows = new ArrayList<>();
        lines.forEach(line -> rows.add(cells(line, separator)));
        return rows;
    }

    /** The first that parts the last line of numbers into two or more of them. */
    private static char separatorOf(List<String> lines) {
        for (int line = lines.size() - 1; line >= 0; line--) {
            for (int i = 0; i < SEPARATORS.length(); i++) {
                List<String> cells = cells(lines.get(line), SEPARATORS.charAt(i));
                boolean commasAreDecimal = SEPARATORS.charAt(i) == ','
                        && cells.size() > 2
                        && cells(lines.get(line), ' ').size() == 2
                        && !lines.get(line).contains(", ");
                if (cells.size() >= 2 && isNumeric(cells.get(0)) && !commasAreDecimal) {
                    return SEPARATORS.charAt(i);
                }
            }
        }
        return ',';
    }

    /** Without the empty ones at either end, which a spreadsheet's unused columns leave. */
    private static List<String> cells(String line, char separator) {
        List<String> cells = split(line, separator, true);
        cells.replaceAll(cell -> cell.replace('\ufeff', ' ')
                .replace('\u00a0', ' ')
                .replace('"', ' ')
                .trim());
        if (separator == ' ') {
            cells.removeIf(String::isEmpty);
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        while (cells.size() > 2 && cells.get(0).isEmpty()) {
            cells.remove(0);
        }
        return cells;
    }

    static List<String> split(String text, char separator, boolean heedQuotes) {
        List<String> parts = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || (text.charAt(i) == separator && !quoted)) {
                parts.add(text.substring(start, i));
                start = i + 1;
            } else if (heedQuotes && text.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        return parts;
    }

    static boolean isNumeric(String cell) {
        int digit = 0;
        while (digit < cell.length() && digit < 2 && "+-−.,".indexOf(cell.charAt(digit)) >= 0) {
            digit++;
        }
        return digit < cell.length() && "0123456789０１２３４５６７８９".indexOf(cell.charAt(digit)) >= 0;
    }

    /** The seconds in the unit that a heading in lower case names, such as "t (ms)"; 1 if it names none. */
    static double secondsIn(String heading) {
        for (String unit : TIME_UNITS) {
            if (heading.equals(unit)
                    || heading.contains("(" + unit + ")")
                    || heading.contains("[" + unit + "]")
                    || heading.endsWith(" " + unit)
                    || heading.endsWith("/" + unit)
                    || heading.endsWith("_" + unit)) {
                return Quantity.sizeOf(unit, Dimension.TIME);
            }
        }
        return 1;
    }
}
