package org.antinode.web.state;

import java.util.List;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;

/** A typical set of strings, to start from. docs/tuning.md gives the sources. */
public record Preset(String name, String length, List<JsonObject> strings) {
    /** Every preset, the violin first. */
    public static List<Preset> all() {
        List<JsonObject> violin =
                List.of(wound("G3", "2.8"), wound("D4", "1.25"), wound("A4", "0.66"), plain("E5", "0.26", "steel"));
        return List.of(
                new Preset("Violin 4/4", "328 mm", violin),
                new Preset("Violin 3/4", "305 mm", violin),
                new Preset("Violin 1/2", "281 mm", violin),
                new Preset("Violin 1/4", "258 mm", violin),
                new Preset("Violin 1/8", "234 mm", violin),
                new Preset(
                        "Viola",
                        "375 mm",
                        List.of(wound("C3", "5.6"), wound("G3", "2.5"), wound("D4", "1.1"), wound("A4", "0.74"))),
                new Preset(
                        "Cello",
                        "700 mm",
                        List.of(wound("C2", "15.6"), wound("G2", "7"), wound("D3", "3.25"), wound("A3", "1.7"))),
                new Preset(
                        "Double bass",
                        "1060 mm",
                        List.of(rated("E1", "69"), rated("A1", "68"), rated("D2", "65"), rated("G2", "62"))),
                new Preset(
                        "Classical guitar",
                        "650 mm",
                        List.of(
                                wound("E2", "5.47"),
                                wound("A2", "3.289"),
                                wound("D3", "1.92"),
                                plain("G3", "0.984", "nylon"),
                                plain("B3", "0.765", "nylon"),
                                plain("E4", "0.658", "nylon"))));
    }

    /** The document with this preset's strings, keeping its A4 and temperament. */
    public JsonObject applyTo(JsonObject document) {
        return document.with("length", new Json.Text(length)).with("strings", JsonArray.of(strings, string -> string));
    }

    /** Whether a document still has exactly these strings. */
    public boolean describes(JsonObject document) {
        return applyTo(document).equals(document);
    }

    private static JsonObject wound(String note, String gramsPerMetre) {
        return Sketch.object("note", note, "massPerLength", gramsPerMetre + " g/m");
    }

    private static JsonObject plain(String note, String millimetres, String material) {
        return Sketch.object("note", note, "diameter", millimetres + " mm", "material", material);
    }

    private static JsonObject rated(String note, String pounds) {
        return Sketch.object("note", note)
                .with("rated", Sketch.object("tension", pounds + " lbf", "note", note, "length", "1060 mm"));
    }
}
