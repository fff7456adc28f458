package org.antinode.web.state;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.antinode.format.NumericInput;
import org.antinode.format.NumericInputs;
import org.antinode.input.InputError;
import org.antinode.input.Words;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;
import org.antinode.model.Material;
import org.antinode.model.MaterialLibrary;
import org.antinode.model.Theory;
import org.antinode.units.Decimal;

/** The inputs and assumptions of a valid document, in words. */
public final class ReportText {
    /** One line of the inputs. */
    public record Line(String name, String value) {}

    private static final List<String> UNLISTED = List.of("format", "title", "view");
    private static final List<String> LISTS = List.of("segments", "attachments", "strings");
    private static final int LONGEST_LIST = 12;

    private ReportText() {}

    /** As they were typed, and then those of the open tab of results. */
    public static List<Line> inputs(JsonObject document) {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < document.size(); i++) {
            String key = document.keyAt(i);
            if (LISTS.contains(key)) {
                lines.addAll(parts(key, document.objects(key)));
            } else if (!UNLISTED.contains(key)) {
                String name = InputNames.ofKey(key, Tab.of(document) == Tab.BEAM);
                lines.add(new Line(Words.capitalized(name), describe(document.valueAt(i))));
            }
        }
        View view = new View(document.object("view"));
        JsonObject cases = view.json().object(Cases.KEY);
        String tab = view.results();
        if (cases.get(tab) instanceof JsonObject own) {
            JsonObject listed = List.of("motion", "frequency").contains(tab)
                    ? own.with("damping", cases.get("damping"))
                            .with("Q", cases.get("q"))
                            .with("stations", cases.get("stations"))
                    : withInputNamed(own.with("peaks", null).with("pairs", null), document);
            lines.add(new Line(
                    tab.equals("frequency") ? "Frequency response" : Words.capitalized(tab), describe(listed)));
        }
        return lines;
    }

    /** Each under the name that it has in the panel. */
    private static List<Line> parts(String key, List<JsonObject> items) {
        List<String> attachments = key.equals("attachments") ? Names.numbered(items) : List.of();
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            String name = attachments.isEmpty()
                    ? Words.capitalized(key.substring(0, key.length() - 1)) + " " + (i + 1)
                    : attachments.get(i);
            lines.add(new Line(name, describe(items.get(i).with("type", null))));
        }
        return lines;
    }

    private static JsonObject withInputNamed(JsonObject study, JsonObject document) {
        try {
            NumericInput input = new NumericInputs(document).named(study.text("vary", ""));
            return study.with("vary", new Json.Text(InputNames.of(input, document)));
        } catch (InputError none) {
            return study.with("vary", null); // nothing is varied, or its part has been removed
        }
    }

    public static List<String> assumptions(JsonObject document, Theory theory) {
        Tab tab = Tab.of(document);
        List<String> sentences = new ArrayList<>();
        if (tab == Tab.TUNING) {
            sentences.add("Each string is uniform, with rigid ends. Its pitch is that of the ideal string, √(T/μ)/2L.");
        } else {
            sentences.add("Motion is small and elastic, in one plane, and bending is not coupled to twisting.");
            sentences.add("Supports are rigid. Attachments act at points, and springs have no mass.");
            sentences.add("Natural frequencies are undamped. A response has the same damping ratio in every mode.");
        }
        if (tab == Tab.BEAM) {
            sentences.add(Names.of(theory) + " theory: "
                    + switch (theory) {
                        case EULER_BERNOULLI -> "shear deformation and rotary inertia are left out.";
                        case RAYLEIGH -> "rotary inertia is counted, and shear deformation is not.";
                        case TIMOSHENKO -> "shear deformation and rotary inertia are counted.";
                    });
        }
        sentences.add("A library material has typical values. A number with no unit is in SI.");
        return sentences;
    }

    private static String describe(Json json) {
        List<String> parts = new ArrayList<>();
        if (json instanceof JsonObject object) {
            for (int i = 0; i < object.size(); i++) {
                Json value = object.valueAt(i);
                String text = value instanceof JsonObject || value instanceof JsonArray
                        ? "(" + describe(value) + ")"
                        : describe(value);
                boolean named = value instanceof Json.Text
                        && Words.lower(object.keyAt(i)).endsWith("material");
                parts.add(wordsFor(object.keyAt(i)) + " " + text + (named ? valuesOf(text) : ""));
            }
            return String.join(", ", parts);
        }
        int count = json instanceof JsonArray array
                ? array.items().size()
                : json instanceof Json.Numbers numbers ? numbers.values().length : 0;
        if (count > LONGEST_LIST) {
            return count + " values";
        }
        if (json instanceof JsonArray array) {
            array.items().forEach(item -> parts.add(describe(item)));
            return String.join("; ", parts);
        }
        return json instanceof Json.Text text ? text.value() : json.toString();
    }

    private static String wordsFor(String key) {
        return switch (key) {
            case "at", "E", "G" -> key;
            case "sectionEnd" -> "tapering to";
            case "coreMaterial" -> "core material";
            case "modeCount", "count" -> "modes";
            case "hz" -> "frequency";
            default -> InputNames.ofKey(key, false);
        };
    }

    private static String valuesOf(String name) {
        if (MaterialLibrary.usualName(name).isEmpty()) {
            return "";
        }
        Material material = MaterialLibrary.named(name);
        return " (" + modulus("E", material.youngsModulus()) + modulus("G", material.shearModulus())
                + Decimal.compact(material.density(), 5) + " kg/m³)";
    }

    private static String modulus(String symbol, OptionalDouble value) {
        return value.isPresent() ? symbol + " " + Decimal.compact(value.getAsDouble() / 1e9, 4) + " GPa, " : "";
    }
}
