package org.antinode.web.browser;

import java.util.ArrayList;
import java.util.List;
import org.antinode.web.state.Store;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** The origin's local storage. Even looking at it throws in a sandboxed frame. */
public final class LocalStore implements Store {
    /** Hears of a key. */
    @JSFunctor
    public interface KeyListener extends JSObject {
        void accept(String key);
    }

    @Override
    public String read(String key) {
        return get(key);
    }

    @Override
    public boolean write(String key, String text) {
        return put(key, text);
    }

    @Override
    public void remove(String key) {
        delete(key);
    }

    @Override
    public List<String> keys() {
        List<String> keys = new ArrayList<>();
        eachKey(keys::add);
        return keys;
    }

    /** Hears when another window writes under a key. */
    @JSBody(
            params = "listener",
            script = "addEventListener('storage', function (event) { if (event.newValue) listener(event.key); });")
    public static native void onWrittenElsewhere(KeyListener listener);

    @JSBody(params = "key", script = "try { return localStorage.getItem(key) || ''; } catch (error) { return ''; }")
    private static native String get(String key);

    @JSBody(
            params = {"key", "text"},
            script = "try { localStorage.setItem(key, text); return true; } catch (error) { return false; }")
    private static native boolean put(String key, String text);

    @JSBody(params = "key", script = "try { localStorage.removeItem(key); } catch (error) {}")
    private static native void delete(String key);

    @JSBody(
            params = "listener",
            script =
                    "var keys = []; try { keys = Object.keys(localStorage); } catch (error) {} keys.forEach(function (key) { listener(key); });")
    private static native void eachKey(KeyListener listener);
}
