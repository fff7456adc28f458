package org.antinode.web.page;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antinode.format.ModelReader;
import org.antinode.format.ModesCall;
import org.antinode.input.InputError;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;
import org.antinode.model.Member;
import org.antinode.web.browser.Engine;
import org.antinode.web.browser.Later;
import org.antinode.web.state.ModesRequest;
import org.antinode.web.state.Solution;
import org.antinode.web.state.Tab;
import org.antinode.web.state.View;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;

/** Keeps a solution in step with the document: at once where that is quick, and otherwise in a worker. */
final class Solver implements Engine.Listener {
    private static final int MOST_PARTS_AT_ONCE = 100;

    private final Later reading = new Later();
    private final Workspace workspace;
    private final Engine engine;
    private final Engine.Lane lane;
    private final Runnable onNews;
    private final Map<Tab, Solution> lastGood = new HashMap<>();

    private JsonObject model = JsonObject.EMPTY;
    private List<Integer> requestKey = List.of();
    private @Nullable ModesRequest request;
    private @Nullable InputError error;
    private double progress = Double.NaN;

    /** Takes what to run when a worker reports. */
    Solver(Workspace workspace, Engine engine, Runnable onNews) {
        this.workspace = workspace;
        this.engine = engine;
        this.onNews = onNews;
        lane = engine.newLane();
    }

    /** The latest solution in this tab. While there is an error or work in progress, it is of an earlier document. */
    @Nullable
    Solution solution() {
        return lastGood.get(workspace.tab());
    }

    @Nullable
    InputError error() {
        return error;
    }

    /** The share of a worker's task that is done; NaN if none is running. */
    double progress() {
        return progress;
    }

    /** Drops any work in progress. The next {@link #update} starts afresh. */
    void cancel() {
        lane.cancel();
        reading.cancel();
        model = JsonObject.EMPTY;
    }

    /** Solves the document, unless nothing has changed that bears on the solution. */
    void update() {
        JsonObject next = workspace.document().with("view", null);
        List<Integer> nextKey = ModesRequest.keyOf(workspace.view());
        if (next.equals(model) && nextKey.equals(requestKey)) {
            return;
        }
        model = next;
        requestKey = nextKey;
        lane.cancel();
        reading.cancel();
        error = null;
        progress = Double.NaN;
        if (isLarge()) {
            progress = 0;
            reading.run(0, () -> {
                start();
                if (error != null) {
                    finish();
                }
            });
        } else {
            start();
        }
    }

    /** Whether even reading the document takes long enough to want a task of its own. */
    private boolean isLarge() {
        return partsOf("segments") + partsOf("attachments") > MOST_PARTS_AT_ONCE;
    }

    private int partsOf(String key) {
        return model.get(key) instanceof JsonArray list ? list.items().size() : 0;
    }

    private void start() {
        try {
            Member member = ModelReader.read(model);
            ModesRequest asked = new ModesRequest(member, model, workspace.view());
            request = asked;
            if (isLarge()) {
                reading.run(0, () -> lane.call("modes", model, asked.options(), this));
            } else if (asked.isHeavy()) {
                progress = 0;
                lane.call("modes", model, asked.options(), this);
            } else {
                engine.modes(member, model, asked.options(), this);
            }
        } catch (InputError fault) {
            error = fault;
        }
    }

    /** The selected mode alone, solved at once; null if that would be slow, or fails. */
    @Nullable
    Solution sketch() {
        JsonObject next = workspace.document().with("view", null);
        int mode = workspace.view().mode();
        if (mode < 1 || error != null || !Double.isNaN(progress) || isLarge()) {
            return null;
        }
        try {
            Member member = ModelReader.read(next);
            ModesRequest asked = ModesRequest.sketch(member, next, mode);
            return asked.isHeavy() ? null : asked.solution(ModesCall.run(member, asked.options(), share -> {}));
        } catch (InputError fault) {
            return null;
        }
    }

    @Override
    public void progress(double share) {
        progress = share;
        onNews.run();
    }

    @Override
    public void done(JsonObject result) {
        Solution solution = requireNonNull(request).solution(result);
        lastGood.put(workspace.tab(), solution);
        finish();
        View view = workspace.view();
        if (solution.modes().isEmpty() && view.firstOnPage() > 1) {
            workspace.show(view.with("mode", 1)); // a massless member has run out of modes before this page
        }
    }

    @Override
    public void failed(InputError fault) {
        error = fault;
        finish();
    }

    private void finish() {
        boolean waited = !Double.isNaN(progress);
        progress = Double.NaN;
        if (waited) {
            reading.run(0, onNews); // apart from the task that unpacked the result
        }
    }
}
