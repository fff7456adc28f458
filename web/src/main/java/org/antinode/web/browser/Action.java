package org.antinode.web.browser;

import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** A callback that JavaScript can call. */
@JSFunctor
@FunctionalInterface
public interface Action extends JSObject {
    void run();
}
