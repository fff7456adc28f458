package org.antinode.web.keeping;

import java.util.List;
import java.util.function.Consumer;
import org.antinode.json.JsonObject;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Host;
import org.antinode.web.controls.Handover;
import org.antinode.web.state.Shelf;
import org.teavm.jso.dom.html.HTMLElement;

/** The documents kept in the browser, to open or delete: those saved by name, and then the autosaves. */
final class ShelfList {
    private final Shelf shelf;
    private final Consumer<JsonObject> onOpen;
    private final HTMLElement list =
            Dom.el("ul", "shelf").withAttr("aria-label", "In this browser").withAttr("tabindex", "-1");

    ShelfList(Shelf shelf, Consumer<JsonObject> onOpen) {
        this.shelf = shelf;
        this.onOpen = onOpen;
    }

    HTMLElement element() {
        return list;
    }

    void refresh() {
        Dom.fill(list);
        for (boolean autosaves : List.of(false, true)) {
            for (Shelf.Entry entry : shelf.entries()) {
                if (entry.isAutosave() == autosaves) {
                    Dom.add(list, row(entry));
                }
            }
        }
    }

    private HTMLElement row(Shelf.Entry entry) {
        JsonObject document = entry.document();
        String about = document == null
                ? entry.fault() + " Tap to save its text as a file."
                : (entry.isAutosave() ? "Autosaved " : "Saved ") + Host.dateOf(entry.savedAt());
        HTMLElement open = Dom.button("", "", () -> {
            if (document == null) {
                Handover.save("antinode-rescued.json", "application/json", entry.text());
            } else {
                onOpen.accept(document);
            }
        });
        Dom.add(
                open,
                Dom.text("strong", "", entry.name()),
                Dom.text("span", document == null ? "error" : "muted", about));
        HTMLElement confirm = Dom.button("", "Delete for good", () -> {
            shelf.remove(entry);
            refresh();
            list.focus();
        });
        confirm.setHidden(true);
        HTMLElement remove = Dom.button("remove", "✕", () -> confirm.setHidden(!confirm.isHidden()));
        return Dom.el("li", "", open, confirm, remove.withAttr("aria-label", "Delete " + entry.name()));
    }
}
