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
import org.antinode.model.Theory;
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

    static Segment read(Json json, String path, Kind kind, Theory theory) {
        Fields fields = new Fields(json, path, KEYS);
        return fields.build(() -> {
            double length = Check.positive("length", fields.quantity("length", Dimension.LENGTH));
            Segment segment = Segment.of(length, body(fields, kind, theory))
                    .withAddedMass(fields.quantity("addedMass", Dimension.MASS_PER_LENGTH, 0))
                    .withFoundation(
                            fields.quantity("foundation", Key.foundation(kind).dimension(), 0));
            if (fields.has("sectionEnd")) {
                segment = segment.withTaperTo(SectionReader.read(fields, "sectionEnd", kind));
            }
            if (fields.has("shearCoefficient")) {
                segment = segment.withShearCoefficient(fields.quantity("shearCoefficient", Dimension.NUMBER));
            }
            return fields.has("tension") ? segment.withTension(fields.quantity("tension", Dimension.FORCE)) : segment;
        });
    }

    private static Body body(Fields segment, Kind kind, Theory theory) {
        if (!segment.has("properties")) {
            Kind needs = theory == Theory.TIMOSHENKO ? Kind.SHAFT : kind; // like a shaft, it needs G
            return new Solid(
                    MaterialReader.read(segment.required("material"), segment.pathOf("material"), needs),
                    SectionReader.read(segment, "section", kind));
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
        return fields.build(() -> switch (kind) {
            case BEAM -> beam(Properties.beam(first, mass), fields);
            case BAR -> Properties.bar(first, mass);
            case SHAFT -> Properties.shaft(first, mass);
            case STRING -> Properties.string(mass);
        });
    }

    private static Properties beam(Properties plain, Fields fields) {
        Properties turning = fields.has("rhoI")
                ? plain.withRotaryInertia(fields.quantity("rhoI", Dimension.INERTIA_PER_LENGTH))
                : plain;
        return fields.has("kGA") ? turning.withShearStiffness(fields.quantity("kGA", Dimension.FORCE)) : turning;
    }
}
