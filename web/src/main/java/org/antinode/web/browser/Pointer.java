package org.antinode.web.browser;

import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.events.Event;

/** A pointer event: mouse, finger or pen. Positions are in CSS pixels. */
public interface Pointer extends Event {
    @JSProperty
    double getClientX();

    @JSProperty
    double getOffsetX();

    @JSProperty
    double getOffsetY();

    @JSProperty
    int getButton();
}
