package org.antinode.json;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and replaces values deep in a document, by paths such as {@code segments[0].section.wall}. */
public final class JsonPath {
    private JsonPath() {}

    /** The value at a path, or null if there is none. */
    public static @Nullable Json get(@Nullable Json root, String path) {
        if (path.isEmpty() || root == null) {
            return root;
        }
        return get(child(root, step(path)), rest(path));
    }

    /** A copy with the value at a path replaced, or removed if {@code value} is null. What is missing on the way is made. */
    public static JsonObject with(JsonObject root, String path, @Nullable Json value) {
        return replaced(root, path, value) instanceof JsonObject object ? object : root;
    }

    private static @Nullable Json replaced(@Nullable Json parent, String path, @Nullable Json value) {
        if (path.isEmpty()) {
            return value;
        }
        String step = step(path);
        Json child = replaced(child(parent, step), rest(path), value);
        int index = index(step);
        if (index < 0) {
            return (parent instanceof JsonObject object ? object : JsonObject.EMPTY).with(step, child);
        }
        List<Json> items = new ArrayList<>(parent instanceof JsonArray array ? array.items() : List.of());
        if (index < items.size()) {
            items.remove(index);
        }
        if (child != null) {
            items.add(Math.min(index, items.size()), child);
        }
        return new JsonArray(items);
    }

    private static @Nullable Json child(@Nullable Json parent, String step) {
        int index = index(step);
        if (parent instanceof JsonArray array) {
            return index >= 0 && index < array.items().size() ? array.items().get(index) : null;
        }
        return parent instanceof JsonObject object ? object.get(step) : null;
    }

    /** The first key, or the first index with its brackets. */
    private static String step(String path) {
        int end = 1;
        while (end < path.length() && path.charAt(end) != '.' && path.charAt(end) != '[') {
            end++;
        }
        return path.substring(0, end);
    }

    private static String rest(String path) {
        String rest = path.substring(step(path).length());
        return rest.startsWith(".") ? rest.substring(1) : rest;
    }

    /** The number in a step such as "[3]"; -1 for a key. */
    private static int index(String step) {
        if (step.length() < 3 || step.length() > 10 || !step.startsWith("[") || !step.endsWith("]")) {
            return -1;
        }
        int index = 0;
        for (int i = 1; i < step.length() - 1; i++) {
            int digit = step.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            index = 10 * index + digit;
        }
        return index;
    }
}
