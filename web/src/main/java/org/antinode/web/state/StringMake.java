package org.antinode.web.state;

import org.antinode.json.JsonObject;

/** The ways that a document gives a string's mass. */
public enum StringMake {
    /** By diameter and material. */
    PLAIN,
    /** By mass per length. */
    WOUND,
    /** By its maker's tension. */
    RATED;

    /** The make of a string, also when its mass is the unknown. */
    public static StringMake of(JsonObject string) {
        if (string.get("massPerLength") != null) {
            return WOUND;
        }
        if (string.get("rated") != null) {
            return RATED;
        }
        return string.get("material") != null && (string.get("core") == null || string.get("diameter") != null)
                ? PLAIN
                : WOUND;
    }
}
