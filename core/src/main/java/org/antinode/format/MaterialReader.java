package org.antinode.format;

import java.util.List;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.model.Kind;
import org.antinode.model.Material;
import org.antinode.model.MaterialLibrary;
import org.antinode.units.Dimension;

/** Reads a material: a name from the library, or its values. */
final class MaterialReader {
    private static final List<String> KEYS = List.of("E", "density", "poisson", "G", "strength");

    private MaterialReader() {}

    static Material read(Json json, String path, Kind kind) {
        if (json instanceof Json.Text name) {
            try {
                return MaterialLibrary.named(name.value(), kind);
            } catch (InputError error) {
                throw error.under(path);
            }
        }
        Fields fields = new Fields(json, path, KEYS);
        return values(fields, fields.quantity("density", Dimension.DENSITY));
    }

    /** A string's material, which needs no density where the string's mass is given. It is then zero. */
    static Material readForTuning(Json json, String path) {
        if (json instanceof Json.Text) {
            return read(json, path, Kind.STRING);
        }
        Fields fields = new Fields(json, path, KEYS);
        return values(fields, fields.quantity("density", Dimension.DENSITY, 0));
    }

    private static Material values(Fields fields, double density) {
        return fields.build(() -> {
            Material material = Material.ofDensity(density);
            if (fields.has("E")) {
                material = material.withYoungsModulus(fields.quantity("E", Dimension.STRESS));
            }
            if (fields.has("G")) {
                material = material.withShearModulus(fields.quantity("G", Dimension.STRESS));
            }
            if (fields.has("poisson")) {
                material = material.withPoisson(fields.quantity("poisson", Dimension.NUMBER));
            }
            return fields.has("strength")
                    ? material.withStrength(fields.quantity("strength", Dimension.STRESS))
                    : material;
        });
    }
}
