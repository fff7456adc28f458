package org.antinode.web.page;

import java.util.List;
import java.util.Optional;
import org.antinode.input.InputError;
import org.antinode.json.JsonObject;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Engine;
import org.antinode.web.browser.Host;
import org.antinode.web.browser.Later;
import org.antinode.web.browser.Speaker;
import org.antinode.web.controls.Jobs;
import org.antinode.web.controls.Screen;
import org.antinode.web.controls.Status;
import org.antinode.web.drawing.DrawingCard;
import org.antinode.web.drawing.Subject;
import org.antinode.web.panel.MemberPanel;
import org.antinode.web.response.EstimateTab;
import org.antinode.web.response.FrequencyTab;
import org.antinode.web.response.MotionTab;
import org.antinode.web.results.ResultsCard;
import org.antinode.web.results.ResultsTab.Offer;
import org.antinode.web.state.Solution;
import org.antinode.web.state.Tab;
import org.antinode.web.state.View;
import org.antinode.web.state.Workspace;
import org.antinode.web.study.EquationTab;
import org.antinode.web.study.MeasureTab;
import org.antinode.web.study.SweepTab;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The Beam, Bar, Shaft and String tabs: the input panel, the drawing and the results. */
final class MemberScreen implements Screen {
    /** The tabs of results beside which the drawing matters less, and gives up some room. */
    private static final List<String> NEED_ROOM = List.of("estimate", "equation", "sweep", "measure");

    /** The seconds of script that leave a frame time for layout and paint. */
    private static final double AFFORDABLE = 0.005;

    private static final int RESTING_MS = 150;
    private static final int MOST_POINTS_AT_ONCE = 1000;

    private final Later rest = new Later();
    private final Later drawLater = new Later();
    private final Workspace workspace;
    private final Solver solver;
    private final Status status;
    private final MemberPanel panel;
    private final DrawingCard drawing;
    private final ResultsCard results;
    private final HTMLElement element;
    private @Nullable Solution shown;
    private @Nullable View shownView;
    private @Nullable Tab shownTab;
    private @Nullable JsonObject listed;
    private @Nullable InputError listedError;
    private boolean besideField;

    /** What the last whole refresh took, in s. */
    private double cost;

    MemberScreen(Workspace workspace, Engine engine, Speaker speaker) {
        this.workspace = workspace;
        solver = new Solver(workspace, engine, this::render);
        status = new Status(workspace);
        panel = new MemberPanel(workspace, () -> Optional.ofNullable(solver.solution()));
        drawing = new DrawingCard(workspace, engine, speaker, status.element());
        Runnable onNews = () -> {
            shownTab = null;
            render();
        };
        results = new ResultsCard(
                workspace,
                engine,
                onNews,
                List.of(
                        new Offer(
                                "motion",
                                "Motion",
                                () -> new MotionTab(workspace, new Jobs(engine, onNews), engine, drawing)),
                        new Offer(
                                "frequency",
                                "Frequency response",
                                () -> new FrequencyTab(workspace, new Jobs(engine, onNews), drawing)),
                        new Offer("estimate", "Estimate", () -> new EstimateTab(workspace, new Jobs(engine, onNews))),
                        new Offer("equation", "Equation", () -> new EquationTab(workspace, new Jobs(engine, onNews))),
                        new Offer("sweep", "Sweep", () -> new SweepTab(workspace, new Jobs(engine, onNews))),
                        new Offer(
                                "measure",
                                "Measure",
                                () -> new MeasureTab(workspace, new Jobs(engine, onNews), engine))));
        HTMLElement inputs = Dom.el("section", "card panel", panel.element()).withAttr("aria-label", "Inputs");
        element = Dom.el("div", "screen", inputs, drawing.element(), results.element());
    }

    @Override
    public HTMLElement element() {
        return element;
    }

    @Override
    public List<Runnable> preparations() {
        return List.of(solver::update, () -> panel.refresh(solver.error()), this::render);
    }

    @Override
    public void leave() {
        solver.cancel();
        rest.cancel();
        drawLater.cancel();
        drawing.rest();
        results.leave();
        shownTab = null;
    }

    /** Where the whole screen cannot follow a drag within a frame, the drawing does, and the rest when the drag rests. */
    @Override
    public void refresh() {
        Solution sketch = workspace.isDragging() && cost > AFFORDABLE && drawing.showsMode() ? solver.sketch() : null;
        if (sketch == null) {
            refreshAll();
        } else {
            drawing.sketch(sketch);
            shownTab = null;
            rest.run(RESTING_MS, this::refreshAll);
        }
    }

    private void refreshAll() {
        double start = Host.now();
        rest.cancel();
        solver.update();
        render();
        cost = Host.now() - start;
    }

    @SuppressWarnings("ReferenceEquality")
    private void render() {
        InputError error = solver.error();
        Solution solution = solver.solution();
        // Progress alone changes no field.
        if (workspace.document() != listed || error != listedError || solution != shown) {
            besideField = panel.refresh(error);
            listed = workspace.document();
            listedError = error;
        }
        status.show(error, besideField, solver.progress());
        Dom.setClass(element, "stale", error != null);
        Dom.setClass(element, "aside", NEED_ROOM.contains(workspace.view().results()));
        Dom.setFlag(element, "aria-busy", !Double.isNaN(solver.progress()));
        // Rebuilding a table under the user's finger would lose their tap, so it is done only for a change.
        if (solution != shown || !workspace.view().equals(shownView) || workspace.tab() != shownTab) {
            shown = solution;
            shownTab = workspace.tab();
            Subject response = results.show(solution);
            shownView = workspace.view(); // only now, since a response tab may have filled in its case
            drawLater.cancel();
            if (solution != null && solution.grid().length > MOST_POINTS_AT_ONCE) {
                drawLater.run(0, () -> drawing.show(solution, response));
            } else {
                drawing.show(solution, response);
            }
        }
    }
}
