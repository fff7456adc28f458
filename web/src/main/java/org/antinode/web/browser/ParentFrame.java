package org.antinode.web.browser;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** The page that embeds this one. */
public final class ParentFrame {
    /** Hears a message. */
    @JSFunctor
    public interface Receiver extends JSObject {
        void accept(JSObject message);
    }

    private ParentFrame() {}

    @JSBody(script = "return window.parent !== window;")
    public static native boolean exists();

    /** Whether a sandbox has taken this page's origin, and most likely its right to open windows. */
    @JSBody(script = "return window.origin === 'null';")
    public static native boolean isSandbox();

    /** Any origin may hear it: an embedded page holds only what its parent gave it and the student typed. */
    @JSBody(params = "message", script = "if (window.parent !== window) window.parent.postMessage(message, '*');")
    public static native void post(@Nullable JSObject message);

    /** Hears the parent's messages whose type starts with "antinode.", and nobody else's. */
    @JSBody(
            params = "receiver",
            script =
                    "addEventListener('message', function (event) {"
                            + " if (event.source === window.parent && window.parent !== window && event.data && String(event.data.type).indexOf('antinode.') === 0) receiver(event.data); });")
    public static native void onMessage(Receiver receiver);
}
