package org.antinode.web.state;

import java.util.HashSet;
import java.util.Set;
import org.antinode.json.JsonObject;

/** Which of a string's four values is to be found: the one that its document leaves out. */
public enum Unknown {
    TENSION("Tension"),
    GAUGE("Gauge"),
    PITCH("Pitch"),
    LENGTH("Length"),
    /** All four are given. */
    NONE("");

    private final String label;

    Unknown(String label) {
        this.label = label;
    }

    /** The unknown of a string in a set. */
    public static Unknown of(JsonObject set, JsonObject string) {
        if (string.get("tension") == null) {
            return TENSION;
        }
        if (string.get("note") == null && string.get("frequency") == null) {
            return PITCH;
        }
        if (string.get("length") == null && set.get("length") == null) {
            return LENGTH;
        }
        boolean byDiameter = string.get("diameter") != null && string.get("material") != null;
        return string.get("massPerLength") == null && string.get("rated") == null && !byDiameter ? GAUGE : NONE;
    }

    /** The unknown that all strings of a set share; none if they differ. */
    public static Unknown of(JsonObject set) {
        Set<Unknown> all = new HashSet<>();
        set.objects("strings").forEach(string -> all.add(of(set, string)));
        return all.size() == 1 ? all.iterator().next() : NONE;
    }

    public String label() {
        return label;
    }
}
