package org.antinode.web.controls;

import org.teavm.jso.dom.html.HTMLElement;

/** What fills the page beneath the top bar for one or more tabs. */
public interface Screen {
    HTMLElement element();

    /** Shows the workspace's document. */
    void refresh();

    /** Stops whatever moves, sounds or listens, because another screen is taking over. */
    void leave();
}
