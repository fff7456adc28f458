package org.antinode.format;

import java.util.List;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.model.Body;
import org.antinode.model.Check;
import org.antinode.model.Kind;
import org.antinode.model.Properties;
import org.antinode.model.Segment;
import org.antinode.model.Solid;
import org.antinode.units.Dimension;

/** Reads a segment. */
final class SegmentReader {
    private static final List<String> KEYS = List.of(
            "length",
            "material",
            "section",
            "properties",
            "addedMass",
            "tension",
            "sectionEnd",
            "foundation",
            "shearCoefficient");

    private SegmentReader() {}

    static Segment read(Json json, String path, Kind kind) {
        Fields fields = new Fields(json, path, KEYS);
        if (fields.has("sectionEnd")) {
            throw new InputError(fields.pathOf("sectionEnd"), "This version solves no taper. Use stepped segments.");
        }
        if (fields.quantity("foundation", Dimension.STRESS, 0) != 0) {
            throw new InputError(fields.pathOf("foundation"), "This version solves no foundation. Use springs.");
        }
        return fields.build(() -> {
            Check.positive("shearCoefficient", fields.quantity("shearCoefficient", Dimension.NUMBER, 1));
            double length = Check.positive("length", fields.quantity("length", Dimension.LENGTH));
            Segment segment = Segment.of(length, body(fields, kind))
                    .withAddedMass(fields.quantity("addedMass", Dimension.MASS_PER_LENGTH, 0));
            return fields.has("tension") ? segment.withTension(fields.quantity("tension", Dimension.FORCE)) : segment;
        });
    }

    private static Body body(Fields segment, Kind kind) {
        if (!segment.has("properties")) {
            return new Solid(
                    MaterialReader.read(segment.required("material"), segment.pathOf("material"), kind),
                    SectionReader.read(segment.required("section"), segment.pathOf("section"), kind));
        }
        if (segment.has("material") || segment.has("section")) {
            throw new InputError("properties", "This repeats the material and section. Give one or the other.");
        }
        List<Key> keys = Key.properties(kind);
        List<String> names = kind == Kind.BEAM ? Key.names(keys, "rhoI", "kGA") : Key.names(keys);
        Fields fields = new Fields(segment.required("properties"), segment.pathOf("properties"), names);
        double first = fields.quantity(keys.get(0).name(), keys.get(0).dimension());
        double mass = fields.quantity(
                keys.get(keys.size() - 1).name(), keys.get(keys.size() - 1).dimension());
        return fields.build(() -> {
            Check.notNegative("rhoI", fields.quantity("rhoI", Dimension.INERTIA_PER_LENGTH, 0));
            Check.positive("kGA", fields.quantity("kGA", Dimension.FORCE, 1));
            return switch (kind) {
                case BEAM -> Properties.beam(first, mass);
                case BAR -> Properties.bar(first, mass);
                case SHAFT -> Properties.shaft(first, mass);
                case STRING -> Properties.string(mass);
            };
        });
    }
}
