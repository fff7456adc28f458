package org.antinode.web.panel;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.antinode.format.Key;
import org.antinode.json.JsonObject;
import org.antinode.model.Kind;
import org.antinode.units.Dimension;
import org.antinode.web.browser.Dom;
import org.antinode.web.controls.Form;
import org.antinode.web.controls.Pager;
import org.antinode.web.controls.QuantityField;
import org.antinode.web.state.Workspace;
import org.teavm.jso.dom.html.HTMLElement;

/** The controls of the segments. */
final class SegmentRows {
    private static final int PAGE = 6;

    private final Workspace workspace;
    private final Form form;
    private final Pager pager;
    private final BodyRows bodies;
    private final Set<String> unfolded = new HashSet<>();

    SegmentRows(Workspace workspace, Form form, Runnable redraw) {
        this.workspace = workspace;
        this.form = form;
        pager = new Pager(PAGE, redraw);
        bodies = new BodyRows(workspace, form);
    }

    String layout() {
        List<JsonObject> segments = workspace.document().objects("segments");
        StringBuilder layout = new StringBuilder("|" + segments.size() + "|" + pager.first(segments.size()));
        for (int i = pager.first(segments.size()); i < pager.end(segments.size()); i++) {
            layout.append(BodyRows.layout(segments.get(i)));
        }
        return layout.toString();
    }

    void build(HTMLElement panel) {
        int total = workspace.document().objects("segments").size();
        Dom.add(panel, pager.controls("segments", total));
        for (int i = pager.first(total); i < pager.end(total); i++) {
            String path = "segments[" + i + "]";
            String title = "Segment " + (i + 1);
            UnaryOperator<String> named = name -> total == 1 ? name : title + " " + name;
            HTMLElement group = Dom.el("div", total == 1 ? "" : "segment");
            if (total > 1) {
                Dom.add(group, Dom.el("header", "", Dom.text("h3", "", title), form.remover(path, title)));
            }
            Dom.add(
                    group,
                    Dom.el(
                            "div",
                            "edit-length",
                            Form.row(
                                    "Length",
                                    form.quantity(path + ".length", named.apply("Length"), Dimension.LENGTH))));
            HTMLElement body = Dom.el("div", "edit-section");
            bodies.build(body, path, named);
            HTMLElement actions = Dom.el("div", "actions");
            if (i == pager.end(total) - 1) {
                Dom.add(actions, Dom.button("link", "+ Add segment", this::addSegment));
            }
            addExtras(body, actions, path, named);
            Dom.add(panel, Dom.add(group, Dom.add(body, actions)));
        }
        if (total == 0) {
            Dom.add(panel, Dom.button("link", "+ Add segment", this::addSegment));
        }
    }

    /** The values that most members do without. Each unfolds on request, or when the document has it. */
    private void addExtras(HTMLElement group, HTMLElement actions, String path, UnaryOperator<String> named) {
        Kind kind = workspace.tab().kind();
        if (kind != Kind.SHAFT) {
            QuantityField field =
                    form.quantity(path + ".addedMass", named.apply("Added mass"), Dimension.MASS_PER_LENGTH);
            addExtra(group, actions, path + ".addedMass", "Added mass", field.optional("0"));
        }
        boolean several = workspace.get("segments[1]") != null;
        if (kind == Kind.STRING || kind == Kind.BEAM) {
            String label = kind == Kind.BEAM ? "Axial force" : "Own tension";
            QuantityField field = form.quantity(
                    path + ".tension", named.apply(kind == Kind.BEAM ? "Own axial force" : label), Dimension.FORCE);
            // A lone segment is not offered a force of its own, but shows one that its document has.
            HTMLElement offers = several ? actions : Dom.el("div", "");
            addExtra(group, offers, path + ".tension", label, field.optional("as the " + kind.word() + "'s"));
        }
        if (several) {
            QuantityField field = form.quantity(
                    path + ".foundation",
                    named.apply("Foundation"),
                    Key.foundation(kind).dimension());
            addExtra(group, actions, path + ".foundation", "Foundation", field.optional("none"));
        }
        if (workspace.get(path + ".section") != null) {
            boolean tapered = workspace.get(path + ".sectionEnd") != null;
            Dom.add(
                    actions,
                    Dom.button(
                            "link",
                            tapered ? "Remove taper" : "+ Taper",
                            () -> workspace.set(path + ".sectionEnd", tapered ? null : JsonObject.EMPTY)));
        }
    }

    private void addExtra(HTMLElement group, HTMLElement actions, String path, String label, QuantityField field) {
        String key = workspace.tab().word() + path;
        HTMLElement row = Form.row(label, field);
        HTMLElement button = Dom.el("button", "link").withAttr("type", "button").withText("+ " + label);
        Runnable update = () -> {
            if (workspace.get(path) != null) {
                unfolded.add(key);
            }
            row.setHidden(!unfolded.contains(key));
            button.setHidden(unfolded.contains(key));
        };
        Dom.on(button, "click", () -> {
            unfolded.add(key);
            update.run();
            field.box().element().focus();
        });
        form.watch(update);
        Dom.add(group, row);
        Dom.add(actions, button);
    }

    private void addSegment() {
        List<JsonObject> segments = workspace.document().objects("segments");
        pager.reveal(segments.size());
        workspace.set(
                "segments[" + segments.size() + "]",
                segments.isEmpty() ? workspace.tab().firstSegment() : segments.get(segments.size() - 1));
    }
}
