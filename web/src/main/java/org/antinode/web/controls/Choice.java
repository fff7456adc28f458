package org.antinode.web.controls;

import java.util.function.Consumer;
import org.antinode.web.browser.Dom;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLSelectElement;

/** A drop-down list of values that are words. */
public final class Choice {
    private final HTMLSelectElement select = (HTMLSelectElement) Dom.el("select", "");
    private HTMLElement group = select;

    /** A list with this accessible name and no option yet. */
    public Choice(String name, Consumer<String> onChoose) {
        select.setAttribute("aria-label", name);
        Dom.on(select, "change", () -> onChoose.accept(select.getValue()));
    }

    /** Puts the options that follow under a heading. */
    public Choice heading(String label) {
        group = Dom.el("optgroup", "").withAttr("label", label);
        Dom.add(select, group);
        return this;
    }

    public Choice option(String value, String label) {
        Dom.add(group, Dom.text("option", "", label).withAttr("value", value));
        return this;
    }

    public void relabel(int index, String label) {
        select.getOptions().item(index).setText(label);
    }

    public void clear() {
        group = Dom.fill(select);
    }

    /** Shows a value; the list is blank if it has no such option. */
    public void show(String value) {
        if (select.getSelectedIndex() < 0 || !select.getValue().equals(value)) {
            select.setValue(value);
        }
    }

    public HTMLElement element() {
        return select;
    }
}
