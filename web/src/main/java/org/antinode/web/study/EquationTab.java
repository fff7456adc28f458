package org.antinode.web.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antinode.equation.Step;
import org.antinode.equation.Working;
import org.antinode.input.InputError;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Later;
import org.antinode.web.controls.Jobs;
import org.antinode.web.results.ResultsTab;
import org.antinode.web.state.ModeRow;
import org.antinode.web.state.Solution;
import org.antinode.web.state.UnitSystem;
import org.antinode.web.state.View;
import org.antinode.web.state.Workspace;
import org.teavm.jso.dom.html.HTMLElement;

/** Where the numbers come from, for the member on screen. */
public final class EquationTab implements ResultsTab {
    private static final int NEXT_FRAME_MS = 40;

    private final Later writeLater = new Later();
    private final Workspace workspace;
    private final Jobs jobs;
    private final RootsPlot roots;
    private final HTMLElement equation = Dom.el("div", "frequency-equation").withAttr("tabindex", "0");
    private final HTMLElement fault = Dom.el("p", "remark");
    private final HTMLElement root = Dom.el("div", "root").withAttr("tabindex", "0");
    private final HTMLElement setting = Dom.el("div", "setting-out").withAttr("tabindex", "0");
    private final HTMLElement element;
    private final Map<String, List<Step>> written = new HashMap<>();

    public EquationTab(Workspace workspace, Jobs jobs) {
        this.workspace = workspace;
        this.jobs = jobs;
        roots = new RootsPlot(workspace, jobs);
        element = Dom.el(
                "div",
                "working-out",
                Dom.el("div", "", jobs.progress(), equation, roots.element(), fault, root),
                setting);
    }

    @Override
    public HTMLElement element() {
        return element;
    }

    @Override
    public void leave() {
        jobs.cancel();
    }

    @Override
    public void show(Solution solution) {
        View view = workspace.view();
        ModeRow mode = solution.selected(view);
        Working working = new Working(solution.member(), view.units() == UnitSystem.US, view.digits());
        write(equation, List.of(working.frequencyEquation()));
        writeLater.run(NEXT_FRAME_MS, () -> write(setting, working.setting())); // laid out apart from the rest

        write(
                root,
                mode == null || mode.isRigid()
                        ? List.of()
                        : List.of(working.root(mode.number(), mode.get("omega"), mode.get("betaL"))));
        String remark =
                solution.rigidModes().isEmpty() ? "" : "A rigid-body mode is a root at zero, and is not marked.";
        roots.element().setHidden(solution.modes().isEmpty());
        try {
            if (!solution.modes().isEmpty()) {
                roots.show(solution, working.isInBetaL(), mode == null ? 0 : mode.number());
            }
        } catch (InputError error) {
            roots.element().setHidden(true);
            remark = "No plot. " + error.reason();
        }
        Dom.setText(fault, remark);
    }

    /** MathML is slow to lay out, so what has not changed is left alone. */
    private void write(HTMLElement place, List<Step> steps) {
        String name = place.getClassName();
        if (!steps.equals(written.put(name, steps))) {
            Dom.fill(place);
            steps.forEach(step -> Dom.add(place, MathView.of(step)));
        }
    }
}
