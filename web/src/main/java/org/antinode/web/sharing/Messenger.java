package org.antinode.web.sharing;

import java.util.List;
import java.util.function.Consumer;
import org.antinode.input.InputError;
import org.antinode.input.Words;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Engine;
import org.antinode.web.browser.ParentFrame;
import org.antinode.web.js.JsValues;
import org.antinode.web.state.Opening;
import org.antinode.web.state.Tab;
import org.antinode.web.state.Workspace;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;

/** Talks to the page that embeds this one: takes documents from it, and tells it results and the height wanted. */
final class Messenger {
    private final Workspace workspace;
    private final Engine.Lane lane;
    private final Consumer<JsonObject> open;
    private JsonObject reported = JsonObject.EMPTY;

    Messenger(Workspace workspace, Engine engine, Consumer<JsonObject> open) {
        this.workspace = workspace;
        this.open = open;
        lane = engine.newLane();
    }

    void start() {
        if (!ParentFrame.exists()) {
            return;
        }
        Dom.onResize(Dom.byId("main"), Messenger::postHeight);
        ParentFrame.onMessage(this::receive);
        workspace.onChange(this::report);
        post(message("ready"));
        report();
    }

    private static void postHeight() {
        int height = Dom.byId("main").getOffsetHeight() + 1;
        post(message("height").put("height", height));
        post(JsonObject.builder().put("subject", "lti.frameResize").put("height", height));
    }

    private void receive(JSObject raw) {
        try {
            JsonObject message = JsValues.read(raw) instanceof JsonObject object ? object : JsonObject.EMPTY;
            String type = message.text("type", "");
            if (!type.equals("antinode.set") && !type.equals("antinode.get")) {
                throw Words.unknown("type", "message", type, List.of("antinode.set", "antinode.get"));
            }
            reported = JsonObject.EMPTY;
            if (type.equals("antinode.set")) {
                Json document = message.get("document");
                if (document == null) {
                    throw new InputError("document", "This is missing. Give a model or a set of strings.");
                }
                open.accept(Opening.of(document));
            }
            report();
        } catch (InputError error) {
            refuse(error);
        }
    }

    private void report() {
        JsonObject document = workspace.document();
        JsonObject options = JsonObject.builder()
                .put("count", workspace.view().count())
                .put("points", 0)
                .build();
        JsonObject asked = document.with("view", options);
        if (asked.equals(reported)) {
            return;
        }
        reported = asked;
        // A frame that is out of view is told of no resizing, and would make the page jump on coming into view.
        Window.setTimeout(Messenger::postHeight, 0);
        lane.call(workspace.tab() == Tab.TUNING ? "tune" : "modes", asked, options, new Engine.Listener() {
            @Override
            public void progress(double share) {
                // The parent hears only the outcome.
            }

            @Override
            public void done(JsonObject result) {
                post(message("result").put("document", document).put("result", result));
            }

            @Override
            public void failed(InputError error) {
                refuse(error);
            }
        });
    }

    private static void refuse(InputError error) {
        post(message("error").put("path", error.path()).put("message", error.reason()));
    }

    private static JsonObject.Builder message(String type) {
        return JsonObject.builder().put("type", "antinode." + type);
    }

    private static void post(JsonObject.Builder message) {
        ParentFrame.post(JsValues.write(message.build()));
    }
}
