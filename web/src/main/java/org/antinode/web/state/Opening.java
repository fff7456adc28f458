package org.antinode.web.state;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antinode.format.Documents;
import org.antinode.input.Words;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;

/** Prepares a document from outside for the page's controls, which find their values by exact keys. */
public final class Opening {
    private static final List<String> KEYS = List.of(
            "format",
            "title",
            "kind",
            "left",
            "right",
            "theory",
            "tension",
            "segments",
            "attachments",
            "view",
            "length",
            "material",
            "section",
            "properties",
            "addedMass",
            "E",
            "G",
            "density",
            "poisson",
            "strength",
            "shape",
            "width",
            "height",
            "diameter",
            "wall",
            "web",
            "flange",
            "face",
            "core",
            "coreMaterial",
            "area",
            "I",
            "J",
            "Ip",
            "EI",
            "EA",
            "GJ",
            "massPerLength",
            "rhoIp",
            "type",
            "at",
            "mass",
            "inertia",
            "stiffness",
            "radius",
            "a4",
            "temperament",
            "strings",
            "note",
            "frequency",
            "rated",
            "sectionEnd",
            "foundation",
            "shearCoefficient",
            "rhoI",
            "kGA");

    private Opening() {}

    /**
     * The document with its keys in their usual spelling and its format stated. Its values may still be wrong: the page
     * shows those beside their fields.
     *
     * @throws InputError if it is no document, or of a kind or format that the page does not know
     */
    public static JsonObject of(Json json) {
        JsonObject document = (JsonObject) tidied(Documents.open(json));
        return document.with("format", new Json.Num(Documents.FORMAT))
                .with("kind", new Json.Text(Tab.of(document).word()));
    }

    private static Json tidied(Json json) {
        if (json instanceof JsonArray array) {
            return JsonArray.of(array.items(), Opening::tidied);
        }
        if (!(json instanceof JsonObject object)) {
            return json;
        }
        JsonObject.Builder tidy = JsonObject.builder();
        Set<String> renamed = new HashSet<>();
        for (int i = 0; i < object.size(); i++) {
            int known = Words.indexOf(object.keyAt(i), KEYS);
            boolean free = known >= 0 && object.get(KEYS.get(known)) == null && renamed.add(KEYS.get(known));
            String key = free ? KEYS.get(known) : object.keyAt(i);
            if (object.valueAt(i) != Json.Literal.NULL) {
                tidy.put(key, key.equals("view") ? object.valueAt(i) : tidied(object.valueAt(i)));
            }
        }
        return tidy.build();
    }
}
