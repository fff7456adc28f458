package org.antinode.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.antinode.input.Words;
import org.antinode.units.Decimal;

/** A table to take along: as CSV for a file, or with tabs for pasting into a spreadsheet. */
public final class Table {
    private static final int FIGURES = 15;

    private final List<List<String>> rows = new ArrayList<>();

    /** Which cells are numbers, counted along the rows. */
    private final BitSet numbers = new BitSet();

    private int count;
    private boolean decimalCommas;

    /** Starts a table with these headings, which should name their units. */
    public Table(List<String> headings) {
        rows.add(new ArrayList<>());
        headings.forEach(this::text);
    }

    /** Starts the next row. */
    public Table row() {
        rows.add(new ArrayList<>());
        return this;
    }

    /** Adds a cell of text, which no spreadsheet will take for a formula. */
    public Table text(String text) {
        boolean risky = !text.isEmpty() && ("=+-@".indexOf(text.charAt(0)) >= 0 || Words.isSpace(text.charAt(0)));
        count++;
        rows.get(rows.size() - 1).add(risky ? "'" + text : text);
        return this;
    }

    /** Adds a number at full precision; the cell stays empty if it is not finite. */
    public Table number(double value) {
        numbers.set(count++);
        rows.get(rows.size() - 1).add(Double.isFinite(value) ? Decimal.compact(value, FIGURES) : "");
        return this;
    }

    /** The headings, and then each row. */
    public List<List<String>> cells() {
        return Collections.unmodifiableList(rows);
    }

    /** From now on writes numbers with a decimal comma, and CSV with semicolons, as spreadsheets in much of Europe read them. */
    public Table withDecimalCommas() {
        decimalCommas = true;
        return this;
    }

    /** As RFC 4180 has it. */
    public String toCsv() {
        return join(decimalCommas ? ";" : ",");
    }

    public String toTabbed() {
        return join("\t");
    }

    private String join(String separator) {
        StringBuilder out = new StringBuilder();
        int index = 0;
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                String cell = numbers.get(index++) && decimalCommas ? row.get(i).replace('.', ',') : row.get(i);
                boolean quoted =
                        cell.contains(separator) || cell.contains("\"") || cell.contains("\n") || cell.contains("\r");
                out.append(i > 0 ? separator : "").append(quoted ? "\"" + cell.replace("\"", "\"\"") + "\"" : cell);
            }
            out.append("\r\n");
        }
        return out.toString();
    }
}
