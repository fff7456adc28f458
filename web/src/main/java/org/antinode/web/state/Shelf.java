package org.antinode.web.state;

import java.util.ArrayList;
import java.util.List;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.units.Decimal;
import org.jspecify.annotations.Nullable;

/**
 * The documents kept in the browser: those saved by name, and each window's autosaves. Every one has a key of its own,
 * so that two windows never write over each other, and a damaged entry harms no other.
 */
public final class Shelf {
    /** Past this many, the oldest autosaves give way. */
    public static final int MOST_AUTOSAVES = 20;

    /** How the keys of autosaves start. */
    public static final String AUTOSAVE = "antinode.autosave.";

    private static final String SAVED = "antinode.saved.";

    /**
     * One stored document.
     *
     * @param text as stored
     * @param savedAt in ms since 1970; zero if not known
     * @param document null if it cannot be opened, for the reason in {@code fault}
     */
    public record Entry(
            String key,
            String text,
            double savedAt,
            @Nullable JsonObject document,
            String fault) {
        public boolean isAutosave() {
            return key.startsWith(AUTOSAVE);
        }

        public String name() {
            if (!isAutosave()) {
                return key.substring(SAVED.length());
            }
            return document == null ? "Autosave" : DocumentFile.titleOf(document);
        }
    }

    private final Store store;

    public Shelf(Store store) {
        this.store = store;
    }

    /** Newest first. */
    public List<Entry> entries() {
        return entries(List.of(SAVED, AUTOSAVE));
    }

    private List<Entry> entries(List<String> prefixes) {
        List<Entry> entries = new ArrayList<>();
        for (String key : store.keys()) {
            for (String prefix : prefixes) {
                if (key.startsWith(prefix)) {
                    entries.add(read(key));
                }
            }
        }
        entries.sort((a, b) -> Double.compare(b.savedAt, a.savedAt));
        return entries;
    }

    /** Whether saving under this name would replace some other document. */
    public boolean wouldReplace(String name, JsonObject document) {
        Entry there = read(SAVED + name);
        return !there.text.isEmpty() && !document.toString().equals(String.valueOf(there.document));
    }

    /** Returns whether the store took it. */
    public boolean save(String name, JsonObject document, double now) {
        return write(SAVED + name, document, now);
    }

    /** Keeps a window's document in one tab, and returns whether the store took it. */
    public boolean autosave(String window, JsonObject document, double now) {
        String key = AUTOSAVE + window + "." + Tab.of(document).word();
        boolean added = store.read(key).isEmpty();
        boolean kept = write(key, document, now);
        List<String> keys = new ArrayList<>(added && kept ? store.keys() : List.of());
        keys.removeIf(each -> !each.startsWith(AUTOSAVE));
        if (keys.size() > MOST_AUTOSAVES) {
            List<Entry> others = entries(List.of(AUTOSAVE));
            others.removeIf(entry -> entry.document == null || entry.key.equals(key));
            for (int i = MOST_AUTOSAVES - 1; i < others.size(); i++) {
                remove(others.get(i));
            }
        }
        return kept;
    }

    /** Newest first, damaged ones included. */
    public List<Entry> autosaves() {
        return entries(List.of(AUTOSAVE));
    }

    public void remove(Entry entry) {
        store.remove(entry.key);
    }

    private boolean write(String key, JsonObject document, double now) {
        return store.write(key, "{\"savedAt\":" + Decimal.exact(now) + ",\"document\":" + document + "}");
    }

    private Entry read(String key) {
        String text = store.read(key);
        try {
            if (Json.parse(text) instanceof JsonObject entry && entry.get("document") instanceof JsonObject document) {
                return new Entry(key, text, entry.number("savedAt", 0), Opening.of(document), "");
            }
            return new Entry(key, text, 0, null, "It is damaged: it holds no document.");
        } catch (InputError error) {
            return new Entry(
                    key, text, 0, null, (error.path().equals("format") ? "" : "It is damaged. ") + error.reason());
        }
    }
}
