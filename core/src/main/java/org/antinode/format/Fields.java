package org.antinode.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.antinode.input.InputError;
import org.antinode.input.Words;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;
import org.antinode.model.Axis;
import org.antinode.units.Dimension;
import org.jspecify.annotations.Nullable;

/** One object of a document, read key by key. Its errors carry the path from the document's root. */
final class Fields {
    private final String path;
    private final List<String> allowed;
    private final @Nullable Json[] values;

    /** Refuses anything but an object whose keys are all {@code allowed}. A null value counts as left out. */
    Fields(Json json, String path, List<String> allowed) {
        this.path = path;
        this.allowed = allowed;
        values = new Json[allowed.size()];
        JsonObject object = object(json, path);
        for (int i = 0; i < object.size(); i++) {
            String key = object.keyAt(i);
            int index = Words.indexOf(key, allowed);
            if (index < 0) {
                throw Words.unknown(pathOf(key), "key", key, allowed);
            }
            if (values[index] != null) {
                throw new InputError(pathOf(key), "This gives " + allowed.get(index) + " a second time. Keep one.");
            }
            values[index] = object.valueAt(i) == Json.Literal.NULL ? null : object.valueAt(i);
        }
    }

    private Fields(String path, String key, Json value) {
        this.path = path;
        allowed = List.of(key);
        values = new Json[] {value == Json.Literal.NULL ? null : value};
    }

    /** The one key that decides which others are allowed, read before the rest are checked. */
    static Fields only(Json json, String path, String key) {
        JsonObject object = object(json, path);
        Json exact = object.get(key);
        if (exact != null) {
            return new Fields(path, key, exact);
        }
        JsonObject.Builder picked = JsonObject.builder();
        for (int i = 0; i < object.size(); i++) {
            if (Words.fold(object.keyAt(i)).equals(key)) {
                picked.put(object.keyAt(i), object.valueAt(i));
            }
        }
        return new Fields(picked.build(), path, List.of(key));
    }

    private static JsonObject object(Json json, String path) {
        if (json instanceof JsonObject object) {
            return object;
        }
        throw new InputError(path, "This is not an object. Give keys and values between { and }.");
    }

    String pathOf(String key) {
        return InputError.join(path, key);
    }

    boolean has(String key) {
        return optional(key) != null;
    }

    @Nullable
    Json optional(String key) {
        int index = allowed.indexOf(key);
        return index < 0 ? null : values[index];
    }

    Json required(String key) {
        Json value = optional(key);
        if (value == null) {
            throw new InputError(pathOf(key), "This is missing. Give the " + key + ".");
        }
        return value;
    }

    double quantity(String key, Dimension dimension) {
        Json value = required(key);
        try {
            return Values.quantity(value, dimension);
        } catch (InputError error) {
            throw error.under(pathOf(key));
        }
    }

    double quantity(String key, Dimension dimension, double fallback) {
        return has(key) ? quantity(key, dimension) : fallback;
    }

    /** Hands on a quantity if it is there. */
    void ifGiven(String key, Dimension dimension, DoubleConsumer use) {
        if (has(key)) {
            use.accept(quantity(key, dimension));
        }
    }

    /** Values beyond an int come back as its largest or smallest, for the caller's range check to refuse. */
    int wholeNumber(String key, int fallback) {
        double value = quantity(key, Dimension.NUMBER, fallback);
        if (value != Math.floor(value)) {
            throw new InputError(pathOf(key), "This is not a whole number. Give one.");
        }
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, value));
    }

    /** False if it is left out. */
    boolean flag(String key) {
        if (has(key) && !(optional(key) instanceof Json.Literal)) {
            throw new InputError(pathOf(key), "This is not true or false. Give one of those, without quotation marks.");
        }
        return optional(key) == Json.Literal.TRUE;
    }

    /** Refuses a value that is there and is not text. */
    void checkText(String key) {
        if (has(key) && !(optional(key) instanceof Json.Text)) {
            throw new InputError(pathOf(key), "This is not text. Put it in quotation marks.");
        }
    }

    String text(String key) {
        checkText(key);
        return ((Json.Text) required(key)).value();
    }

    /** The choice whose word, or one of whose synonyms, stands at the key. */
    <T> T choice(String key, Vocabulary<T> vocabulary) {
        return vocabulary.read(optional(key), pathOf(key));
    }

    /** The items of a list; none if it is left out. */
    List<Json> list(String key) {
        Json value = optional(key);
        if (value instanceof Json.Numbers numbers) {
            List<Json> items = new ArrayList<>();
            for (double number : numbers.values()) {
                items.add(new Json.Num(number));
            }
            return items;
        }
        if (value != null && !(value instanceof JsonArray)) {
            throw new InputError(pathOf(key), "This is not a list. Put the items between [ and ].");
        }
        return value instanceof JsonArray array ? array.items() : List.of();
    }

    /** A list of quantities; none if it is left out. */
    double[] quantities(String key, Dimension dimension) {
        return numbers(key, item -> Values.quantity(item, dimension));
    }

    /** A list of positions on a member. */
    double[] positions(String key, Axis axis) {
        if (optional(key) instanceof Json.Numbers packed && areWithin(packed.values(), axis.length())) {
            double[] positions = new double[packed.values().length];
            Arrays.setAll(positions, i -> axis.onMember("", packed.values()[i]));
            return positions;
        }
        return numbers(key, item -> Values.position(item, axis, ""));
    }

    private static boolean areWithin(double[] values, double length) {
        boolean within = true;
        for (double value : values) {
            within &= value >= 0 && value <= length * (1 + Axis.SAME_POINT / 2);
        }
        return within;
    }

    private double[] numbers(String key, ToDoubleFunction<Json> read) {
        List<Json> items = list(key);
        double[] numbers = new double[items.size()];
        for (int i = 0; i < numbers.length; i++) {
            try {
                numbers[i] = read.applyAsDouble(items.get(i));
            } catch (InputError error) {
                throw error.under(pathOf(key) + "[" + i + "]");
            }
        }
        return numbers;
    }

    /** The first step of this object's path, which no key inside it shares. */
    private String root() {
        return path.indexOf('.') < 0 ? path : path.substring(0, path.indexOf('.'));
    }

    /** Runs a constructor whose errors have paths within this object. */
    <T> T build(Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (InputError error) {
            // The readers above already give whole paths.
            throw !path.isEmpty() && error.path().startsWith(root()) ? error : error.under(path);
        }
    }
}
