package org.antinode.web.response;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antinode.format.LoadType;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.model.Kind;
import org.antinode.response.Output;
import org.antinode.units.Dimension;
import org.antinode.web.browser.Dom;
import org.antinode.web.controls.Choice;
import org.antinode.web.controls.Form;
import org.antinode.web.controls.PositionField;
import org.antinode.web.controls.QuantityField;
import org.antinode.web.drawing.Marker;
import org.antinode.web.state.Cases;
import org.antinode.web.state.Lenient;
import org.antinode.web.state.ResponseUnit;
import org.antinode.web.state.View;
import org.antinode.web.state.Workspace;
import org.teavm.jso.dom.html.HTMLElement;

/** The controls that Motion and Frequency response have in common: the quantity, a load, the damping and the stations. */
final class SharedRows {
    private final Workspace workspace;
    private final Form form;
    private final Kind kind;

    SharedRows(Workspace workspace, Form form, Kind kind) {
        this.workspace = workspace;
        this.form = form;
        this.kind = kind;
    }

    static String layout(JsonObject cases) {
        return "|" + (cases.get("q") == null) + Cases.stations(cases).items().size();
    }

    /** The words of the quantities that a kind of member has. */
    static List<String> outputs(Kind kind) {
        List<String> words = new ArrayList<>();
        Output.of(kind).forEach(output -> words.add(output.word()));
        return words;
    }

    /** The quantity that the view plots, if it is on offer. */
    static String plotted(View view, List<String> offered) {
        String word = view.json().text("output", "");
        return offered.contains(word) ? word : offered.get(0);
    }

    /** The handles of the stations at which a result is given. */
    static List<Marker> markers(List<JsonObject> stations) {
        List<Marker> markers = new ArrayList<>();
        for (int i = 0; i < stations.size(); i++) {
            markers.add(new Marker(
                    "Station " + (i + 1),
                    Cases.PATH + ".stations[" + i + "]",
                    stations.get(i).number("x", 0),
                    "station series" + i));
        }
        return markers;
    }

    HTMLElement quantity(List<String> offered) {
        Choice choice = new Choice(
                "Quantity plotted", word -> workspace.show(workspace.view().with("output", word)));
        offered.forEach(word -> choice.option(word, ResponseUnit.nameOf(word, kind)));
        return form.row("Plot", "", choice, () -> plotted(workspace.view(), offered));
    }

    /** The type, place and amplitude of the load at a path. */
    void addLoad(HTMLElement parent, String path, String name) {
        JsonObject load = workspace.get(path) instanceof JsonObject object ? object : JsonObject.EMPTY;
        LoadType type = LoadType.WORDS.find(load.text("type", "")).orElse(LoadType.FORCE);
        Choice types = new Choice(
                        name,
                        word -> workspace.set(
                                path,
                                Cases.load(
                                                LoadType.WORDS.find(word).orElseThrow(),
                                                kind,
                                                firstStation(),
                                                workspace.view().units())
                                        .with("history", workspace.get(path + ".history"))))
                .option(LoadType.FORCE.word(), kind == Kind.SHAFT ? "Point torque" : "Point force")
                .option(LoadType.DISTRIBUTED.word(), "Distributed")
                .option(LoadType.BASE.word(), "Base acceleration");
        Dom.add(parent, form.row("Load", path + ".type", types, type::word));
        if (type == LoadType.FORCE) {
            Dom.add(parent, Form.row("At", form.bind(new PositionField(workspace, path + ".at", name + " position"))));
        }
        Dom.add(
                parent,
                Form.row("Amplitude", form.quantity(path + ".amplitude", name + " amplitude", type.dimension(kind))));
    }

    Json firstStation() {
        return Objects.requireNonNullElse(workspace.get(Cases.PATH + ".stations[0]"), new Json.Text("40%"));
    }

    HTMLElement damping() {
        boolean byQ = workspace.get(Cases.PATH + ".q") != null;
        QuantityField field = byQ
                ? form.quantity(Cases.PATH + ".q", "Q", Dimension.NUMBER)
                : form.quantity(Cases.PATH + ".damping", "Damping ratio", Dimension.RATIO);
        Choice as = new Choice("Damping given as", word -> convertDamping(word.equals("q")))
                .option("ratio", "ratio")
                .option("q", "Q");
        as.show(byQ ? "q" : "ratio");
        HTMLElement row = Form.row("Damping", field);
        field.box().element().getParentNode().appendChild(as.element());
        return row;
    }

    /** Q = 1/2ζ. No damping has no Q, and becomes a light one. */
    private void convertDamping(boolean toQ) {
        double other = 1
                / (2
                        * Lenient.quantity(
                                workspace.get(Cases.PATH + (toQ ? ".damping" : ".q")),
                                toQ ? Dimension.RATIO : Dimension.NUMBER,
                                toQ ? 0.001 : 50));
        JsonObject cases = workspace.view().json().object(Cases.KEY);
        workspace.set(
                Cases.PATH,
                cases.with("q", toQ ? new Json.Num(other) : null).with("damping", toQ ? null : new Json.Num(other)));
    }

    void addStations(HTMLElement parent) {
        int count = Cases.stations(workspace.view().json().object(Cases.KEY))
                .items()
                .size();
        for (int i = 0; i < count; i++) {
            String path = Cases.PATH + ".stations[" + i + "]";
            String name = "Station " + (i + 1);
            QuantityField field = form.bind(new PositionField(workspace, path, name));
            HTMLElement row = Form.row(name, field);
            Dom.setClass(row, "series" + i, true);
            if (count > 1) {
                field.box().element().getParentNode().appendChild(form.remover(path, name));
            }
            Dom.add(parent, row);
        }
        if (count < Cases.MOST_STATIONS) {
            Json next = new Json.Text(count == 1 ? "60%" : "left");
            Dom.add(
                    parent,
                    Dom.el(
                            "div",
                            "actions",
                            Dom.button(
                                    "link",
                                    "+ Station",
                                    () -> workspace.set(Cases.PATH + ".stations[" + count + "]", next))));
        }
    }
}
