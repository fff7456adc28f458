package org.antinode.web.results;

import org.antinode.web.drawing.Subject;
import org.antinode.web.state.Solution;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** One tab of the card of results. */
public interface ResultsTab {
    /** Its name in a document's view. */
    String word();

    String label();

    HTMLElement element();

    void show(Solution solution);

    /** What the drawing should show while this tab is open; null for the selected mode. */
    default @Nullable Subject subject() {
        return null;
    }

    /** Stops any work, because another tab is taking over. */
    default void leave() {}
}
