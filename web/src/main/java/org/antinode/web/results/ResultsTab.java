package org.antinode.web.results;

import org.antinode.web.state.Solution;
import org.teavm.jso.dom.html.HTMLElement;

/** One tab of the card of results. */
interface ResultsTab {
    /** Its name in a document's view. */
    String word();

    String label();

    HTMLElement element();

    void show(Solution solution);
}
