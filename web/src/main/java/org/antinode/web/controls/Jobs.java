package org.antinode.web.controls;

import java.util.HashMap;
import java.util.Map;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.units.Decimal;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Engine;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * The engine calls behind one view, run in a worker one after another. A view asks for each result whenever it is shown,
 * and is shown again when one arrives.
 */
public final class Jobs {
    private record Request(String call, Json first, Json second) {}

    private record Outcome(
            Request request,
            @Nullable JsonObject result,
            @Nullable InputError error) {}

    private final Engine.Lane lane;
    private final Runnable onNews;
    private final Map<String, Outcome> outcomes = new HashMap<>();
    private final HTMLElement bar = Dom.el("progress", "busy").withAttr("aria-label", "Progress");
    private @Nullable Request running;
    private String runningSlot = "";

    public Jobs(Engine engine, Runnable onNews) {
        this.onNews = onNews;
        lane = engine.newLane();
        bar.setHidden(true);
    }

    /** A bar that is in view while a call runs. */
    public HTMLElement progress() {
        return bar;
    }

    /**
     * The result of a call; null until it is there. The caller should then ask for no other.
     *
     * @param slot the name under which the latest result is kept
     * @throws InputError if the engine refused the call
     */
    public @Nullable JsonObject get(String slot, String call, Json first, Json second) {
        Request request = new Request(call, first, second);
        Outcome known = outcomes.get(slot);
        if (known != null && known.request.equals(request)) {
            if (running != null && slot.equals(runningSlot)) {
                cancel(); // the user has come back to what is known
            }
            if (known.error != null) {
                throw known.error;
            }
            return known.result;
        }
        if (!request.equals(running)) {
            start(slot, request);
        }
        return null;
    }

    /** Has the view shown again. */
    public void announce() {
        onNews.run();
    }

    /** Ends the worker, for a view that is gone. */
    public void close() {
        lane.close();
    }

    public void cancel() {
        lane.cancel();
        running = null;
        bar.setHidden(true);
    }

    private void start(String slot, Request request) {
        running = request;
        runningSlot = slot;
        bar.setHidden(false);
        bar.removeAttribute("value");
        lane.call(request.call, request.first, request.second, new Engine.Listener() {
            @Override
            public void progress(double share) {
                bar.setAttribute("value", Decimal.fixed(share, 2));
            }

            @Override
            public void done(JsonObject result) {
                finish(slot, new Outcome(request, result, null));
            }

            @Override
            public void failed(InputError error) {
                finish(slot, new Outcome(request, null, error));
            }
        });
    }

    private void finish(String slot, Outcome outcome) {
        outcomes.put(slot, outcome);
        running = null;
        bar.setHidden(true);
        onNews.run();
    }
}
