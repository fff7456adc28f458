package org.antinode.web.response;

import java.util.function.Supplier;
import org.antinode.format.LoadType;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.units.Dimension;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Engine;
import org.antinode.web.controls.Choice;
import org.antinode.web.controls.Form;
import org.antinode.web.controls.PositionField;
import org.antinode.web.state.Cases;
import org.antinode.web.state.Solution;
import org.antinode.web.state.Workspace;
import org.teavm.jso.dom.html.HTMLElement;

/** The form of the Motion tab: how the member starts, and the loads on it. */
final class MotionRows {
    static final String PATH = Cases.PATH + ".motion";

    private static final int MOST_LOADS = 8;

    private final Workspace workspace;
    private final Form form;
    private final Engine engine;
    private final Member member;
    private final SharedRows shared;
    private final Supplier<Solution> latest;

    MotionRows(Workspace workspace, Form form, Engine engine, Supplier<Solution> latest) {
        this.workspace = workspace;
        this.form = form;
        this.engine = engine;
        this.latest = latest;
        member = latest.get().member();
        shared = new SharedRows(workspace, form, member.kind());
    }

    static String layout(JsonObject cases) {
        StringBuilder layout = new StringBuilder(SharedRows.layout(cases)).append(startOf(cases.object("motion")));
        for (JsonObject load : cases.object("motion").objects("loads")) {
            layout.append('|')
                    .append(load.text("type", ""))
                    .append(load.object("history").text("type", ""));
        }
        return layout.toString();
    }

    /** The frequency of the first mode on screen, which sets the time scale of what is suggested. */
    static double firstHz(Solution solution) {
        return solution.modes().isEmpty() ? 1 : solution.modes().get(0).hz();
    }

    /** Formulas are shown for as long as they were last chosen, so that clearing one does not take its field away. */
    private static String startOf(JsonObject motion) {
        JsonObject initial = motion.object("initial");
        return initial.get("pluck") != null
                ? "pluck"
                : initial.get("drop") != null ? "drop" : motion.get("initial") != null ? "formula" : "rest";
    }

    void build() {
        HTMLElement parent = form.element();
        Dom.add(parent, shared.quantity(SharedRows.outputs(member.kind())));
        addStart(parent);
        JsonObject motion = workspace.view().json().object(Cases.KEY).object("motion");
        int loads = motion.objects("loads").size();
        for (int i = 0; i < Math.min(MOST_LOADS, loads); i++) {
            String path = PATH + ".loads[" + i + "]";
            String name = "Load " + (i + 1);
            HTMLElement group =
                    Dom.el("div", "load", Dom.el("header", "", Dom.text("h3", "", name), form.remover(path, name)));
            shared.addLoad(group, path, name);
            addHistory(group, path + ".history", name);
            Dom.add(parent, group);
        }
        if (loads < MOST_LOADS) {
            Dom.add(
                    parent,
                    Dom.el(
                            "div",
                            "actions",
                            Dom.button(
                                    "link",
                                    "+ Load",
                                    () -> workspace.set(
                                            PATH + ".loads[" + loads + "]",
                                            Cases.load(
                                                            LoadType.FORCE,
                                                            member.kind(),
                                                            shared.firstStation(),
                                                            workspace.view().units())
                                                    .with("history", Cases.history("step", 1))))));
        }
        Dom.add(
                parent,
                shared.damping(),
                Form.row(
                        "Duration",
                        form.quantity(PATH + ".duration", "Duration", Dimension.TIME)
                                .optional("automatic")));
        shared.addStations(parent);
    }

    private void addStart(HTMLElement parent) {
        String path = PATH + ".initial";
        String start = startOf(workspace.view().json().object(Cases.KEY).object("motion"));
        Choice starts = new Choice(
                        "Start",
                        word -> workspace.set(
                                path,
                                word.equals("rest")
                                        ? null
                                        : Cases.start(
                                                word,
                                                latest.get().member(),
                                                shared.firstStation(),
                                                workspace.view().units())))
                .option("rest", "At rest")
                .option("pluck", "Plucked");
        if (member.kind() != Kind.SHAFT) {
            starts.option("drop", "Dropped");
        }
        Dom.add(parent, form.row("Start", path, starts.option("formula", "From formulas"), () -> start));
        if (start.equals("pluck")) {
            Dom.add(
                    parent,
                    Form.row("At", form.bind(new PositionField(workspace, path + ".pluck.at", "Pluck position"))),
                    Form.row(
                            "By",
                            form.quantity(path + ".pluck.height", "Pluck height", Cases.heightOf(member.kind()))));
        } else if (start.equals("drop")) {
            Dom.add(parent, Form.row("From", form.quantity(path + ".drop", "Drop height", Dimension.LENGTH)));
        } else if (start.equals("formula")) {
            String unit = member.kind() == Kind.SHAFT ? "rad" : "m";
            Dom.add(
                    parent,
                    form.textRow("Shape", path + ".displacement", "0"),
                    form.textRow("Velocity", path + ".velocity", "0"),
                    Dom.text("p", "hint", "In " + unit + " and " + unit + "/s, with x and L in m."));
        }
    }

    private void addHistory(HTMLElement parent, String path, String name) {
        String type = workspace.get(path + ".type") instanceof Json.Text text ? text.value() : "";
        Choice types = new Choice(
                        name + " history", word -> workspace.set(path, Cases.history(word, firstHz(latest.get()))))
                .option("step", "Step")
                .option("halfSine", "Half-sine pulse")
                .option("sine", "Sine")
                .option("table", "Table");
        Dom.add(parent, form.row("History", path + ".type", types, () -> type));
        if (type.equals("halfSine")) {
            Dom.add(parent, Form.row("Lasting", form.quantity(path + ".duration", name + " duration", Dimension.TIME)));
        } else if (type.equals("sine")) {
            Dom.add(
                    parent,
                    Form.row("Frequency", form.quantity(path + ".hz", name + " frequency", Dimension.FREQUENCY)));
        } else if (type.equals("table")) {
            HTMLElement button = Dom.button("", "", () -> TableDialog.open(workspace, engine, path))
                    .withAttr("aria-label", name + " table");
            form.watch(() ->
                    Dom.setText(button, TableDialog.rows(workspace.get(path + ".time")) + " rows: paste or open…"));
            Dom.add(parent, form.row("Table", path, button));
        }
    }
}
