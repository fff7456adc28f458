package org.antinode.web.controls;

import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;

/** What fills the page beneath the top bar for one or more tabs. */
public interface Screen {
    HTMLElement element();

    /** The parts of the first {@link #refresh} that can be done ahead of it. */
    default List<Runnable> preparations() {
        return List.of();
    }

    /** Shows the workspace's document. */
    void refresh();

    /** Stops whatever moves, sounds or listens, because another screen is taking over. */
    void leave();
}
