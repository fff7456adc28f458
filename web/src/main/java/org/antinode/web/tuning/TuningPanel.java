package org.antinode.web.tuning;

import java.util.List;
import org.antinode.format.TuningReader;
import org.antinode.input.Words;
import org.antinode.json.Json;
import org.antinode.json.JsonPath;
import org.antinode.units.Decimal;
import org.antinode.units.Dimension;
import org.antinode.web.browser.Dom;
import org.antinode.web.controls.Choice;
import org.antinode.web.controls.Form;
import org.antinode.web.controls.QuantityField;
import org.antinode.web.state.Lenient;
import org.antinode.web.state.Preset;
import org.antinode.web.state.Unknown;
import org.antinode.web.state.Workspace;
import org.teavm.jso.dom.html.HTMLElement;

/** The input panel: the instrument, what to find, and the make of the selected string. */
final class TuningPanel {
    private final TuningState state;
    private final Workspace workspace;
    private final Form form;

    TuningPanel(TuningState state) {
        this.state = state;
        workspace = state.workspace;
        form = new Form(workspace, "form");
    }

    HTMLElement element() {
        return form.element();
    }

    /** Returns whether the document's fault stands beside a field. */
    boolean refresh() {
        String layout = "" + (workspace.get("length") != null) + state.selected()
                + (state.strings().isEmpty() ? "" : MakeRows.layout(state));
        return form.refresh(layout, this::build, state.error());
    }

    private void build() {
        HTMLElement panel = form.element();
        Dom.add(panel, Dom.text("h2", "", "Instrument"));
        addPresets(panel);
        if (workspace.get("length") != null) {
            Dom.add(panel, Form.row("Length", form.quantity("length", "Length", Dimension.LENGTH)));
        }
        QuantityField a4 = form.quantity("a4", "A4", Dimension.FREQUENCY).optional("440");
        HTMLElement a4Row = Form.row("A4", a4);
        for (String usual : List.of("415", "440", "442")) {
            HTMLElement chip = Dom.button("chip", usual, () -> workspace.set("a4", new Json.Text(usual + " Hz")));
            form.watch(() -> Dom.setFlag(
                    chip,
                    "aria-pressed",
                    Decimal.compact(Lenient.quantity(workspace.get("a4"), Dimension.FREQUENCY, 440), 12)
                            .equals(usual)));
            a4.box().element().getParentNode().appendChild(chip.withAttr("aria-label", "A4 at " + usual + " Hz"));
        }
        Dom.setClass(a4Row, "a4", true);
        Choice temperament = new Choice("Tuning", word -> workspace.set("temperament", new Json.Text(word)))
                .option("equal", "Equal temperament")
                .option("pythagorean", "Pure fifths");
        Dom.add(
                panel,
                a4Row,
                form.row(
                        "Tuning",
                        "temperament",
                        temperament,
                        () -> TuningReader.TEMPERAMENTS
                                .find(workspace.document().text("temperament", "equal"))
                                .map(found -> Words.lower(found.name()))
                                .orElse("")));
        addFind(panel);
        if (!state.strings().isEmpty()) {
            new MakeRows(state, form).build(panel);
        }
    }

    private void addPresets(HTMLElement panel) {
        List<Preset> presets = Preset.all();
        Choice choice = new Choice("Preset", name -> {
            for (Preset preset : presets) {
                if (preset.name().equals(name)) {
                    workspace.edit(
                            JsonPath.with(preset.applyTo(workspace.document()).with("title", null), "view.note", null));
                }
            }
        });
        presets.forEach(preset -> choice.option(preset.name(), preset.name() + " (typical)"));
        choice.option("", "Your own set");
        Dom.add(panel, form.row("Preset", "strings", choice, () -> {
            for (Preset preset : presets) {
                if (preset.describes(workspace.document())) {
                    return preset.name();
                }
            }
            return "";
        }));
    }

    private void addFind(HTMLElement panel) {
        HTMLElement unknowns = Dom.el("div", "spread").withAttr("role", "group").withAttr("aria-label", "Find");
        for (Unknown unknown : List.of(Unknown.TENSION, Unknown.GAUGE, Unknown.PITCH, Unknown.LENGTH)) {
            HTMLElement chip = Dom.button(
                    "chip", unknown.label(), () -> state.edit(edits -> workspace.edit(edits.finding(unknown))));
            form.watch(() -> Dom.setFlag(chip, "aria-pressed", Unknown.of(workspace.document()) == unknown));
            Dom.add(unknowns, state.guarded(form, chip));
        }
        HTMLElement gauge = Dom.button(
                        "", "Same gauge", () -> state.edit(edits -> workspace.edit(edits.sameGauge(state.selected()))))
                .withAttr("title", "Give every string the same gauge, and find the tensions");
        HTMLElement tension = Dom.button(
                        "",
                        "Same tension",
                        () -> state.edit(edits -> workspace.edit(edits.sameTension(state.selected()))))
                .withAttr("title", "Give every string the same tension, and find the gauges");
        Dom.add(
                panel,
                Dom.text("h2", "", "Find"),
                unknowns,
                Dom.el("div", "spread", state.guarded(form, gauge), state.guarded(form, tension)));
    }
}
