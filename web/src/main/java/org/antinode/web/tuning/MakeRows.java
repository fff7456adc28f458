package org.antinode.web.tuning;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.antinode.input.Words;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.model.Material;
import org.antinode.model.MaterialLibrary;
import org.antinode.tuning.TunedString;
import org.antinode.units.Dimension;
import org.antinode.web.browser.Dom;
import org.antinode.web.controls.Choice;
import org.antinode.web.controls.Form;
import org.antinode.web.controls.QuantityField;
import org.antinode.web.state.StringMake;
import org.antinode.web.state.Unknown;
import org.antinode.web.state.Workspace;
import org.teavm.jso.dom.html.HTMLElement;

/** The controls for what the selected string is made of. */
final class MakeRows {
    private static final List<String> MATERIALS = List.of("steel", "gut", "nylon", "fluorocarbon");
    private static final String OWN = "#own";
    private static final String WOUND = "#wound";
    private static final String RATED = "#rated";

    private final TuningState state;
    private final Workspace workspace;
    private final Form form;
    private final int index;
    private final String path;
    private final JsonObject string;

    MakeRows(TuningState state, Form form) {
        this.state = state;
        this.form = form;
        workspace = state.workspace;
        index = state.selected();
        path = "strings[" + index + "]";
        string = state.strings().get(index);
    }

    static String layout(TuningState state) {
        JsonObject string = state.strings().get(state.selected());
        return state.layout(state.selected())
                + (string.get("material") == null)
                + materialWord(string)
                + (string.get("diameter") == null);
    }

    /** The library's name for a string's material. */
    static String materialWord(JsonObject string) {
        return string.get("material") instanceof JsonObject
                ? OWN
                : MaterialLibrary.usualName(string.text("material", "")).orElse("");
    }

    void build(HTMLElement panel) {
        HTMLElement heading = Dom.el("h2", "");
        form.watch(() -> Dom.setText(
                heading,
                state.string(index)
                        .map(found -> found.note().label() + " string")
                        .orElse("String " + (index + 1))));
        StringMake make = StringMake.of(string);
        Choice type = materials("String type", "Plain ", this::chooseType).option(WOUND, "Wound, by mass");
        if (state.unknown(index) != Unknown.GAUGE) {
            type.option(RATED, "Wound, by rating");
        }
        state.guarded(form, type.element());
        Dom.add(
                panel,
                heading,
                form.row(
                        "Type",
                        make == StringMake.PLAIN ? path + ".material" : path + ".rated",
                        type,
                        () -> make == StringMake.PLAIN
                                ? materialWord(string)
                                : make == StringMake.WOUND ? WOUND : RATED));
        if (make == StringMake.RATED) {
            String notePath = path + ".rated.note";
            Choice note = NoteChoice.of(
                    form, workspace, notePath, "Rated note", name -> workspace.set(notePath, new Json.Text(name)));
            Dom.add(
                    panel,
                    form.row("Rated at", notePath, note.element()),
                    Form.row("on length", form.quantity(path + ".rated.length", "Rated length", Dimension.LENGTH)));
        }
        if (make != StringMake.PLAIN) {
            addCore(panel);
        }
        if (string.get("material") instanceof JsonObject) {
            String material = path + ".material";
            QuantityField density = form.quantity(material + ".density", "Density", Dimension.DENSITY);
            Dom.add(
                    panel,
                    Dom.el(
                            "div",
                            "inset",
                            Form.row("Density", make == StringMake.PLAIN ? density : density.optional("unknown")),
                            Form.row(
                                    "E",
                                    form.quantity(material + ".E", "E", Dimension.STRESS)
                                            .optional("unknown")),
                            Form.row(
                                    "Strength",
                                    form.quantity(material + ".strength", "Strength", Dimension.STRESS)
                                            .optional("unknown"))));
        }
    }

    private void addCore(HTMLElement panel) {
        if (string.get("diameter") != null) {
            Dom.add(panel, Form.row("Diameter", form.quantity(path + ".diameter", "Diameter", Dimension.LENGTH)));
        }
        Choice material = materials("Core material", "", this::chooseCore).option("", "Not known");
        Dom.add(panel, form.row("Core", path + ".material", material, () -> materialWord(string)));
        if (string.get("material") != null || string.get("core") != null) {
            QuantityField core = form.quantity(path + ".core", "Core diameter", Dimension.LENGTH);
            Dom.add(
                    panel,
                    Form.row("Core diameter", string.get("diameter") != null ? core.optional("as above") : core));
        }
    }

    private Choice materials(String name, String prefix, Consumer<String> onChoose) {
        Choice choice = new Choice(name, onChoose);
        Set<String> names = new LinkedHashSet<>(MATERIALS);
        MaterialLibrary.usualName(string.text("material", "")).ifPresent(names::add);
        names.forEach(each -> choice.option(each, Words.capitalized(prefix + each)));
        return choice.option(OWN, Words.capitalized(prefix + "with own values…"));
    }

    private void chooseType(String word) {
        state.edit(edits -> workspace.set(
                path,
                word.equals(WOUND) || word.equals(RATED)
                        ? edits.asWound(index, word.equals(RATED))
                        : edits.asPlain(
                                index, material(word), libraryMaterial(word).density())));
    }

    /** A new core starts at half the string's mass, for the user to correct. */
    private void chooseCore(String word) {
        JsonObject now = state.strings().get(index);
        if (word.isEmpty()) {
            workspace.set(path, now.with("material", null).with("core", null));
            return;
        }
        double mass = state.string(index).map(TunedString::massPerLength).orElse(1e-3);
        double diameter = Math.sqrt(2 * mass / libraryMaterial(word).density() / Math.PI);
        boolean needsCore = now.get("core") == null && now.get("diameter") == null;
        Json suggested = new Json.Text(workspace.view().units().format(Dimension.LENGTH, diameter, 2));
        workspace.set(path, now.with("material", material(word)).with("core", needsCore ? suggested : now.get("core")));
    }

    private Json material(String word) {
        if (!word.equals(OWN)) {
            return new Json.Text(word);
        }
        Material known = libraryMaterial(word);
        return JsonObject.builder()
                .put("density", known.density())
                .put("E", known.youngsModulus())
                .build();
    }

    /** Own values start from the present material, or else from steel. */
    private Material libraryMaterial(String word) {
        return MaterialLibrary.named(MaterialLibrary.usualName(word.equals(OWN) ? string.text("material", "") : word)
                .orElse("steel"));
    }
}
