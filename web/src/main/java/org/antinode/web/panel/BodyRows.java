package org.antinode.web.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.antinode.format.Key;
import org.antinode.format.SectionShape;
import org.antinode.input.Words;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.model.Kind;
import org.antinode.model.Material;
import org.antinode.model.MaterialLibrary;
import org.antinode.model.Theory;
import org.antinode.units.Dimension;
import org.antinode.web.browser.Dom;
import org.antinode.web.controls.Choice;
import org.antinode.web.controls.Form;
import org.antinode.web.controls.QuantityField;
import org.antinode.web.state.Names;
import org.antinode.web.state.SegmentEdits;
import org.antinode.web.state.UnitSystem;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The controls for what a segment is made of: its material and section, or its properties. */
final class BodyRows {
    private static final String OWN_VALUES = "#own";
    private static final String PROPERTIES = "#properties";

    private final Workspace workspace;
    private final Form form;

    BodyRows(Workspace workspace, Form form) {
        this.workspace = workspace;
        this.form = form;
    }

    static String layout(JsonObject segment) {
        JsonObject section = segment.object("section");
        return "|" + (segment.get("properties") != null) + (segment.get("sectionEnd") != null)
                + materialLayout(segment.get("material")) + section.text("shape", "")
                + materialLayout(section.get("coreMaterial"));
    }

    private static String materialLayout(@Nullable Json material) {
        return material instanceof JsonObject ? "own" : "named";
    }

    void build(HTMLElement group, String path, UnaryOperator<String> named) {
        Kind kind = workspace.tab().kind();
        Choice material = materials(named.apply("Material"), word -> chooseMaterial(path, word))
                .option(
                        PROPERTIES,
                        kind == Kind.STRING
                                ? "Given mass per length"
                                : "Given " + Key.properties(kind).get(0).name() + " and mass");
        boolean given = workspace.get(path + ".properties") != null;
        Dom.add(
                group,
                form.row(
                        "Material",
                        path + ".material",
                        material,
                        () -> given ? PROPERTIES : wordOf(path + ".material")));
        if (given) {
            for (Key key : Key.properties(kind)) {
                addField(group, path + ".properties", key.name(), key.dimension(), named);
            }
            if (workspace.theory() != Theory.EULER_BERNOULLI) {
                addField(group, path + ".properties", "rhoI", Dimension.INERTIA_PER_LENGTH, named);
            }
            if (workspace.theory() == Theory.TIMOSHENKO) {
                addField(group, path + ".properties", "kGA", Dimension.FORCE, named);
            }
            return;
        }
        addOwnValues(group, path + ".material", named);
        addSection(group, path, named);
        if (workspace.theory() == Theory.TIMOSHENKO) {
            QuantityField field =
                    form.quantity(path + ".shearCoefficient", named.apply("Shear coefficient"), Dimension.NUMBER);
            Dom.add(group, Form.row("Shear coefficient", field.optional("Cowper's")));
        }
    }

    private Choice materials(String name, Consumer<String> onChoose) {
        Choice choice = new Choice(name, onChoose);
        Kind kind = workspace.tab().kind();
        List<String> names = MaterialLibrary.namesFor(kind);
        names.forEach(each -> choice.option(each, ""));
        choice.option(OWN_VALUES, "Own values…");
        UnitSystem[] labelled = new UnitSystem[1];
        form.watch(() -> {
            UnitSystem units = workspace.view().units();
            for (int i = 0; i < names.size() && labelled[0] != units; i++) {
                choice.relabel(
                        i,
                        Words.capitalized(names.get(i)) + " · "
                                + summary(MaterialLibrary.named(names.get(i)), kind, units));
            }
            labelled[0] = units;
        });
        return choice;
    }

    /** The one value that matters most to this kind of member. */
    private static String summary(Material material, Kind kind, UnitSystem units) {
        return kind == Kind.STRING
                ? units.format(Dimension.DENSITY, material.density(), 3)
                : units.format(
                        Dimension.STRESS,
                        (kind == Kind.SHAFT ? material.shearModulus() : material.youngsModulus()).orElse(0),
                        3);
    }

    private String wordOf(String materialPath) {
        Json material = workspace.get(materialPath);
        return material instanceof Json.Text name
                ? MaterialLibrary.usualName(name.value()).orElse("")
                : material instanceof JsonObject ? OWN_VALUES : "";
    }

    private void chooseMaterial(String path, String word) {
        JsonObject segment = segmentAt(path);
        workspace.set(
                path,
                switch (word) {
                    case PROPERTIES -> edits().withProperties(segment);
                    case OWN_VALUES ->
                        edits().withNamedMaterial(segment, "")
                                .with("material", edits().ownValues(segment.get("material")));
                    default -> edits().withNamedMaterial(segment, word);
                });
    }

    private void addOwnValues(HTMLElement group, String path, UnaryOperator<String> named) {
        if (!(workspace.get(path) instanceof JsonObject)) {
            return;
        }
        Kind kind = workspace.tab().kind();
        HTMLElement values = Dom.el("div", "inset");
        if (kind == Kind.SHAFT) {
            addField(values, path, "G", Dimension.STRESS, named).optional("from E");
            addField(values, path, "E", Dimension.STRESS, named).optional("if no G");
            addField(values, path, "poisson", Dimension.NUMBER, named).optional("0.3");
        } else if (kind != Kind.STRING) {
            addField(values, path, "E", Dimension.STRESS, named);
        }
        if (kind == Kind.BEAM && workspace.theory() == Theory.TIMOSHENKO) {
            addField(values, path, "G", Dimension.STRESS, named).optional("from E");
            addField(values, path, "poisson", Dimension.NUMBER, named).optional("0.3");
        }
        addField(values, path, "density", Dimension.DENSITY, named);
        if (kind == Kind.STRING) {
            addField(values, path, "strength", Dimension.STRESS, named).optional("unknown");
        }
        Dom.add(group, values);
    }

    private void addSection(HTMLElement group, String segmentPath, UnaryOperator<String> named) {
        String path = segmentPath + ".section";
        Choice shapes = new Choice(
                named.apply("Section"),
                word -> workspace.set(
                        segmentPath,
                        edits().withShape(
                                        segmentAt(segmentPath),
                                        SectionShape.WORDS.find(word).orElseThrow())));
        for (SectionShape each : SectionShape.values()) {
            shapes.option(each.word(), Words.capitalized(each.word()));
        }
        SectionShape shape = SectionShape.WORDS
                .find(segmentAt(segmentPath).object("section").text("shape", ""))
                .orElse(null);
        Dom.add(group, form.row("Section", path + ".shape", shapes, () -> shape == null ? "" : shape.word()));
        if (shape == null) {
            return;
        }
        boolean tapered = workspace.get(segmentPath + ".sectionEnd") != null;
        if (tapered) {
            Dom.add(
                    group,
                    Dom.el(
                            "div",
                            "row captions",
                            Dom.el("span", ""),
                            Dom.el("div", "controls", Dom.text("span", "", "left"), Dom.text("span", "", "right"))));
        }
        for (String key : edits().sizesShown(shape)) {
            List<QuantityField> fields = new ArrayList<>();
            fields.add(form.quantity(path + "." + key, named.apply(Names.ofKey(key)), shape.dimensionOf(key)));
            if (tapered) {
                fields.add(form.quantity(
                                path + "End." + key,
                                named.apply(Names.ofKey(key) + " at right"),
                                shape.dimensionOf(key))
                        .optional("same"));
            }
            if (key.equals("Ip")) {
                fields.get(0).optional("same as J");
            }
            Dom.add(group, Form.row(Names.ofKey(key), fields.toArray(new QuantityField[0])));
        }
        if (shape == SectionShape.SANDWICH) {
            String core = path + ".coreMaterial";
            Choice material = materials(
                    named.apply("Core material"),
                    word -> workspace.set(
                            core,
                            word.equals(OWN_VALUES) ? edits().ownValues(workspace.get(core)) : new Json.Text(word)));
            Dom.add(group, form.row("Core material", core, material, () -> wordOf(core)));
            addOwnValues(group, core, name -> named.apply("Core " + name));
        }
    }

    private QuantityField addField(
            HTMLElement group, String parent, String key, Dimension dimension, UnaryOperator<String> named) {
        QuantityField field = form.quantity(parent + "." + key, named.apply(Names.ofKey(key)), dimension);
        Dom.add(group, Form.row(Names.ofKey(key), field));
        return field;
    }

    private JsonObject segmentAt(String path) {
        return workspace.get(path) instanceof JsonObject segment ? segment : JsonObject.EMPTY;
    }

    private SegmentEdits edits() {
        return new SegmentEdits(workspace.tab().kind(), workspace.view().units());
    }
}
