package org.antinode.web.state;

import java.util.ArrayList;
import java.util.List;
import org.antinode.json.JsonObject;

/**
 * A prepared document.
 *
 * @param group the heading it is listed under
 * @param note what to notice
 */
public record Example(String group, String title, String note, JsonObject document) {
    static Example of(String group, String title, String note, Sketch sketch) {
        return new Example(
                group,
                title,
                note,
                sketch.set("title", title).set("view.note", note).json());
    }

    /** Every example, in the order of the menu. */
    public static List<Example> all() {
        List<Example> all = new ArrayList<>(EverydayExamples.list());
        all.addAll(RealMemberExamples.list());
        all.addAll(ResponseExamples.list());
        all.addAll(TuningExamples.list());
        all.addAll(TextbookExamples.list());
        return all;
    }
}
