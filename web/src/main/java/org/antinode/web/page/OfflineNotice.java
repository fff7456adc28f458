package org.antinode.web.page;

import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Offline;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** Says when the site is ready for use with no network, and offers a newer build. It floats, so that nothing shifts. */
final class OfflineNotice {
    private static final int SHOWN_MS = 6000;

    private final HTMLElement element = Dom.el("div", "toast").withAttr("aria-live", "polite");

    void start() {
        Dom.add(HTMLDocument.current().getBody(), element);
        Offline.install(this::ready, this::offerUpdate);
    }

    private void ready() {
        HTMLElement sentence = Dom.text("span", "", "Ready to work offline.");
        Dom.fill(element, sentence);
        Window.setTimeout(sentence::delete, SHOWN_MS);
    }

    private void offerUpdate() {
        Dom.fill(
                element,
                Dom.text("span", "", "A new version is ready. Your work stays open."),
                Dom.button("", "Update", Offline::update),
                Dom.button("link", "Later", () -> Dom.fill(element)));
    }
}
