package org.antinode.web.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Host;
import org.antinode.web.browser.Later;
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
    private static final String TAB_KEY = "antinode.openTab";
    private static final String RECENT_KEY = "antinode.recentLinks";
    private static final int MOST_RECENT = 16;

    /** Safari refuses more than 100 changes of address in 30 seconds. */
    private static final int LEAST_INTERVAL_MS = 320;

    private final Workspace workspace;
    private final Banner alert;
    private final @Nullable Autosave autosave;
    private final Map<Tab, JsonObject> stored = new HashMap<>();

    /** The address as last read or written here. */
    private String fragment = "";

    /** The hash codes of the last few addresses. A reload takes its address when it starts, which may be well before it leaves. */
    private final List<String> recent = new ArrayList<>();

    private final Later next = new Later();
    private boolean behind;
    private boolean storeFailed;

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
            noteFragment();
            workspace.select(ahead);
            keep();
        }
        workspace.onChange(this::keep);
        Dom.on(Window.current(), "hashchange", this::openLink);
    }

    /** Returns the tab that was open, if this is a return to an address that the stored documents may be ahead of. */
    private @Nullable Tab restoreAll(Autosave earlier) {
        earlier.restore();
        boolean returned = Host.isRevisit() && Host.recall(RECENT_KEY).contains(markOf(Host.fragment()));
        Tab open = null;
        for (Tab tab : Tab.values()) {
            restore(tab);
            stored.put(tab, workspace.document(tab));
            open = returned && Host.recall(TAB_KEY).equals(tab.word()) ? tab : open;
        }
        Host.remember(RECENT_KEY, "");
        Dom.on(Window.current(), "pagehide", () -> {
            store();
            Host.remember(TAB_KEY, workspace.tab().word());
            Host.remember(RECENT_KEY, storeFailed ? "" : String.join("", recent));
        });
        return open;
    }

    private static String markOf(String address) {
        return "(" + address.hashCode() + ")";
    }

    private void noteFragment() {
        fragment = Host.fragment();
        recent.add(markOf(fragment));
        if (recent.size() > MOST_RECENT) {
            recent.remove(0);
        }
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
        if (found.equals(fragment) && !recent.isEmpty()) {
            return;
        }
        noteFragment();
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

    /** Storing, and changing the address, each take a task of their own: a large document makes either slow. */
    private void keep() {
        behind = next.isWaiting() || workspace.isDragging();
        if (!behind) {
            next.run(0, () -> {
                store();
                next.run(0, this::writeLink);
            });
        }
    }

    private void writeLink() {
        // A link that has just been pasted must be opened, not written over.
        if (Host.fragment().equals(fragment)) {
            String link = Link.of(workspace.document());
            if (link.isEmpty() && !fragment.isEmpty()) {
                alert.show("This is too large for a link.", "To pass it on, save it as a file, under Files.");
            }
            Host.setFragment(link);
            noteFragment();
        }
        next.run(LEAST_INTERVAL_MS, () -> {
            if (behind) {
                keep();
            }
        });
    }

    private void store() {
        for (Tab tab : Tab.values()) {
            JsonObject document = workspace.document(tab);
            if (autosave != null && !document.equals(stored.put(tab, document))) {
                autosave.keep(document);
                storeFailed |= !Host.remember(DOCUMENT_KEY + tab.word(), document.toString());
            }
        }
    }
}
