package org.antinode.web.results;

import java.util.ArrayList;
import java.util.List;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.model.Theory;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Engine;
import org.antinode.web.controls.TabStrip;
import org.antinode.web.drawing.Subject;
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

    /** A card with the tables of modes and shapes, and then further tabs. {@code onNews} is run when a worker reports. */
    public ResultsCard(Workspace workspace, Engine engine, Runnable onNews, List<ResultsTab> further) {
        this.workspace = workspace;
        tabs = new ArrayList<>(List.of(new ModesTab(workspace, engine, onNews), new ShapesTab(workspace)));
        tabs.addAll(further);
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

    /** Shows a solution, or with null nothing; and returns what the open tab wants drawn, if anything. */
    public @Nullable Subject show(@Nullable Solution solution) {
        ResultsTab open = tabs.get(0);
        for (ResultsTab tab : tabs) {
            open = tab.word().equals(workspace.view().results()) ? tab : open;
        }
        strip.show(tabs.indexOf(open));
        body.setAttribute("aria-label", open.label());
        body.setHidden(solution == null);
        for (ResultsTab tab : tabs) {
            tab.element().setHidden(!tab.equals(open));
            if (!tab.equals(open)) {
                tab.leave();
            }
        }
        if (solution == null) {
            return null;
        }
        Dom.fill(warnings);
        for (JsonObject warning : solution.warnings()) {
            HTMLElement item = Dom.el("li", "", Dom.text("span", "", warning.text("message", "")));
            if (warning.text("path", "").equals("theory")) {
                Dom.add(
                        item,
                        Dom.button(
                                "link edit-physics",
                                "Use Timoshenko",
                                () -> workspace.set("theory", new Json.Text(Theory.TIMOSHENKO.word()))));
            }
            Dom.add(warnings, item);
        }
        open.show(solution);
        return open.subject();
    }

    /** Stops any work. */
    public void leave() {
        tabs.forEach(ResultsTab::leave);
    }
}
