package org.antinode.web.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.model.Theory;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Engine;
import org.antinode.web.controls.TabStrip;
import org.antinode.web.drawing.Subject;
import org.antinode.web.results.ResultsTab.Offer;
import org.antinode.web.state.Solution;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The card of results, with its tabs and the engine's warnings. */
public final class ResultsCard {
    private final Workspace workspace;
    private final List<Offer> offers = new ArrayList<>();
    private final Map<String, ResultsTab> made = new HashMap<>();
    private final TabStrip strip;
    private final HTMLElement warnings = Dom.el("ul", "warnings").withAttr("aria-label", "Warnings");
    private final HTMLElement body = Dom.el("div", "results-body result").withAttr("role", "tabpanel");
    private final HTMLElement element;

    /** A card with the tables of modes and shapes, and then further tabs. {@code onNews} is run when a worker reports. */
    public ResultsCard(Workspace workspace, Engine engine, Runnable onNews, List<Offer> further) {
        this.workspace = workspace;
        offers.add(new Offer("modes", "Modes", () -> new ModesTab(workspace, engine, onNews)));
        offers.add(new Offer("shapes", "Shapes", () -> new ShapesTab(workspace)));
        offers.addAll(further);
        List<String> labels = new ArrayList<>();
        offers.forEach(offer -> labels.add(offer.label()));
        Dom.add(body, warnings);
        strip = new TabStrip(
                "Results",
                labels,
                index -> workspace.show(
                        workspace.view().with("results", offers.get(index).word())));
        element = Dom.el("section", "card results", strip.element(), body).withAttr("aria-label", "Results");
    }

    public HTMLElement element() {
        return element;
    }

    /** Shows a solution, or with null nothing; and returns what the open tab wants drawn, if anything. */
    public @Nullable Subject show(@Nullable Solution solution) {
        int index = 0;
        for (int i = 0; i < offers.size(); i++) {
            index = offers.get(i).word().equals(workspace.view().results()) ? i : index;
        }
        ResultsTab open = tabOf(offers.get(index));
        strip.show(index);
        body.setAttribute("aria-label", offers.get(index).label());
        body.setHidden(solution == null);
        for (ResultsTab tab : made.values()) {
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

    private ResultsTab tabOf(Offer offer) {
        return made.computeIfAbsent(offer.word(), word -> {
            ResultsTab tab = offer.maker().get();
            Dom.add(body, tab.element());
            return tab;
        });
    }

    /** Stops any work. */
    public void leave() {
        made.values().forEach(ResultsTab::leave);
    }
}
