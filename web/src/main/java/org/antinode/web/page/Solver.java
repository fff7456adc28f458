package org.antinode.web.page;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antinode.format.ModelReader;
import org.antinode.input.InputError;
import org.antinode.json.JsonObject;
import org.antinode.web.browser.Engine;
import org.antinode.web.state.ModesRequest;
import org.antinode.web.state.Solution;
import org.antinode.web.state.Tab;
import org.antinode.web.state.View;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;

/** Keeps a solution in step with the document: at once where that is quick, and otherwise in a worker. */
final class Solver implements Engine.Listener {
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
        error = null;
        progress = Double.NaN;
        try {
            ModesRequest asked = new ModesRequest(ModelReader.read(model), model, workspace.view());
            request = asked;
            if (asked.isHeavy()) {
                progress = 0;
                lane.call("modes", model, asked.options(), this);
            } else {
                engine.modes(model, asked.options(), this);
            }
        } catch (InputError fault) {
            error = fault;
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
            onNews.run();
        }
    }
}
