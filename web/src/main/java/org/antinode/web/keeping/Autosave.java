package org.antinode.web.keeping;

import java.util.List;
import java.util.function.BiConsumer;
import org.antinode.json.JsonObject;
import org.antinode.web.browser.Host;
import org.antinode.web.browser.LocalStore;
import org.antinode.web.state.Shelf;
import org.antinode.web.state.Tab;
import org.antinode.web.state.Workspace;

/** Keeps this window's documents in the browser for the next visit, apart from those of any other window. */
public final class Autosave {
    private static final String WINDOW_KEY = "antinode.window";

    private final Workspace workspace;
    private final Shelf shelf;
    private final BiConsumer<String, String> alert;

    private String window = Host.recall(WINDOW_KEY);
    private boolean failing;
    private boolean accompanied;

    /** {@code alert} takes a heading and a sentence. */
    public Autosave(Workspace workspace, Shelf shelf, BiConsumer<String, String> alert) {
        this.workspace = workspace;
        this.shelf = shelf;
        this.alert = alert;
    }

    /** Opens the latest autosave of each tab. After a reload, this window's own documents then replace them. */
    public void restore() {
        List<Shelf.Entry> entries = shelf.autosaves();
        for (int i = entries.size() - 1; i >= 0; i--) {
            JsonObject document = entries.get(i).document();
            if (document != null) {
                workspace.restore(document);
                workspace.select(Tab.of(document));
            } else if (window.isEmpty()) {
                alert.accept("An autosave cannot be opened.", entries.get(i).fault() + " It is kept, under Files.");
            }
        }
        if (window.isEmpty()) {
            takeNewName();
        }
        LocalStore.onWrittenElsewhere(this::heardOf);
    }

    /** Keeps a document that has changed. */
    public void keep(JsonObject document) {

        boolean kept = shelf.autosave(window, document, Host.clock());
        if (!kept && !failing) {
            alert.accept(
                    "Autosave is off.",
                    "The browser's storage is full or blocked. To keep this work, save it as a file, under Files.");
        }
        failing = !kept;
    }

    private void heardOf(String key) {
        // A duplicated browser tab starts with this one's name.
        if (key.startsWith(Shelf.AUTOSAVE + window + ".")) {
            takeNewName();
            for (Tab tab : Tab.values()) {
                if (!workspace.document(tab).equals(tab.firstDocument())) {
                    keep(workspace.document(tab));
                }
            }
        }
        if (key.startsWith(Shelf.AUTOSAVE) && !accompanied) {
            accompanied = true;
            alert.accept("Antinode is open in another window too.", "Each keeps its own work, and Files lists both.");
        }
    }

    private void takeNewName() {
        window = Integer.toString((int) (Math.random() * Integer.MAX_VALUE));
        Host.remember(WINDOW_KEY, window);
    }
}
