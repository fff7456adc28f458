package org.antinode.web.state;

import java.util.List;
import java.util.OptionalDouble;
import org.antinode.format.Key;
import org.antinode.format.ModelReader;
import org.antinode.format.SectionShape;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.model.Body;
import org.antinode.model.CustomSection;
import org.antinode.model.Kind;
import org.antinode.model.Material;
import org.antinode.model.MaterialLibrary;
import org.antinode.model.Section;
import org.antinode.model.Solid;
import org.antinode.units.Dimension;
import org.jspecify.annotations.Nullable;

/** Changes to how a segment is described. Each carries over what it can, so that the result is a sensible segment. */
public final class SegmentEdits {
    private static final int FIGURES = 8;
    private static final double FALLBACK_SIZE = 0.02;

    private final Kind kind;
    private final UnitSystem units;

    public SegmentEdits(Kind kind, UnitSystem units) {
        this.kind = kind;
        this.units = units;
    }

    /** The segment made of a library material. */
    public JsonObject withNamedMaterial(JsonObject segment, String name) {
        JsonObject solid = segment.with("properties", null).with("material", new Json.Text(name));
        return solid.get("section") != null
                ? solid
                : solid.with("section", Tab.valueOf(kind.name()).firstSegment().get("section"));
    }

    /** The values of a library material, to edit. Steel stands in for anything else. */
    public JsonObject ownValues(@Nullable Json material) {
        String name = material instanceof Json.Text text ? text.value() : "";
        Material known = MaterialLibrary.named(MaterialLibrary.usualName(name).orElse("steel"));
        JsonObject values = JsonObject.EMPTY;
        if (kind != Kind.STRING && known.youngsModulus().isPresent()) {
            values = values.with(
                    "E", text(Dimension.STRESS, known.youngsModulus().getAsDouble()));
        }
        if (kind != Kind.STRING && known.hasShearData()) {
            values =
                    values.with("G", text(Dimension.STRESS, known.shearModulus().getAsDouble()));
        }
        if (kind == Kind.STRING && known.strength().isPresent()) {
            values = values.with(
                    "strength", text(Dimension.STRESS, known.strength().getAsDouble()));
        }
        return values.with("density", text(Dimension.DENSITY, known.density()));
    }

    /** The segment described by the stiffness and mass that its material and section give. */
    public JsonObject withProperties(JsonObject segment) {
        Body body = bodyOf(segment);
        JsonObject.Builder properties = JsonObject.builder();
        List<Key> keys = Key.properties(kind);
        for (int i = 0; i < keys.size(); i++) {
            double value = body == null ? 1 : i == keys.size() - 1 ? body.massPerLength(kind) : body.stiffness(kind);
            properties.put(keys.get(i).name(), text(keys.get(i).dimension(), value));
        }
        if (kind == Kind.BEAM && body != null) {
            properties.put("rhoI", text(Dimension.INERTIA_PER_LENGTH, body.rotaryInertia()));
            double coefficient = Lenient.quantity(segment.get("shearCoefficient"), Dimension.NUMBER, 0);
            if (coefficient > 0 || (body instanceof Solid solid && solid.hasDefaultShearCoefficient())) {
                properties.put(
                        "kGA",
                        text(
                                Dimension.FORCE,
                                body.shearStiffness(
                                        coefficient > 0 ? OptionalDouble.of(coefficient) : OptionalDouble.empty())));
            }
        }
        return segment.with("material", null)
                .with("section", null)
                .with("sectionEnd", null)
                .with("shearCoefficient", null)
                .with("properties", properties.build());
    }

    /** The segment with a section of another shape and about the same size. */
    public JsonObject withShape(JsonObject segment, SectionShape shape) {
        JsonObject changed = reshaped(segment, shape);
        if (segment.get("sectionEnd") == null) {
            return changed;
        }
        JsonObject end = segment.object("section");
        for (int i = 0; i < segment.object("sectionEnd").size(); i++) {
            end = end.with(
                    segment.object("sectionEnd").keyAt(i),
                    segment.object("sectionEnd").valueAt(i));
        }
        return changed.with(
                "sectionEnd",
                reshaped(segment.with("section", end), shape).object("section").with("coreMaterial", null));
    }

    private JsonObject reshaped(JsonObject segment, SectionShape shape) {
        JsonObject old = segment.object("section");
        Section known = bodyOf(segment) instanceof Solid solid ? solid.section() : new Section.Circle(FALLBACK_SIZE);
        JsonObject section = Sketch.object("shape", shape.word());
        if (shape == SectionShape.CUSTOM) {
            Section plain = known instanceof CustomSection ? new Section.Circle(known.depth()) : known;
            double[] values = {plain.area(), plain.secondMoment(), plain.torsionConstant(), plain.polarMoment()};
            for (String key : sizesShown(shape)) {
                section = section.with(
                        key, text(shape.dimensionOf(key), values[shape.sizes().indexOf(key)]));
            }
            return segment.with("section", section);
        }
        double depth = known.depth();
        double width = Math.min(depth, Lenient.quantity(old.get("width"), Dimension.LENGTH, depth));
        for (String key : shape.sizes()) {
            boolean outer = List.of("width", "height", "diameter", "core").contains(key);
            Json suggested = new Json.Text(units.format(Dimension.LENGTH, outer ? depth : width / 10, outer ? 6 : 2));
            section = section.with(key, outer && old.get(key) != null ? old.get(key) : suggested);
        }
        if (shape == SectionShape.SANDWICH) {
            section = section.with("coreMaterial", Sketch.object("E", "100 MPa", "density", "50 kg/m³"));
        }
        return segment.with("section", section);
    }

    /** The keys of the sizes that this kind of member needs. */
    public List<String> sizesShown(SectionShape shape) {
        if (shape != SectionShape.CUSTOM) {
            return shape.sizes();
        }
        return kind == Kind.BEAM ? List.of("area", "I") : kind == Kind.SHAFT ? List.of("J", "Ip") : List.of("area");
    }

    /** Null while the segment's material, section or properties have a fault. */
    private @Nullable Body bodyOf(JsonObject segment) {
        Sketch alone = Sketch.of(kind.word(), "fixed", "fixed")
                .solid("1", "", JsonObject.EMPTY)
                .set(
                        "segments[0].material",
                        segment.get("material") instanceof Json.Text name ? name : segment.object("material"))
                .set("segments[0].section", segment.object("section"));
        try {
            return ModelReader.read((kind == Kind.STRING ? alone.set("tension", "1") : alone).json())
                    .segments()
                    .get(0)
                    .body();
        } catch (InputError fault) {
            return null;
        }
    }

    private Json text(Dimension dimension, double value) {
        return new Json.Text(units.format(dimension, value, FIGURES));
    }
}
