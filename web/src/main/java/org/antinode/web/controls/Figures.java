package org.antinode.web.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.antinode.format.Table;
import org.antinode.units.Decimal;
import org.antinode.web.browser.Dom;
import org.teavm.jso.dom.html.HTMLElement;

/** A table of results, kept as numbers so that it can be both shown and taken along. */
public final class Figures {
    /** A text, or else a number; or a number that is NaN with a text that says why. */
    private record Cell(String text, double value) {}

    private final List<String> headings;
    private final List<List<Cell>> rows = new ArrayList<>();

    public Figures(String... headings) {
        this.headings = List.of(headings);
    }

    /** A table of a first column and further ones of the same length. */
    public static Figures ofColumns(List<String> headings, double[] first, List<double[]> others) {
        Figures figures = new Figures(headings.toArray(new String[0]));
        for (int i = 0; i < first.length; i++) {
            figures.row().number(first[i]);
            for (double[] column : others) {
                figures.number(column[i]);
            }
        }
        return figures;
    }

    /** Starts a row. */
    public Figures row() {
        rows.add(new ArrayList<>());
        return this;
    }

    /** Starts a row with its name. */
    public Figures row(String name) {
        return row().text(name);
    }

    /** A share in percent, with its sign and two decimals. */
    public Figures percent(double share) {
        double percent = 100 * share;
        return number(
                percent, Math.abs(percent) < 1e12 ? (percent >= 0.005 ? "+" : "") + Decimal.fixed(percent, 2) : "");
    }

    public Figures text(String text) {
        return number(Double.NaN, text);
    }

    public Figures number(double value) {
        return number(value, "");
    }

    /** A number shown as this text. */
    public Figures number(double value, String text) {
        rows.get(rows.size() - 1).add(new Cell(text, value));
        return this;
    }

    /** A number in a unit of this size, or else a hint at what it needs. */
    public Figures number(OptionalDouble value, double unit, String hint) {
        return value.isPresent() ? number(value.getAsDouble() / unit) : text(hint);
    }

    /** Fills a table, and returns its rows. */
    public List<HTMLElement> showIn(DataTable table, int digits) {
        table.reset(headings);
        List<HTMLElement> shown = new ArrayList<>();
        for (List<Cell> cells : rows) {
            HTMLElement row = table.addRow();
            cells.forEach(cell ->
                    Dom.add(row, cell.text.isEmpty() ? DataTable.cell(cell.value, digits) : DataTable.cell(cell.text)));
            shown.add(row);
        }
        return shown;
    }

    public Table toTable() {
        Table table = new Table(headings);
        for (List<Cell> cells : rows) {
            table.row();
            for (Cell cell : cells) {
                if (Double.isNaN(cell.value)) {
                    table.text(cell.text);
                } else {
                    table.number(cell.value);
                }
            }
        }
        return table;
    }
}
