package org.antinode.web.state;

import java.util.ArrayList;
import java.util.List;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;
import org.antinode.tuning.Scale;
import org.antinode.tuning.StringSet;
import org.antinode.tuning.TunedString;

/**
 * Changes to a set of strings that need its solution. Whatever stops being the unknown takes the value just found, at
 * full precision, so nothing has to be typed again.
 */
public final class TuningEdits {
    private static final List<String> MASS_KEYS = List.of("massPerLength", "rated", "diameter");
    private static final double SAME = 1e-9;

    private final JsonObject document;
    private final StringSet solved;

    /** Takes a document and what {@code TuningReader} made of it. */
    public TuningEdits(JsonObject document, StringSet solved) {
        this.document = document;
        this.solved = solved;
    }

    /** The set with another unknown. */
    public JsonObject finding(Unknown unknown) {
        double first = solved.strings().get(0).length();
        boolean oneLength = true;
        for (TunedString string : solved.strings()) {
            oneLength &= Math.abs(string.length() / first - 1) < SAME;
        }
        boolean shared = document.get("length") != null || oneLength;
        List<Json> strings = new ArrayList<>();
        for (int i = 0; i < solved.strings().size(); i++) {
            JsonObject string = completed(i);
            if (!shared && string.get("length") == null) {
                string = string.with(
                        "length", new Json.Num(solved.strings().get(i).length()));
            }
            strings.add(without(string, unknown));
        }
        Json length = document.get("length") != null ? document.get("length") : shared ? new Json.Num(first) : null;
        return document.with("length", unknown == Unknown.LENGTH ? null : length)
                .with("strings", new JsonArray(strings));
    }

    /** Every string made like one of them, a plain one if there is any, with the tensions to be found. */
    public JsonObject sameGauge(int preferred) {
        JsonObject set = finding(Unknown.TENSION);
        JsonObject model = set.objects("strings").get(modelFor(preferred));
        return copied(set, model, List.of("massPerLength", "rated", "diameter", "core", "material"));
    }

    /** Every string at the tension and of the material of one of them, with the gauges to be found. */
    public JsonObject sameTension(int preferred) {
        JsonObject set = finding(Unknown.GAUGE);
        return copied(set, set.objects("strings").get(modelFor(preferred)), List.of("tension", "core", "material"));
    }

    /** A string as a plain one of this material. It keeps its diameter if it was plain, and otherwise its mass. */
    public JsonObject asPlain(int index, Json material, double density) {
        JsonObject old = string(index);
        JsonObject plain =
                removed(old, List.of("massPerLength", "rated", "core")).with("material", material);
        if (Unknown.of(document, old) == Unknown.GAUGE || StringMake.of(old) == StringMake.PLAIN) {
            return Unknown.of(document, old) == Unknown.GAUGE ? plain.with("diameter", null) : plain;
        }
        return plain.with(
                "diameter",
                new Json.Num(Math.sqrt(4 * solved.strings().get(index).massPerLength() / density / Math.PI)));
    }

    /** A string as a wound one of the same mass, given by that or by a rating. */
    public JsonObject asWound(int index, boolean byRating) {
        JsonObject old = string(index);
        TunedString string = solved.strings().get(index);
        JsonObject wound =
                removed(old, MASS_KEYS).with("material", old.get("core") == null ? null : old.get("material"));
        if (Unknown.of(document, old) == Unknown.GAUGE) {
            return wound;
        }
        if (!byRating) {
            return wound.with("massPerLength", new Json.Num(string.massPerLength()));
        }
        double tension = string.tension() * Math.pow(Scale.CONCERT.frequency(string.note()) / string.frequency(), 2);
        return wound.with(
                "rated",
                JsonObject.builder()
                        .put("tension", tension)
                        .put("note", string.note().name())
                        .put("length", string.length())
                        .build());
    }

    /** A copy of the last string to follow it: a fifth higher and lighter in proportion, so at the same tension. */
    public JsonObject nextString() {
        int last = solved.strings().size() - 1;
        JsonObject old = string(last);
        TunedString string = solved.strings().get(last);
        Unknown unknown = Unknown.of(document, old);
        JsonObject next = removed(old, List.of("frequency", "core", "material", "rated", "diameter"))
                .with(
                        "note",
                        new Json.Text(string.note()
                                .raised(string.note().semitones() < 36 ? 7 : 0)
                                .name()))
                .with("massPerLength", new Json.Num(string.massPerLength() / 2.25));
        return without(next, unknown == Unknown.NONE ? Unknown.TENSION : unknown);
    }

    /** A string as a document for the String tab. */
    public JsonObject asMember(int index) {
        TunedString string = solved.strings().get(index);
        JsonObject source = string(index);
        JsonObject segment = JsonObject.builder().put("length", string.length()).build();
        if (StringMake.of(source) == StringMake.PLAIN && string.diameter().isPresent()) {
            segment = segment.with("material", source.get("material"))
                    .with(
                            "section",
                            JsonObject.builder()
                                    .put("shape", "circle")
                                    .put("diameter", string.diameter())
                                    .build());
        } else {
            segment = segment.with(
                    "properties",
                    JsonObject.builder()
                            .put("massPerLength", string.massPerLength())
                            .build());
        }
        return Sketch.of("string", "fixed", "fixed")
                .set("title", string.note().label() + " string")
                .set("tension", new Json.Num(string.tension()))
                .set("segments[0]", segment)
                .json();
    }

    /** The string with its pitch, tension and mass all stated. */
    private JsonObject completed(int index) {
        JsonObject string = string(index);
        TunedString found = solved.strings().get(index);
        return switch (Unknown.of(document, string)) {
            case TENSION -> string.with("tension", new Json.Num(found.tension()));
            case PITCH ->
                Math.abs(found.cents()) < 1e-6
                        ? string.with("note", new Json.Text(found.note().name()))
                        : string.with("frequency", new Json.Num(found.frequency()));
            case GAUGE ->
                StringMake.of(string) == StringMake.PLAIN && found.diameter().isPresent()
                        ? string.with("diameter", new Json.Num(found.diameter().getAsDouble()))
                        : string.with("massPerLength", new Json.Num(found.massPerLength()));
            case LENGTH, NONE -> string;
        };
    }

    private static JsonObject without(JsonObject string, Unknown unknown) {
        return removed(
                string,
                switch (unknown) {
                    case TENSION -> List.of("tension");
                    case GAUGE -> MASS_KEYS;
                    case PITCH -> List.of("note", "frequency");
                    case LENGTH -> List.of("length");
                    case NONE -> List.of();
                });
    }

    /** Only a plain string has a stress that follows from its gauge, which is what the two questions are about. */
    private int modelFor(int preferred) {
        int model = preferred;
        for (int i = 0; i < solved.strings().size() && StringMake.of(string(model)) != StringMake.PLAIN; i++) {
            model = StringMake.of(string(i)) == StringMake.PLAIN ? i : model;
        }
        return model;
    }

    private static JsonObject copied(JsonObject set, JsonObject model, List<String> keys) {
        return set.with("strings", JsonArray.of(set.objects("strings"), string -> {
            JsonObject copy = string;
            for (String key : keys) {
                copy = copy.with(key, model.get(key));
            }
            return copy;
        }));
    }

    private static JsonObject removed(JsonObject string, List<String> keys) {
        JsonObject rest = string;
        for (String key : keys) {
            rest = rest.with(key, null);
        }
        return rest;
    }

    private JsonObject string(int index) {
        return document.objects("strings").get(index);
    }
}
