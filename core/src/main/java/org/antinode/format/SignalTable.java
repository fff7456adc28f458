package org.antinode.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.antinode.input.InputError;
import org.antinode.input.Words;
import org.antinode.measure.Recording;
import org.antinode.units.Dimension;
import org.antinode.units.Quantity;

/**
 * A table of a time and one or more signals, as phone accelerometer apps and oscilloscopes export it. Rows of settings
 * above the numbers are passed over. The time is in seconds, in the unit that its heading names, by the clock, or since
 * 1970; or it counts samples whose "Increment" is given above.
 */
final class SignalTable implements Channels {
    private static final double DAY = 86_400;

    private final List<List<String>> titles;
    private final List<String> headings;
    private final int timeColumn;
    private final double[][] columns;
    private final List<String> notes = new ArrayList<>();
    private double resolution = Double.POSITIVE_INFINITY;

    SignalTable(String text) {
        List<List<String>> rows = Cells.rowsOf(text);
        dropRemarks(rows);
        int end = rows.size();
        while (end > 0 && !isData(rows.get(end - 1), 2)) {
            end--;
        }
        if (end == 0) {
            throw new InputError(
                    "",
                    "This is neither a WAV file nor a table with a time and a signal on each line. Give one of those.");
        }
        int width = Math.min(
                MOST,
                Math.max(
                        rows.get(end - 1).size(),
                        isData(rows.get(Math.max(0, end - 2)), 2)
                                ? rows.get(Math.max(0, end - 2)).size()
                                : 0));
        int first = 0;
        while (!isData(rows.get(first), width) && first < end - 1) {
            first++;
        }
        titles = rows.subList(0, first);
        headings = headingsOf(width);
        timeColumn = timeColumn();
        // A logger that is stopped can leave half a line.
        columns = read(rows, first, rows.get(end - 1).size() < width ? end - 1 : end, width);
        toSeconds(columns[timeColumn]);
    }

    /** Columns to the right that hold no number in any row. */
    private static void dropRemarks(List<List<String>> rows) {
        List<List<String>> timed = new ArrayList<>(rows);
        timed.removeIf(row -> row.isEmpty() || !Cells.isNumeric(row.get(0)));
        int width = 2;
        for (List<String> row : timed) {
            for (int column = width; column < row.size(); column++) {
                width = Cells.isNumeric(row.get(column)) ? column + 1 : width;
            }
        }
        for (List<String> row : timed) {
            while (row.size() > width) {
                row.remove(row.size() - 1);
            }
        }
    }

    /** Some oscilloscopes put their settings to the left of the first rows of numbers, as a name, a value and a unit. */
    private static boolean isData(List<String> row, int width) {
        boolean numeric =
                row.size() >= width && (row.size() == width || row.size() > width + 2 || Cells.isNumeric(row.get(0)));
        for (int i = row.size() - width; numeric && i < row.size(); i++) {
            numeric = Cells.isNumeric(row.get(i));
        }
        return numeric && !row.get(0).startsWith("#");
    }

    private List<String> headingsOf(int width) {
        List<String> found = new ArrayList<>(Collections.nCopies(width, ""));
        int rowsTaken = 0;
        for (int i = titles.size() - 1; i >= 0 && rowsTaken < 2; i--) {
            List<String> title = titles.get(i);
            boolean units = rowsTaken == 0 || isUnit(found.get(0));
            for (int column = 0; units && title.size() >= width && column < width; column++) {
                found.set(column, rowsTaken == 0 ? title.get(column) : title.get(column) + " " + found.get(column));
            }
            rowsTaken += title.isEmpty() ? 0 : 1;
        }
        return found;
    }

    private static boolean isUnit(String heading) {
        return heading.startsWith("(")
                || List.of("s", "ms", "us", "second", "sequence").contains(Words.lower(heading));
    }

    private int timeColumn() {
        int found = 0;
        for (int column = headings.size() - 1; column >= 0; column--) {
            String heading = Words.lower(headings.get(column)) + " ";
            if (heading.contains("elapsed")) {
                return column;
            }
            found = heading.contains("time") || heading.startsWith("t ") ? column : found;
        }
        return found;
    }

    private double[][] read(List<List<String>> rows, int first, int end, int width) {
        double[][] read = new double[width][end - first];
        int count = 0;
        for (int line = first; line < end; line++) {
            List<String> row = rows.get(line);
            try {
                if (row.isEmpty() || row.get(0).startsWith("#")) {
                    continue;
                } else if (row.size() < width || (row.size() > width && Cells.isNumeric(row.get(0)))) {
                    throw new InputError(
                            "",
                            "This has " + row.size() + " cells where the others have " + width
                                    + ". Mend or remove it.");
                }
                for (int column = 0; column < width; column++) {
                    read[column][count] = number(row.get(row.size() - width + column), column == timeColumn);
                }
                checkOrder(read[timeColumn], count++, row.get(row.size() - width + timeColumn));
            } catch (InputError error) {
                throw new InputError("", "Line " + (line + 1) + ": " + error.reason());
            }
        }
        for (int column = 0; column < width; column++) {
            read[column] = Arrays.copyOf(read[column], count);
        }
        return read;
    }

    private static void checkOrder(double[] time, int index, String cell) {
        if (index > 0 && cell.contains(":") && time[index] < time[index - 1] - DAY / 2) {
            time[index] += DAY;
        }
        if (index > 0 && time[index] < time[index - 1]) {
            throw new InputError(
                    "", "The time goes back here. Put the time in the first column, with the rows in order.");
        }
    }

    private double number(String cell, boolean isTime) {
        if (cell.contains(":")) {
            return clockTime(cell, isTime);
        }
        String plain = cell.replace(',', '.'); // instruments do not group thousands
        if (!Quantity.isBareNumber(plain) || plain.indexOf('.') != plain.lastIndexOf('.')) {
            throw new InputError("", Words.quote(cell) + " is not a plain number. Mend or remove the line.");
        }
        int exponent = Words.lower(plain).indexOf('e');
        if (isTime) {
            int decimals =
                    plain.indexOf('.') < 0 ? 0 : (exponent < 0 ? plain.length() : exponent) - plain.indexOf('.') - 1;
            resolution = Math.min(resolution, exponent < 0 ? Math.pow(10, -decimals) : 0);
        }
        return Quantity.parse(plain, Dimension.NUMBER);
    }

    /** 14:03:27.250 or 14:03:27:250, perhaps after a date. */
    private double clockTime(String cell, boolean isTime) {
        String clock = cell.substring(Math.max(cell.lastIndexOf(' '), cell.indexOf('T')) + 1)
                .replace("Z", "");
        List<String> parts = Cells.split(clock, ':', false);
        if (parts.size() == 4) {
            parts.set(2, parts.get(2) + "." + parts.remove(3));
        }
        double seconds = 0;
        for (String part : parts) {
            seconds = 60 * seconds + number(part, isTime);
        }
        return seconds;
    }

    private void toSeconds(double[] time) {
        double start = time.length == 0 ? 0 : time[0];
        double unit = increment();
        String heading = Words.lower(headings.get(timeColumn));
        if (unit == 0
                && (heading.contains("sample") || heading.contains("index") || heading.contains("sequence"))
                && !heading.contains("time")) {
            throw new InputError(
                    "",
                    "The first column counts samples, so their rate is not known. Export it with a column of time.");
        }
        unit = unit > 0 ? unit : Cells.secondsIn(heading);
        unit = unit != 1 ? unit : start > 1e17 ? 1e-9 : start > 1e14 ? 1e-6 : start > 1e11 ? 1e-3 : 1;
        for (int i = 0; i < time.length; i++) {
            time[i] = (time[i] - start) * unit;
        }
        // Whole numbers are more likely exact counts than rounded times.
        resolution = resolution >= 1 ? 0 : resolution * unit;
        if (unit == 1 && time.length > 1 && time[time.length - 1] > 0.5 * time.length) {
            notes.add(
                    "The time was read as seconds, which makes under two samples a second. If it is in another unit, head its column as “Time (ms)”.");
        }
    }

    /** The seconds from one sample to the next, if a title gives them beneath or beside "Increment"; else zero. */
    private double increment() {
        for (int i = 0; i + 1 < titles.size(); i++) {
            int column = titles.get(i).indexOf("Increment");
            if (column >= 0 && column < titles.get(i + 1).size()) {
                return number(titles.get(i + 1).get(column), false);
            }
        }
        return 0;
    }

    @Override
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (int column = 0; column < headings.size(); column++) {
            names.add(headings.get(column).isEmpty() ? "Column " + (column + 1) : headings.get(column));
        }
        names.remove(timeColumn);
        return names;
    }

    @Override
    public double[] values(int channel) {
        return columns[channel < timeColumn ? channel : channel + 1];
    }

    @Override
    public Recording recording(int channel) {
        Recording recording = Recording.ofTimes(columns[timeColumn], values(channel), resolution);
        notes.forEach(recording::warn);
        return recording;
    }
}
