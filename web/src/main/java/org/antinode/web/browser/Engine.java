package org.antinode.web.browser;

import java.util.function.Supplier;
import org.antinode.format.ModesCall;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.model.Member;
import org.antinode.web.js.JsValues;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.typedarrays.Int8Array;

/**
 * The engine as the page uses it. The modal solver is compiled into the page, so the first answer needs nothing more.
 * The rest, and Wasm, come from antinode.js: in a worker, or here once that has been fetched.
 */
public final class Engine {
    private static final String WASM = "antinode.wasm";

    /** Hears how a call ends. */
    public interface Listener {
        void progress(double share);

        void done(JsonObject result);

        void failed(InputError error);
    }

    @JSFunctor
    private interface Receiver extends JSObject {
        void accept(@Nullable JSObject value);
    }

    private final boolean useWasm =
            !Host.parameter("engine").equals("js") && !Offline.isSingleFile() && !ParentFrame.isSandbox();
    private @Nullable JSObject api;

    /** Starts loading Wasm, unless the address turns it off. The root element's data-backend then says which runs. */
    public void preload() {
        if (useWasm) {
            Window.setTimeout(() -> load(WASM, loaded -> api = loaded), 0);
        } else {
            HTMLDocument.current().getDocumentElement().setAttribute("data-backend", "js");
        }
    }

    /** Finds the modes of a model, which has been read as {@code member}, on this thread, which suits work of a few milliseconds. */
    public void modes(Member member, Json model, Json options, Listener listener) {
        if (isWasm(api)) {
            call("modes", model, options, listener);
            return;
        }
        JsonObject result;
        try {
            result = ModesCall.run(member, options, share -> {});
        } catch (InputError error) {
            listener.failed(error);
            return;
        }
        listener.done(result);
    }

    /** Whether {@link #call} can answer at once. */
    public boolean isLoaded() {
        return api != null;
    }

    /** Makes any call on this thread; if need be, once antinode.js has been fetched. */
    public void call(String name, Json first, Json second, Listener listener) {
        whenLoaded(() -> deliver(invoke(api, name, JsValues.write(first), JsValues.write(second)), listener));
    }

    private void whenLoaded(Runnable then) {
        if (api != null) {
            then.run();
            return;
        }
        load(useWasm ? WASM : "", loaded -> {
            api = loaded;
            then.run();
        });
    }

    /** A new line of work off the main thread. */
    public Lane newLane() {
        return new Lane();
    }

    private static void deliver(@Nullable JSObject message, Listener listener) {
        JsonObject answer = (JsonObject) JsValues.read(message);
        if (answer.get("result") instanceof JsonObject result) {
            listener.done(result);
        } else if (answer.get("progress") != null) {
            listener.progress(answer.number("progress", 0));
        } else {
            String fault = "The calculation failed (" + answer.text("fault", "") + "). Undo the last change.";
            listener.failed(new InputError(answer.text("path", ""), answer.text("reason", fault)));
        }
    }

    /** Runs one call at a time in a worker. A newer call replaces the one before, whose listener hears no more. */
    public final class Lane {
        /** A new worker takes about this long to start, so a call that is nearly done is waited for. */
        private static final int PATIENCE_MS = 300;

        private @Nullable JSObject worker;
        private @Nullable Runnable waiting;
        private boolean busy;
        private int ticket;
        private int timer;

        private Lane() {}

        /** Starts a call. Where workers are denied, it runs on this thread a moment later. */
        public void call(String name, Json first, Json second, Listener listener) {
            call(name, () -> JsValues.write(first), second, listener);
        }

        /** The same on the bytes of a file, which are too many to convert. */
        public void call(String name, Int8Array file, Json second, Listener listener) {
            call(name, () -> file, second, listener);
        }

        private void call(String name, Supplier<@Nullable JSObject> first, Json second, Listener listener) {
            cancel();
            waiting = () -> start(name, first.get(), JsValues.write(second), listener);
            if (!busy) {
                proceed();
            }
        }

        public void cancel() {
            ticket++;
            waiting = null;
            if (busy && timer == 0) {
                timer = Window.setTimeout(this::abandon, PATIENCE_MS);
            }
        }

        /** Ends the worker, for a lane that will not be used again soon. */
        public void close() {
            cancel();
            abandon();
        }

        private void start(String name, @Nullable JSObject first, @Nullable JSObject second, Listener listener) {
            int mine = ticket;
            busy = true;
            Receiver receiver = message -> {
                boolean wanted = mine == ticket;
                if (!isProgress(message)) {
                    proceed();
                }
                if (wanted) {
                    deliver(message, listener);
                }
            };
            Action withoutWorker = () -> whenLoaded(() -> {
                boolean wanted = mine == ticket;
                abandon();
                if (wanted) {
                    deliver(invoke(api, name, first, second), listener);
                }
            });
            worker = post(worker, name, first, second, useWasm ? WASM : "", receiver, withoutWorker);
        }

        private void abandon() {
            terminate(worker);
            worker = null;
            proceed();
        }

        private void proceed() {
            Window.clearTimeout(timer);
            timer = 0;
            busy = false;
            Runnable next = waiting;
            waiting = null;
            if (next != null) {
                next.run();
            }
        }
    }

    /** The receiver hears null if antinode.js cannot be fetched. */
    @JSBody(
            params = {"url", "receiver"},
            script =
                    "function done(loaded) { receiver(loaded); document.documentElement.dataset.backend = loaded ? loaded.backend : 'js'; }"
                            + " function start() { Antinode.load({wasm: url}).then(done); }"
                            + " if (window.Antinode) return start(); var script = document.createElement('script'); script.src = 'antinode.js';"
                            + " script.onload = start; script.onerror = function () { done(null); }; document.head.appendChild(script);")
    private static native void load(String url, Receiver receiver);

    @JSBody(params = "api", script = "return !!api && api.backend === 'wasm';")
    private static native boolean isWasm(@Nullable JSObject api);

    @JSBody(
            params = {"api", "name", "first", "second"},
            script =
                    "if (!api) return {reason: 'The rest of the calculator could not be fetched. Check the network, and reload.'};"
                            + " try { return {result: api[name](first, second)}; }"
                            + " catch (error) { return {path: error.path, reason: error.reason, fault: String(error)}; }")
    private static native JSObject invoke(
            @Nullable JSObject api, String name, @Nullable JSObject first, @Nullable JSObject second);

    @JSBody(
            params = {"worker", "name", "first", "second", "wasm", "receiver", "denied"},
            script = "try { var own = document.getElementById('worker-source');"
                    + " if (own && !own.address) own.address = URL.createObjectURL(new Blob([document.getElementById('engine-source').text, own.text]));"
                    + " var thread = worker || new Worker(own ? own.address : 'worker.js');"
                    + " thread.onmessage = function (event) { receiver(event.data); };"
                    + " thread.onerror = function (event) { event.preventDefault(); denied(); };"
                    + " thread.postMessage({name: name, first: first, second: second, wasm: wasm}); return thread; }"
                    + " catch (error) { setTimeout(function () { denied(); }, 50); return null; }")
    private static native @Nullable JSObject post(
            @Nullable JSObject worker,
            String name,
            @Nullable JSObject first,
            @Nullable JSObject second,
            String wasm,
            Receiver receiver,
            Action denied);

    @JSBody(params = "message", script = "return 'progress' in message;")
    private static native boolean isProgress(@Nullable JSObject message);

    @JSBody(params = "worker", script = "if (worker) worker.terminate();")
    private static native void terminate(@Nullable JSObject worker);
}
