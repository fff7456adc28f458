package org.antinode.web.page;

import java.util.HashMap;
import java.util.Map;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Host;
import org.antinode.web.keeping.Autosave;
import org.antinode.web.state.Link;
import org.antinode.web.state.Opening;
import org.antinode.web.state.Tab;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;

/** Keeps the open document in the address, and every tab's document in the browser tab's storage for a reload. */
final class Keeper {
    private static final String DOCUMENT_KEY = "antinode.document.";
    private static final String TAB_KEY = "antinode.aheadOfLink";

    /** Safari refuses more than 100 changes of address in 30 seconds. */
    private static final int LEAST_INTERVAL_MS = 320;

    private final Workspace workspace;
    private final Banner alert;
    private final @Nullable Autosave autosave;
    private final Map<Tab, JsonObject> stored = new HashMap<>();

    /** The address as last read or written here. */
    private String fragment = "";

    private boolean resting;
    private boolean behind;

    /** With no autosave, nothing is stored at all: frames in one course page would share their storage. */
    Keeper(Workspace workspace, Banner alert, @Nullable Autosave autosave) {
        this.autosave = autosave;
        this.workspace = workspace;
        this.alert = alert;
    }

    /** Opens what was stored and what the address holds, and from then on keeps both up to date. */
    void start() {
        Tab ahead = autosave == null ? null : restoreAll(autosave);
        if (ahead == null) {
            openLink();
        } else {
            fragment = Host.fragment();
            workspace.select(ahead);
            keep();
        }
        workspace.onChange(this::keep);
        Dom.on(Window.current(), "hashchange", this::openLink);
    }

    /** Returns the tab whose stored document is later than the address, as after a reload that came before it caught up. */
    private @Nullable Tab restoreAll(Autosave earlier) {
        earlier.restore();
        Tab ahead = null;
        for (Tab tab : Tab.values()) {
            restore(tab);
            stored.put(tab, workspace.document(tab));
            ahead = Host.recall(TAB_KEY).equals(aheadMark(tab, Host.fragment())) ? tab : ahead;
        }
        Host.remember(TAB_KEY, "");
        Dom.on(Window.current(), "pagehide", () -> {
            store();
            Host.remember(TAB_KEY, behind ? aheadMark(workspace.tab(), fragment) : "");
        });
        return ahead;
    }

    private static String aheadMark(Tab tab, String staleFragment) {
        return tab.word() + " " + staleFragment.hashCode();
    }

    private void restore(Tab tab) {
        String text = Host.recall(DOCUMENT_KEY + tab.word());
        try {
            if (!text.isEmpty()) {
                workspace.restore(Opening.of(Json.parse(text)));
            }
        } catch (InputError error) {
            alert.show("The " + tab.label() + " tab could not be restored.", error.reason());
        }
    }

    private void openLink() {
        String found = Host.fragment();
        if (found.equals(fragment)) {
            return;
        }
        fragment = found;
        try {
            if (Link.holdsDocument(found)) {
                JsonObject document = Link.read(found);
                alert.show("", "");
                workspace.open(document);
            }
        } catch (InputError error) {
            alert.show("This link cannot be opened.", error.reason());
        }
    }

    private void keep() {
        behind = resting;
        if (resting) {
            return;
        }
        resting = true;
        store();
        // A link that has just been pasted must be opened, not written over.
        if (Host.fragment().equals(fragment)) {
            String link = Link.of(workspace.document());
            if (link.isEmpty() && !fragment.isEmpty()) {
                alert.show("This is too large for a link.", "To pass it on, save it as a file, under Files.");
            }
            Host.setFragment(link);
            fragment = Host.fragment();
        }
        Window.setTimeout(this::wake, LEAST_INTERVAL_MS);
    }

    private void wake() {
        resting = false;
        if (behind) {
            keep();
        }
    }

    private void store() {
        for (Tab tab : Tab.values()) {
            JsonObject document = workspace.document(tab);
            if (autosave != null && !document.equals(stored.put(tab, document))) {
                autosave.keep(document);
                Host.remember(DOCUMENT_KEY + tab.word(), document.toString());
            }
        }
    }
}
