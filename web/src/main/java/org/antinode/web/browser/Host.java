package org.antinode.web.browser;

import org.teavm.jso.JSBody;

/** What the page asks of the browser around it. Any of it may be denied, in a frame or on plain HTTP. */
public final class Host {
    /** The media query for a user who wants less motion. */
    public static final String REDUCED_MOTION = "(prefers-reduced-motion: reduce)";

    /** Sent to the window as {@link #onPaper} changes the colours. */
    static final String PAPER_EVENT = "antinode-paper";

    private Host() {}

    /** The part of the address after "#". */
    @JSBody(script = "return location.hash.slice(1);")
    public static native String fragment();

    /** Changes the address without adding to the history. */
    @JSBody(params = "fragment", script = "try { history.replaceState(null, '', '#' + fragment); } catch (error) {}")
    public static native void setFragment(String fragment);

    /** Whether the page was reloaded, or reached by Back or Forward. */
    @JSBody(
            script =
                    "return performance.getEntriesByType('navigation').some(function (entry) { return entry.type !== 'navigate'; });")
    public static native boolean isRevisit();

    /** A parameter of the address; empty if there is none. */
    @JSBody(params = "name", script = "return new URLSearchParams(location.search).get(name) || '';")
    public static native String parameter(String name);

    /** What this browser tab stored under a key; empty if nothing. */
    @JSBody(params = "key", script = "try { return sessionStorage.getItem(key) || ''; } catch (error) { return ''; }")
    public static native String recall(String key);

    @JSBody(
            params = {"key", "value"},
            script = "try { sessionStorage.setItem(key, value); return true; } catch (error) { return false; }")
    public static native boolean remember(String key, String value);

    @JSBody(script = "return matchMedia('" + REDUCED_MOTION + "').matches;")
    public static native boolean prefersStillness();

    @JSBody(
            params = {"query", "action"},
            script = "matchMedia(query).addEventListener('change', function () { action(); });")
    public static native void onMediaChange(String query, Action action);

    /** Runs {@code action} with the page in its light colours, which are those for paper. */
    @JSBody(
            params = "action",
            script =
                    "function turn(on) { document.documentElement.classList.toggle('paper', on); dispatchEvent(new Event('"
                            + PAPER_EVENT + "')); }" + " turn(true); try { action(); } finally { turn(false); }")
    public static native void onPaper(Action action);

    /** The value of one of the style sheet's custom properties. */
    @JSBody(
            params = "name",
            script = "return getComputedStyle(document.documentElement).getPropertyValue(name).trim();")
    public static native String styleValue(String name);

    /** In seconds, from an arbitrary start. */
    @JSBody(script = "return performance.now() / 1000;")
    public static native double now();

    @JSBody(
            params = {"text", "done", "denied"},
            script =
                    "if (!navigator.clipboard) denied();"
                            + " else navigator.clipboard.writeText(text).then(function () { done(); }, function () { denied(); });")
    public static native void copy(String text, Action done, Action denied);

    /** In ms since 1970. */
    @JSBody(script = "return Date.now();")
    public static native double clock();

    /** A time from {@link #clock()}, as the user's locale writes it. */
    @JSBody(
            params = "time",
            script = "return new Date(time).toLocaleString([], {dateStyle: 'medium', timeStyle: 'short'});")
    public static native String dateOf(double time);

    /** Without its query or fragment. */
    @JSBody(script = "return location.href.split(/[?#]/)[0];")
    public static native String pageAddress();

    @JSBody(script = "window.print();")
    public static native void print();
}
