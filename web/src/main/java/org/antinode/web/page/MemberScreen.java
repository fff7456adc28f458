package org.antinode.web.page;

import java.util.List;
import java.util.Optional;
import org.antinode.input.InputError;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Engine;
import org.antinode.web.browser.Speaker;
import org.antinode.web.controls.Jobs;
import org.antinode.web.controls.Screen;
import org.antinode.web.controls.Status;
import org.antinode.web.drawing.DrawingCard;
import org.antinode.web.panel.MemberPanel;
import org.antinode.web.response.EstimateTab;
import org.antinode.web.response.FrequencyTab;
import org.antinode.web.response.MotionTab;
import org.antinode.web.results.ResultsCard;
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
                        new MotionTab(workspace, new Jobs(engine, onNews), engine, drawing),
                        new FrequencyTab(workspace, new Jobs(engine, onNews), drawing),
                        new EstimateTab(workspace, new Jobs(engine, onNews)),
                        new EquationTab(workspace, new Jobs(engine, onNews)),
                        new SweepTab(workspace, new Jobs(engine, onNews)),
                        new MeasureTab(workspace, new Jobs(engine, onNews), engine)));
        HTMLElement inputs = Dom.el("section", "card panel", panel.element()).withAttr("aria-label", "Inputs");
        element = Dom.el("div", "screen", inputs, drawing.element(), results.element());
    }

    @Override
    public HTMLElement element() {
        return element;
    }

    @Override
    public void leave() {
        solver.cancel();
        drawing.rest();
        results.leave();
        shownTab = null;
    }

    @Override
    public void refresh() {
        solver.update();
        render();
    }

    @SuppressWarnings("ReferenceEquality")
    private void render() {
        InputError error = solver.error();
        status.show(error, panel.refresh(error), solver.progress());
        Dom.setClass(element, "stale", error != null);
        Dom.setClass(element, "aside", NEED_ROOM.contains(workspace.view().results()));
        Dom.setFlag(element, "aria-busy", !Double.isNaN(solver.progress()));
        Solution solution = solver.solution();
        // Rebuilding a table under the user's finger would lose their tap, so it is done only for a change.
        if (solution != shown || !workspace.view().equals(shownView) || workspace.tab() != shownTab) {
            shown = solution;
            shownTab = workspace.tab();
            drawing.show(solution, results.show(solution));
            shownView = workspace.view(); // only now, since a response tab may have filled in its case
        }
    }
}
