package org.antinode.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A JSON object that keeps the order of its keys. */
public final class JsonObject implements Json {
    public static final JsonObject EMPTY = builder().build();

    // Objects here have a handful of keys, for which a search beats hashing.
    // Keys and values alternate in one array, which may have room to spare.
    private final Object[] entries;
    private final int size;

    /** Kept, since a document is written to several places at every change. */
    private @Nullable String text;

    private JsonObject(Object[] entries, int size) {
        this.entries = entries;
        this.size = size;
    }

    public static Builder builder() {
        return new Builder(4);
    }

    /** A builder with room for about so many keys. */
    public static Builder builder(int room) {
        return new Builder(room);
    }

    public int size() {
        return size;
    }

    public String keyAt(int index) {
        return (String) entries[2 * index];
    }

    public Json valueAt(int index) {
        return (Json) entries[2 * index + 1];
    }

    /** The value at a key, or null if there is none. */
    public @Nullable Json get(String key) {
        for (int i = 0; i < size; i++) {
            if (key.equals(keyAt(i))) {
                return valueAt(i);
            }
        }
        return null;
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
        Builder copy = new Builder(size + 1);
        boolean found = false;
        for (int i = 0; i < size; i++) {
            boolean same = key.equals(keyAt(i));
            Json kept = same ? value : valueAt(i);
            found |= same;
            if (kept != null) {
                copy.put(keyAt(i), kept);
            }
        }
        return (found || value == null ? copy : copy.put(key, value)).build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof JsonObject object && size == object.size && hasEntriesOf(object));
    }

    private boolean hasEntriesOf(JsonObject other) {
        for (int i = 0; i < 2 * size; i++) {
            if (!entries[i].equals(other.entries[i])) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(Arrays.copyOf(entries, 2 * size));
    }

    @Override
    public String toString() {
        if (text == null) {
            text = JsonWriter.write(this);
        }
        return text;
    }

    /** Collects the entries of one object. Each key may be put once, and nothing after {@link #build()}. */
    public static final class Builder {
        private Object[] entries;
        private int size;

        private Builder(int room) {
            entries = new Object[2 * room];
        }

        public Builder put(String key, Json value) {
            if (2 * size == entries.length) {
                entries = Arrays.copyOf(entries, 4 * size + 8);
            }
            entries[2 * size] = key;
            entries[2 * size++ + 1] = value;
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
            return new JsonObject(entries, size);
        }
    }
}
