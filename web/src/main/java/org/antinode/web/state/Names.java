package org.antinode.web.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antinode.format.AttachmentType;
import org.antinode.input.Words;
import org.antinode.json.JsonObject;
import org.antinode.model.Member;
import org.antinode.model.Theory;
import org.antinode.units.Dimension;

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
            case "rhoI" -> "ρI";
            case "kGA" -> "kGA";
            case "poisson" -> "Poisson's ratio";
            default -> Words.capitalized(key);
        };
    }

    public static String of(Theory theory) {
        return theory == Theory.EULER_BERNOULLI ? "Euler–Bernoulli" : Words.capitalized(theory.word());
    }

    /** "4 kN tension"; empty for a beam with no axial force. */
    public static String axialLoad(Member beam, UnitSystem units) {
        double force = beam.tension(0);
        for (int i = 1; i < beam.segments().size(); i++) {
            if (beam.tension(i) != force) {
                return "axial force by segment";
            }
        }
        return force == 0
                ? ""
                : units.format(Dimension.FORCE, Math.abs(force), 4) + (force > 0 ? " tension" : " compression");
    }
}
