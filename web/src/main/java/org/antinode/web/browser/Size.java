package org.antinode.web.browser;

import org.teavm.jso.dom.html.HTMLElement;

/** An element's size in CSS pixels, as last laid out. Asking the element itself would force a layout at every change. */
public final class Size {
    private int width;
    private int height;

    /** Watches an element; the size is zero until {@code onChange} is first run. */
    public Size(HTMLElement element, Runnable onChange) {
        Dom.onResize(element, () -> {
            width = element.getClientWidth();
            height = element.getClientHeight();
            onChange.run();
        });
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }
}
