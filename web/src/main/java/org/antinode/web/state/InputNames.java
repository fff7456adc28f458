package org.antinode.web.state;

import org.antinode.format.NumericInput;
import org.antinode.format.NumericInputs;
import org.antinode.input.Words;
import org.antinode.json.JsonObject;

/** What the page calls the numbers that can be varied. */
public final class InputNames {
    private InputNames() {}

    /** "Length", "Segment 2: height" or "Mass: position". */
    public static String of(NumericInput input, JsonObject document) {
        String path = input.path();
        String key = path.substring(path.lastIndexOf('.') + 1);
        boolean beam = Tab.of(document) == Tab.BEAM;
        if (path.startsWith("left") || path.startsWith("right")) {
            return Words.capitalized(path.substring(0, path.indexOf('.')))
                    + (beam ? " clamp: rotational stiffness" : " end: stiffness");
        }
        String name = (path.contains("coreMaterial") ? "core's " : "")
                + ofKey(key, beam)
                + (path.contains("sectionEnd") ? " at right" : "");
        if (path.startsWith(NumericInputs.EVERY_SEGMENT)) {
            return "Every segment: " + name;
        } else if (path.startsWith("attachments")) {
            return Names.numbered(document.objects("attachments").subList(0, indexIn(path) + 1))
                            .get(indexIn(path)) + ": " + name;
        }
        return path.startsWith("segments") && document.objects("segments").size() > 1
                ? "Segment " + (indexIn(path) + 1) + ": " + name
                : Words.capitalized(name);
    }

    private static int indexIn(String path) {
        return Integer.parseInt(path.substring(path.indexOf('[') + 1, path.indexOf(']')));
    }

    static String ofKey(String key, boolean beam) {
        return switch (key) {
            case "at" -> "position";
            case "E" -> "modulus E";
            case "G" -> "shear modulus G";
            case "tension" -> beam ? "axial force" : key;
            case "addedMass" -> "added mass";
            case "massPerLength" -> "mass per length";
            case "shearCoefficient" -> "shear coefficient";
            case "rhoI", "rhoIp", "poisson" -> Names.ofKey(key);
            default -> key;
        };
    }
}
