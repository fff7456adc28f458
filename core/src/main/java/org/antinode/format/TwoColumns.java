package org.antinode.format;

import java.util.Arrays;
import java.util.List;
import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.input.Words;
import org.antinode.units.Dimension;
import org.antinode.units.Quantity;

/**
 * Two columns of numbers, time and value, as pasted from a spreadsheet or saved by one. Cells may be parted by tabs,
 * semicolons, commas or spaces, and decimals by a point or a comma. Title rows and blank rows are passed over.
 */
public final class TwoColumns {

    private final double[] time;
    private final double[] value;

    private TwoColumns(double[] time, double[] value) {
        this.time = time;
        this.value = value;
    }

    /** In s. A heading such as "t (ms)" is heeded. */
    public double[] time() {
        return time.clone();
    }

    public double[] value() {
        return value.clone();
    }

    /** Reads the text; an {@link InputError} with an empty path names the line at fault. */
    public static TwoColumns parse(String text) {
        if (text.length() > Limits.TEXT) {
            throw new InputError("", "The table is over the limit of 5 MB of text. Make it smaller.");
        }
        List<List<String>> rows = Cells.rowsOf(text);
        int first = 0;
        while (first < rows.size()
                && !(rows.get(first).size() >= 2
                        && Cells.isNumeric(rows.get(first).get(0))
                        && Cells.isNumeric(rows.get(first).get(1)))) {
            first++;
        }
        if (first == rows.size()) {
            throw new InputError("", "There is no row of two numbers. Give a time and a value on each line.");
        }
        first = withDamagedRow(rows, first);
        boolean decimalComma = hasDecimalCommas(rows.subList(first, rows.size()));
        double seconds = timeUnit(rows.subList(0, first));
        double[] time = new double[rows.size()];
        double[] value = new double[rows.size()];
        int count = 0;
        for (int line = first; line < rows.size(); line++) {
            List<String> row = rows.get(line);
            try {
                if (row.size() == 2) {
                    time[count] = Quantity.isBareNumber(point(row.get(0), decimalComma))
                            ? seconds * Quantity.parse(point(row.get(0), decimalComma), Dimension.NUMBER)
                            : Quantity.parse(point(row.get(0), decimalComma), Dimension.TIME);
                    value[count++] = Quantity.parse(point(row.get(1), decimalComma), Dimension.NUMBER);
                } else if (!row.isEmpty() && !row.get(0).startsWith("#")) {
                    throw new InputError(
                            "",
                            "This has " + (row.size() == 1 ? "1 cell" : row.size() + " cells")
                                    + ". Give two: a time and a value.");
                }
            } catch (InputError error) {
                throw new InputError("", "Line " + (line + 1) + ": " + error.reason());
            }
        }
        return new TwoColumns(Arrays.copyOf(time, count), Arrays.copyOf(value, count));
    }

    /** The row above the first good one is no heading if it holds a number, and must not be passed over as one. */
    private static int withDamagedRow(List<List<String>> rows, int first) {
        int above = first - 1;
        while (above >= 0 && rows.get(above).isEmpty()) {
            above--;
        }
        List<String> row = above < 0 ? List.of() : rows.get(above);
        if (row.size() == 2 && isTimeHeading(row.get(1)) && !isTimeHeading(row.get(0))) {
            throw new InputError("", "Line " + (above + 1) + ": The time is in the second column. Put it first.");
        }
        for (String cell : row) {
            if (row.size() <= 2
                    && Cells.isNumeric(cell)
                    && Quantity.isBareNumber(cell)
                    && !row.get(0).startsWith("# ")) {
                return above;
            }
        }
        return first;
    }

    private static boolean isTimeHeading(String cell) {
        String heading = Words.lower(cell) + " ";
        return heading.startsWith("time ") || heading.startsWith("t ");
    }

    /** One cell such as 0,5 settles what 1,500 means in the rest. */
    private static boolean hasDecimalCommas(List<List<String>> rows) {
        for (List<String> row : rows) {
            for (String cell : row) {
                int comma = cell.indexOf(',');
                if (comma >= 0
                        && comma == cell.lastIndexOf(',')
                        && cell.indexOf('.') < comma
                        && Quantity.isBareNumber(cell)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static String point(String cell, boolean decimalComma) {
        return decimalComma
                ? cell.replace(".", cell.indexOf(',') >= 0 || isGrouped(cell) ? "" : ".")
                        .replace(',', '.')
                : cell;
    }

    /** Whether the point in a cell stands before exactly three digits, as in 1.500. */
    private static boolean isGrouped(String cell) {
        return cell.lastIndexOf('.') == cell.length() - 4 && !cell.startsWith("0") && !cell.startsWith("-0");
    }

    /** The seconds in the unit that the last heading of the first column names. */
    private static double timeUnit(List<List<String>> titles) {
        double seconds = 1;
        for (List<String> title : titles) {
            String heading = title.size() < 2
                    ? ""
                    : Words.lower(title.size() == 2 ? title.get(0) : title.get(0) + " " + title.get(1));
            seconds = Cells.secondsIn(heading) == 1 ? seconds : Cells.secondsIn(heading);
        }
        return seconds;
    }
}
