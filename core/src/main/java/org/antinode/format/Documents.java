package org.antinode.format;

import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;

/** What all of Antinode's documents share: they are JSON objects with a format version. */
public final class Documents {
    /** The format version that this release reads and writes. */
    public static final int FORMAT = 1;

    private Documents() {}

    /**
     * The document itself, given it or its JSON text.
     *
     * @throws InputError if it is no JSON object, or is of a newer format
     */
    public static JsonObject open(Json given) {
        Json json = given instanceof Json.Text text ? Json.parse(text.value()) : given;
        // The version comes first: a newer document is bound to have keys that are unknown here.
        int format = Fields.only(json, "", "format").wholeNumber("format", FORMAT);
        if (format > FORMAT) {
            throw new InputError(
                    "format", "This was made by a newer version of Antinode (format " + format + "). Open it there.");
        }
        if (format < 1) {
            throw new InputError("format", "There is no such format. Use " + FORMAT + ".");
        }
        return (JsonObject) json;
    }
}
