package org.antinode.web.results;

import java.util.function.Supplier;
import org.antinode.web.drawing.Subject;
import org.antinode.web.state.Solution;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** One tab of the card of results. */
public interface ResultsTab {
    /**
     * A tab on offer. It is made when first opened, so that the page starts sooner.
     *
     * @param word its name in a document's view
     */
    record Offer(String word, String label, Supplier<ResultsTab> maker) {}

    HTMLElement element();

    void show(Solution solution);

    /** What the drawing should show while this tab is open; null for the selected mode. */
    default @Nullable Subject subject() {
        return null;
    }

    /** Stops any work, because another tab is taking over. */
    default void leave() {}
}
