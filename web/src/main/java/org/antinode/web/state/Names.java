package org.antinode.web.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antinode.format.AttachmentType;
import org.antinode.input.Words;
import org.antinode.json.JsonObject;

/** What the page calls the parts of a document. */
public final class Names {
    private Names() {}

    /** "Spring"; anything that is no type is an "Attachment". */
    public static String of(JsonObject attachment) {
        return typeOf(attachment).map(Names::of).orElse("Attachment");
    }

    public static String of(AttachmentType type) {
        return type == AttachmentType.ROTATIONAL_SPRING ? "Rotational spring" : Words.capitalized(type.word());
    }

    public static Optional<AttachmentType> typeOf(JsonObject attachment) {
        return AttachmentType.WORDS.find(attachment.text("type", ""));
    }

    /** A name for each attachment: "Mass", and "Mass 2" for the second of its type. */
    public static List<String> numbered(List<JsonObject> attachments) {
        Map<String, Integer> seen = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (JsonObject attachment : attachments) {
            String name = of(attachment);
            int number = seen.getOrDefault(name, 0) + 1;
            seen.put(name, number);
            names.add(number == 1 ? name : name + " " + number);
        }
        return names;
    }

    /** The label of a key of a material, section or properties. */
    public static String ofKey(String key) {
        return switch (key) {
            case "massPerLength" -> "Mass per length";
            case "rhoIp" -> "ρIp";
            case "poisson" -> "Poisson's ratio";
            default -> Words.capitalized(key);
        };
    }
}
