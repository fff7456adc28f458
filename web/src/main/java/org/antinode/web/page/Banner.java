package org.antinode.web.page;

import org.antinode.web.browser.Dom;
import org.teavm.jso.dom.html.HTMLElement;

/** A strip beneath the top bar with a heading and a sentence, until the user closes it. */
final class Banner {
    private final HTMLElement heading = Dom.el("strong", "");
    private final HTMLElement text = Dom.el("span", "");
    private final HTMLElement element;

    Banner(String role, Runnable onClose) {
        HTMLElement close = Dom.button("remove", "✕", onClose).withAttr("aria-label", "Close this " + role);
        element = Dom.el("div", "banner", Dom.el("p", "", heading, text).withAttr("tabindex", "0"), close)
                .withAttr("role", role);
        element.setHidden(true);
    }

    HTMLElement element() {
        return element;
    }

    /** Hides the strip if both are empty. */
    void show(String title, String sentence) {
        Dom.setText(heading, title);
        Dom.setText(text, sentence);
        element.setHidden(title.isEmpty() && sentence.isEmpty());
    }
}
