package org.antinode.web.browser;

import org.teavm.jso.JSBody;

/** The service worker that keeps the site for use with no network. Plain HTTP and sandboxed frames have none. */
public final class Offline {
    private Offline() {}

    /** Installs it. {@code ready} runs once all is kept for the first time, and {@code update} when a newer build waits. */
    @JSBody(
            params = {"ready", "update"},
            script =
                    "try { navigator.serviceWorker.register('service-worker.js').then(function (own) { if (!own) return;"
                            + " function watch(worker) { var first = !own.active; if (worker) worker.addEventListener('statechange', function () {"
                            + " if (worker.state === 'installed' && !first) update(); if (worker.state === 'activated' && first) ready(); }); }"
                            + " if (own.waiting && own.active) update(); watch(own.installing);"
                            + " own.addEventListener('updatefound', function () { watch(own.installing); });"
                            + " function check() { own.update().then(null, function () {}); } if (own.active) check();"
                            + " document.addEventListener('visibilitychange', function () { if (!document.hidden) check(); });"
                            + " }, function () {}); } catch (error) {}")
    public static native void install(Action ready, Action update);

    /** Lets the waiting build take over. */
    @JSBody(
            script =
                    "navigator.serviceWorker.getRegistration().then(function (own) { if (own && own.waiting) own.waiting.postMessage('take over'); else location.reload(); });")
    public static native void update();

    /** Reloads when another build takes over, so that this page never calls on that one's files. */
    @JSBody(
            script =
                    "try { var workers = navigator.serviceWorker, before = workers.controller;"
                            + " workers.addEventListener('controllerchange', function () { if (before && before.scriptURL === workers.controller.scriptURL) location.reload(); before = workers.controller; }); } catch (error) {}")
    public static native void followUpdates();

    @JSBody(
            script =
                    "try { return new URL('service-worker.js', location.href).href === navigator.serviceWorker.controller.scriptURL; } catch (error) { return false; }")
    public static native boolean isReady();

    /** Whether this page is the whole calculator in one file. */
    @JSBody(script = "return !!document.getElementById('worker-source');")
    public static native boolean isSingleFile();
}
