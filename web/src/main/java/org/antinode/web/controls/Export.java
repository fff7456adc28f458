package org.antinode.web.controls;

import java.util.List;
import java.util.function.Consumer;
import org.antinode.format.Table;
import org.antinode.units.Decimal;
import org.antinode.units.Dimension;
import org.antinode.units.Quantity;
import org.antinode.web.browser.Dialog;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.LocalStore;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;

/** The buttons that copy a table or save it as CSV. */
public final class Export {
    private static final int CONFIRMATION_MS = 2000;
    private static final int PREVIEW_ROWS = 100;
    private static final String MARK_KEY = "antinode.decimalMark";

    private final HTMLElement status = Dom.el("span", "muted").withAttr("role", "status");
    private final HTMLElement element;
    private final Source source;
    private boolean decimalComma = new LocalStore().read(MARK_KEY).equals(",");

    /** Makes a table, which may take a while, and hands it on. */
    public interface Source {
        void make(Consumer<Table> then, Consumer<String> tell);
    }

    /** Buttons for a table that is saved under {@code fileName}. */
    public Export(String fileName, Source source) {
        this.source = source;
        Choice mark = new Choice("Decimal mark", this::chooseMark)
                .heading("Decimal mark to copy or save")
                .option(".", "1.5")
                .option(",", "1,5");
        mark.show(decimalComma ? "," : ".");
        element = Dom.el(
                "div",
                "export",
                status,
                Dom.button("link", "Copy table", () -> source.make(this::copy, this::tell)),
                Dom.button("link", "Save CSV", () -> source.make(table -> save(fileName, table), this::tell)),
                mark.element().withAttr("title", "Decimal mark in copied and saved tables"));
    }

    public HTMLElement element() {
        return element;
    }

    /** Adds a button that shows the table, for one that stands behind a plot. */
    public Export withPreview(String title) {
        element.insertBefore(
                Dom.button("link", "Show data", () -> source.make(table -> preview(title, table), this::tell)),
                status.getNextSibling());
        return this;
    }

    private static void preview(String title, Table table) {
        HTMLElement content = Dom.el("div", "").withAttr("tabindex", "-1");
        Dialog.open(title, content);
        showPage(content, title, table.cells(), 0);
    }

    private static void showPage(HTMLElement content, String title, List<List<String>> cells, int first) {
        DataTable shown = new DataTable(title);
        shown.reset(cells.get(0));
        int end = Math.min(cells.size() - 1, first + PREVIEW_ROWS);
        for (List<String> values : cells.subList(first + 1, end + 1)) {
            HTMLElement row = shown.addRow();
            values.forEach(value -> Dom.add(
                    row,
                    DataTable.cell(
                            Quantity.isBareNumber(value)
                                    ? Decimal.brief(Quantity.parse(value, Dimension.NUMBER), 6)
                                    : value)));
        }
        String focused = Dom.focusedName(content);
        Dom.fill(
                content,
                Pager.controls(
                        "rows",
                        first,
                        end,
                        cells.size() - 1,
                        PREVIEW_ROWS,
                        next -> showPage(content, title, cells, next)),
                shown.element());
        Dom.focusNamed(content, focused);
    }

    private void copy(Table table) {
        tell("");
        Handover.copy(marked(table).toTabbed(), () -> confirm("Copied"));
    }

    private void save(String fileName, Table table) {
        tell("");
        Handover.save(fileName, "text/csv;charset=utf-8", marked(table).toCsv());
    }

    private Table marked(Table table) {
        return decimalComma ? table.withDecimalCommas() : table;
    }

    private void chooseMark(String mark) {
        decimalComma = mark.equals(",");
        new LocalStore().write(MARK_KEY, mark);
    }

    private void confirm(String text) {
        tell(text);
        Window.setTimeout(() -> tell(""), CONFIRMATION_MS);
    }

    private void tell(String text) {
        Dom.setText(status, text);
    }
}
