package org.antinode.format;

import java.util.ArrayList;
import java.util.List;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.model.Attachment;
import org.antinode.model.Axis;
import org.antinode.model.Check;
import org.antinode.model.Kind;

/** Reads an attachment. Errors have paths within it. */
final class AttachmentReader {
    private static final List<String> PLACE_ONLY = List.of("type", "at");

    private AttachmentReader() {}

    static Attachment read(Json json, Kind kind, Axis axis) {
        AttachmentType type = Fields.only(json, "", "type").choice("type", AttachmentType.WORDS);
        if (!AttachmentType.on(kind).contains(type)) {
            List<String> fitting = new ArrayList<>();
            AttachmentType.on(kind).forEach(other -> fitting.add(other.word()));
            throw new InputError(
                    "type",
                    "A " + kind.word() + " cannot carry a " + type.word() + ". Use one of: "
                            + String.join(", ", fitting) + ".");
        }
        List<Key> keys = type.keys(kind);
        Fields fields = new Fields(json, "", keys.isEmpty() ? PLACE_ONLY : Key.names(keys, "type", "at"));
        if (!fields.has("at")) {
            throw new InputError("at", "This is missing. Give a distance, left, right or a percentage.");
        }
        double at = Values.position(fields.required("at"), axis, "at");
        double[] values = new double[2];
        for (int i = 0; i < keys.size(); i++) {
            Key key = keys.get(i);
            boolean optional = type == AttachmentType.MASS && (i == 1 || fields.has("inertia"));
            values[i] = optional && !fields.has(key.name()) ? 0 : fields.quantity(key.name(), key.dimension());
        }
        return fields.build(() -> switch (type) {
            case SUPPORT -> new Attachment.Support(at);
            case CLAMP -> new Attachment.Clamp(at);
            case HINGE -> new Attachment.Hinge(at);
            case MASS -> new Attachment.Mass(at, values[0], values[1]);
            case DISC -> new Attachment.Disc(at, values[0]);
            case SPRING ->
                kind == Kind.SHAFT
                        ? new Attachment.RimSpring(at, values[0], values[1])
                        : new Attachment.Spring(at, values[0]);
            case ROTATIONAL_SPRING -> new Attachment.RotationalSpring(at, values[0]);
            case ABSORBER ->
                new Attachment.Absorber(at, Check.positive(keys.get(0).name(), values[0]), values[1]);
        });
    }
}
