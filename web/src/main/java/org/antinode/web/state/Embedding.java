package org.antinode.web.state;

import java.util.ArrayList;
import java.util.List;
import org.antinode.input.Words;
import org.antinode.json.JsonObject;

/**
 * What a lecturer lets students do with an embedded document.
 *
 * @param tab the word of the tab of results; empty for the table of modes
 * @param editable the words of the inputs that may be changed
 */
public record Embedding(String tab, List<String> editable) {
    /** The inputs of a member that can be offered. */
    public static final List<String> MEMBER_INPUTS =
            List.of("ends", "length", "section", "attachments", "physics", "case");

    /** Those of a set of strings. */
    public static final List<String> TUNING_INPUTS = List.of("strings");

    /** From the address's {@code tab} and {@code edit}. The latter is a list with commas, or "all". */
    public static Embedding of(String tab, String edit) {
        List<String> words = new ArrayList<>(MEMBER_INPUTS);
        words.addAll(TUNING_INPUTS);
        String listed = "," + Words.lower(edit).replace(" ", "") + ",";
        words.removeIf(word -> !listed.contains("," + word + ",") && !listed.equals(",all,"));
        return new Embedding(Words.lower(tab), words);
    }

    /** The address of a frame, given that of the page without its query. */
    public String address(String page, JsonObject document) {
        return page + "?embed=1" + (tab.isEmpty() ? "" : "&tab=" + tab)
                + (editable.isEmpty() ? "" : "&edit=" + String.join(",", editable)) + "#" + Link.of(document);
    }

    /** In pixels: enough for six modes, or for a plot. */
    public int height() {
        return editable.isEmpty() && (tab.isEmpty() || tab.equals("modes")) ? 640 : 720;
    }

    /** The HTML to paste into a course page. */
    public String snippet(String page, JsonObject document) {
        return "<iframe src=\"" + escaped(address(page, document)) + "\" title=\""
                + escaped(DocumentFile.titleOf(document)) + "\" width=\"100%\" height=\"" + height()
                + "\" style=\"border:0\"></iframe>";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("\"", "&quot;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
