package org.antinode.web.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.antinode.web.browser.Dom;
import org.teavm.jso.dom.html.HTMLElement;

/** A row of tabs, worked by pointer or arrow keys. */
public final class TabStrip {
    private final HTMLElement element;
    private final List<HTMLElement> tabs = new ArrayList<>();

    /** A strip with this accessible name; {@code onSelect} is told the index of the tab chosen. */
    public TabStrip(String name, List<String> labels, IntConsumer onSelect) {
        element = Dom.el("div", "tabs").withAttr("role", "tablist").withAttr("aria-label", name);
        for (String label : labels) {
            int index = tabs.size();
            HTMLElement tab =
                    Dom.button("", label, () -> onSelect.accept(index)).withAttr("role", "tab");
            Dom.onKey(tab, key -> {
                int move = "ArrowRight".equals(key.getKey())
                        ? 1
                        : "ArrowLeft".equals(key.getKey()) ? labels.size() - 1 : 0;
                if (move > 0) {
                    key.preventDefault();
                    onSelect.accept((index + move) % labels.size());
                    tabs.get((index + move) % labels.size()).focus();
                }
            });
            tabs.add(tab);
            Dom.add(element, tab);
        }
    }

    public HTMLElement element() {
        return element;
    }

    public void show(int selected) {
        for (int i = 0; i < tabs.size(); i++) {
            Dom.setFlag(tabs.get(i), "aria-selected", i == selected);
            tabs.get(i).setTabIndex(i == selected ? 0 : -1);
        }
    }
}
