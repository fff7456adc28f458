package org.antinode.web.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.antinode.format.Table;
import org.antinode.web.browser.Dom;
import org.antinode.web.controls.DataTable;
import org.teavm.jso.dom.html.HTMLElement;

/** A table of results, kept as numbers so that it can be both shown and taken along. */
final class Figures {
    /** A text, or else a number; or a number that is NaN with a text that says why. */
    private record Cell(String text, double value) {}

    private final List<String> headings;
    private final List<List<Cell>> rows = new ArrayList<>();

    Figures(String... headings) {
        this.headings = List.of(headings);
    }

    /** Starts a row with its name. */
    Figures row(String name) {
        rows.add(new ArrayList<>());
        return text(name);
    }

    Figures text(String text) {
        return number(Double.NaN, text);
    }

    Figures number(double value) {
        return number(value, "");
    }

    /** A number shown as this text. */
    Figures number(double value, String text) {
        rows.get(rows.size() - 1).add(new Cell(text, value));
        return this;
    }

    /** A number in a unit of this size, or else a hint at what it needs. */
    Figures number(OptionalDouble value, double unit, String hint) {
        return value.isPresent() ? number(value.getAsDouble() / unit) : text(hint);
    }

    void showIn(DataTable table, int digits) {
        table.reset(headings);
        for (List<Cell> cells : rows) {
            HTMLElement row = table.addRow();
            cells.forEach(cell ->
                    Dom.add(row, cell.text.isEmpty() ? DataTable.cell(cell.value, digits) : DataTable.cell(cell.text)));
        }
    }

    Table toTable() {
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
