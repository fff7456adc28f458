package org.antinode.web.results;

import java.util.ArrayList;
import java.util.List;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Engine;
import org.antinode.web.controls.TabStrip;
import org.antinode.web.state.Solution;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The card of results, with its tabs and the engine's warnings. */
public final class ResultsCard {
    private final Workspace workspace;
    private final List<ResultsTab> tabs;
    private final TabStrip strip;
    private final HTMLElement warnings = Dom.el("ul", "warnings").withAttr("aria-label", "Warnings");
    private final HTMLElement body = Dom.el("div", "results-body result").withAttr("role", "tabpanel");
    private final HTMLElement element;

    public ResultsCard(Workspace workspace, Engine engine) {
        this.workspace = workspace;
        tabs = List.of(new ModesTab(workspace, engine), new ShapesTab(workspace));
        List<String> labels = new ArrayList<>();
        Dom.add(body, warnings);
        for (ResultsTab tab : tabs) {
            labels.add(tab.label());
            Dom.add(body, tab.element());
        }
        strip = new TabStrip(
                "Results",
                labels,
                index -> workspace.show(
                        workspace.view().with("results", tabs.get(index).word())));
        element = Dom.el("section", "card results", strip.element(), body).withAttr("aria-label", "Results");
    }

    public HTMLElement element() {
        return element;
    }

    /** Shows a solution, or with null nothing. */
    public void show(@Nullable Solution solution) {
        ResultsTab open = tabs.get(0);
        for (ResultsTab tab : tabs) {
            open = tab.word().equals(workspace.view().results()) ? tab : open;
        }
        strip.show(tabs.indexOf(open));
        body.setAttribute("aria-label", open.label());
        body.setHidden(solution == null);
        for (ResultsTab tab : tabs) {
            tab.element().setHidden(!tab.equals(open));
        }
        if (solution != null) {
            Dom.fill(warnings);
            solution.warnings().forEach(warning -> Dom.add(warnings, Dom.text("li", "", warning.text("message", ""))));
            open.show(solution);
        }
    }
}
