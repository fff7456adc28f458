package org.antinode.web.state;

import java.util.List;

/** Text kept under keys, which may be full or denied. */
public interface Store {
    /** Empty if there is nothing under the key. */
    String read(String key);

    /** Returns whether it was kept. If not, what was there is unchanged. */
    boolean write(String key, String text);

    void remove(String key);

    List<String> keys();
}
