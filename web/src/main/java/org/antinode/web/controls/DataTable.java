package org.antinode.web.controls;

import java.util.List;
import org.antinode.units.Decimal;
import org.antinode.web.browser.Dom;
import org.teavm.jso.dom.html.HTMLElement;

/** A real table with a name, in a box that scrolls sideways when it is too wide. */
public final class DataTable {
    private final HTMLElement head = Dom.el("tr", "");
    private final HTMLElement body = Dom.el("tbody", "");
    private final HTMLElement element;

    public DataTable(String name) {
        HTMLElement table = Dom.el("table", "", Dom.text("caption", "unseen", name), Dom.el("thead", "", head), body);
        element = Dom.el("div", "table-box", table).withAttr("tabindex", "0");
    }

    public HTMLElement element() {
        return element;
    }

    /** Empties the table and gives it these headings. */
    public void reset(List<String> headings) {
        Dom.fill(head);
        Dom.fill(body);
        for (String heading : headings) {
            Dom.add(head, Dom.text("th", "", heading).withAttr("scope", "col"));
        }
    }

    public HTMLElement addRow(HTMLElement... cells) {
        HTMLElement row = Dom.el("tr", "", cells);
        Dom.add(body, row);
        return row;
    }

    public static HTMLElement cell(String text) {
        return Dom.text("td", "", text);
    }

    /** A number at so many significant figures, or a dash where there is none. */
    public static HTMLElement cell(double value, int digits) {
        return cell(Double.isFinite(value) ? Decimal.significant(value, digits) : "–");
    }

    /** A value with a bar beside it, whose length is {@code share} of the longest. */
    public static HTMLElement cell(String text, double share) {
        HTMLElement bar = Dom.el("span", "bar");
        Dom.setStyle(bar, "--share", share, "");
        return Dom.el("td", "", bar, Dom.text("span", "barred", text));
    }
}
