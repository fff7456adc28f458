package org.antinode.format;

import java.util.List;
import java.util.function.UnaryOperator;
import org.antinode.design.Variable;
import org.antinode.input.InputError;
import org.antinode.input.Words;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.json.JsonPath;
import org.antinode.units.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * A number in a model document that can be varied. {@link NumericInputs} finds them.
 *
 * @param path its name, such as {@code segments[0].material.E}
 * @param present in SI. A fixed end's stiffness is taken as a large one.
 * @param typical a size at which it matters; see {@link Variable#typical}
 * @param written where its value goes in the document; several places for {@code segments[*]}
 * @param prepare makes room for it, as by spelling out a material of the library
 */
public record NumericInput(
        String path,
        Dimension dimension,
        Variable.Nature nature,
        double present,
        double typical,
        List<String> written,
        UnaryOperator<JsonObject> prepare) {
    /** The document that it was found in, with this value. */
    public JsonObject with(JsonObject document, Json value) {
        JsonObject changed = prepare.apply(document);
        for (String place : written) {
            changed = JsonPath.with(changed, spelling(changed, place), value);
        }
        return changed;
    }

    /** This input of the document that it was found in, for the solvers. */
    public Variable in(JsonObject document) {
        return new Variable(present, typical, nature, value -> ModelReader.read(with(document, new Json.Num(value))));
    }

    /** The value at a path whose keys may be in another letter case; null if there is none. */
    static @Nullable Json find(JsonObject document, String path) {
        Json found = JsonPath.get(document, spelling(document, path));
        return found == Json.Literal.NULL ? null : found;
    }

    /** A path as a document spells its keys. */
    static String spelling(JsonObject document, String path) {
        if (JsonPath.get(document, path) != null) {
            return path;
        }
        int cut = Math.max(path.lastIndexOf('.'), path.lastIndexOf('['));
        String parent = cut < 0 ? "" : spelling(document, path.substring(0, cut));
        String step = path.substring(cut >= 0 && path.charAt(cut) == '[' ? cut : cut + 1);
        if (JsonPath.get(document, parent) instanceof JsonObject object) {
            for (int i = 0; i < object.size(); i++) {
                step = Words.fold(object.keyAt(i)).equals(Words.fold(step)) ? object.keyAt(i) : step;
            }
        }
        return InputError.join(parent, step);
    }
}
