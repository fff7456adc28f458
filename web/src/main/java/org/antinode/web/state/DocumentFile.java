package org.antinode.web.state;

import org.antinode.format.TextFile;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;

/** A document as a JSON file. */
public final class DocumentFile {
    private static final int LONGEST_NAME = 60;

    private DocumentFile() {}

    /** Its title, or else the name of its tab. */
    public static String titleOf(JsonObject document) {
        String title = document.text("title", "").trim();
        return title.isEmpty() ? Tab.of(document).label() : title;
    }

    /** Its title without the characters that some file system forbids, and without an extension. */
    public static String nameOf(JsonObject document) {
        String title = titleOf(document);
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < Math.min(LONGEST_NAME, title.length()); i++) {
            char c = title.charAt(i);
            name.append(c < ' ' || "<>:\"/\\|?*.".indexOf(c) >= 0 ? '-' : c);
        }
        return name.toString();
    }

    /**
     * The document in a file, in whichever encoding an editor saved it. A stored entry that was rescued as a file opens too.
     *
     * @throws InputError if there is none to be read
     */
    public static JsonObject read(byte[] bytes) {
        Json json = Json.parse(TextFile.decode(bytes));
        return Opening.of(
                json instanceof JsonObject entry && entry.get("savedAt") != null ? entry.object("document") : json);
    }
}
