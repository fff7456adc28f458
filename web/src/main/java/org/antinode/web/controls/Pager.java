package org.antinode.web.controls;

import java.util.function.IntConsumer;
import org.antinode.web.browser.Dom;
import org.teavm.jso.dom.html.HTMLElement;

/** Shows a long list a page at a time. */
public final class Pager {
    private final int size;
    private final Runnable onTurn;
    private int first;

    public Pager(int size, Runnable onTurn) {
        this.size = size;
        this.onTurn = onTurn;
    }

    /** The index of the first item shown, of {@code total}. */
    public int first(int total) {
        return Math.min(first, Math.max(0, total - 1) / size * size);
    }

    /** The index after the last item shown. */
    public int end(int total) {
        return Math.min(total, first(total) + size);
    }

    /** Turns to the page with this item, from the next refresh on. */
    public void reveal(int index) {
        first = index / size * size;
    }

    /** The buttons that turn the pages; hidden if one page holds all. */
    public HTMLElement controls(String items, int total) {
        return controls(items, first(total), end(total), total, size, index -> {
            reveal(index);
            onTurn.run();
        });
    }

    /** The same buttons, for a list that keeps its own place. {@code turnTo} is told the index of a page's first item. */
    public static HTMLElement controls(String items, int first, int end, int total, int size, IntConsumer turnTo) {
        HTMLElement back =
                Dom.button("", "‹", () -> turnTo.accept(first - size)).withAttr("aria-label", "Previous " + items);
        HTMLElement next = Dom.button("", "›", () -> turnTo.accept(end)).withAttr("aria-label", "Next " + items);
        HTMLElement last = Dom.button("", "»", () -> turnTo.accept((total - 1) / size * size))
                .withAttr("aria-label", "Last " + items);
        Dom.setDisabled(back, first == 0);
        Dom.setDisabled(next, end >= total);
        Dom.setDisabled(last, end >= total);
        HTMLElement pager = Dom.el(
                "div", "pager", back, Dom.text("span", "", (first + 1) + "–" + end + " of " + total), next, last);
        pager.setHidden(total <= size);
        return pager;
    }
}
