package org.antinode.web.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** A modal dialog with a heading, which closes by its button, Escape or a tap outside. */
public final class Dialog {
    private final HTMLElement element;

    public static Dialog open(String title, HTMLElement content) {
        return new Dialog(title, content);
    }

    private Dialog(String title, HTMLElement content) {
        element = Dom.el("dialog", "").withAttr("aria-label", title);
        HTMLElement close = Dom.button("remove", "✕", this::close).withAttr("aria-label", "Close");
        Dom.add(element, Dom.el("header", "", Dom.text("h2", "", title), close), content);
        Dom.on(element, "close", element::delete);
        HTMLDocument.current().getBody().appendChild(element);
        show(element);
    }

    public HTMLElement element() {
        return element;
    }

    public void close() {
        close(element);
    }

    @JSBody(params = "dialog", script = "dialog.close();")
    private static native void close(HTMLElement dialog);

    @JSBody(
            params = "dialog",
            script =
                    "dialog.addEventListener('click', function (event) { if (event.target === dialog) dialog.close(); });"
                            + " dialog.showModal();")
    private static native void show(HTMLElement dialog);
}
