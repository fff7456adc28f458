package org.antinode.json;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A JSON object that keeps the order of its keys. */
public final class JsonObject implements Json {
    public static final JsonObject EMPTY = builder().build();

    // Objects here have a handful of keys, for which a search beats hashing.
    private final List<String> keys;
    private final List<Json> values;

    private JsonObject(List<String> keys, List<Json> values) {
        this.keys = keys;
        this.values = values;
    }

    public static Builder builder() {
        return new Builder();
    }

    public int size() {
        return keys.size();
    }

    public String keyAt(int index) {
        return keys.get(index);
    }

    public Json valueAt(int index) {
        return values.get(index);
    }

    /** The value at a key, or null if there is none. */
    public @Nullable Json get(String key) {
        int index = keys.indexOf(key);
        return index < 0 ? null : values.get(index);
    }

    /** The number at a key, or {@code fallback} if there is none. */
    public double number(String key, double fallback) {
        return get(key) instanceof Json.Num number ? number.value() : fallback;
    }

    /** The text at a key, or {@code fallback} if there is none. */
    public String text(String key, String fallback) {
        return get(key) instanceof Json.Text text ? text.value() : fallback;
    }

    /** The packed numbers at a key; empty if there are none. */
    public double[] numbers(String key) {
        return get(key) instanceof Json.Numbers numbers ? numbers.values() : new double[0];
    }

    /** The object at a key; empty if there is none. */
    public JsonObject object(String key) {
        return get(key) instanceof JsonObject object ? object : EMPTY;
    }

    /** The items of the list at a key, with an empty object for any that is no object; empty if there is no list. */
    public List<JsonObject> objects(String key) {
        List<JsonObject> objects = new ArrayList<>();
        if (get(key) instanceof JsonArray array) {
            for (Json item : array.items()) {
                objects.add(item instanceof JsonObject object ? object : EMPTY);
            }
        }
        return objects;
    }

    /** A copy with the key set to {@code value}, or removed if that is null. */
    public JsonObject with(String key, @Nullable Json value) {
        List<String> newKeys = new ArrayList<>(keys);
        List<Json> newValues = new ArrayList<>(values);
        int index = keys.indexOf(key);
        if (index >= 0 && value != null) {
            newValues.set(index, value);
        } else if (index >= 0) {
            newKeys.remove(index);
            newValues.remove(index);
        } else if (value != null) {
            newKeys.add(key);
            newValues.add(value);
        }
        return new JsonObject(newKeys, newValues);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof JsonObject object && keys.equals(object.keys) && values.equals(object.values));
    }

    @Override
    public int hashCode() {
        return 31 * keys.hashCode() + values.hashCode();
    }

    @Override
    public String toString() {
        return JsonWriter.write(this);
    }

    /** Collects the entries of one object. Each key may be put once, and nothing after {@link #build()}. */
    public static final class Builder {
        private final List<String> keys = new ArrayList<>();
        private final List<Json> values = new ArrayList<>();

        private Builder() {}

        public Builder put(String key, Json value) {
            keys.add(key);
            values.add(value);
            return this;
        }

        public Builder put(String key, double value) {
            return put(key, new Json.Num(value));
        }

        public Builder put(String key, String value) {
            return put(key, new Json.Text(value));
        }

        public Builder put(String key, double[] value) {
            return put(key, new Json.Numbers(value));
        }

        /** Puts the value if there is one. */
        public Builder put(String key, OptionalDouble value) {
            return value.isPresent() ? put(key, value.getAsDouble()) : this;
        }

        public JsonObject build() {
            return new JsonObject(keys, values);
        }
    }
}
