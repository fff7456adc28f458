package org.antinode.web.state;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A store in memory, which can be made to act full. */
final class MemoryStore implements Store {
    final Map<String, String> texts = new LinkedHashMap<>();
    boolean full;

    @Override
    public String read(String key) {
        return texts.getOrDefault(key, "");
    }

    @Override
    public boolean write(String key, String text) {
        if (!full) {
            texts.put(key, text);
        }
        return !full;
    }

    @Override
    public void remove(String key) {
        texts.remove(key);
    }

    @Override
    public List<String> keys() {
        return List.copyOf(texts.keySet());
    }
}
