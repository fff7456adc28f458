package org.antinode.json;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A JSON list. */
public record JsonArray(List<Json> items) implements Json {
    public JsonArray {
        items = List.copyOf(items);
    }

    /** The list of what {@code toJson} makes of each item. */
    public static <T> JsonArray of(List<T> items, Function<T, Json> toJson) {
        List<Json> converted = new ArrayList<>(items.size());
        for (T item : items) {
            converted.add(toJson.apply(item));
        }
        return new JsonArray(converted);
    }

    @Override
    public String toString() {
        return JsonWriter.write(this);
    }
}
