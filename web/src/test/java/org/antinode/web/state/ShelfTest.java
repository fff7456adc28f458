package org.antinode.web.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.junit.jupiter.api.Test;

/** Nothing that is kept in the browser is lost to a fault. */
class ShelfTest {
    private static final JsonObject BEAM = Tab.BEAM.firstDocument();
    private static final JsonObject OTHER = BEAM.with("right", new Json.Text("pinned"));

    private final MemoryStore store = new MemoryStore();
    private final Shelf shelf = new Shelf(store);

    @Test
    void twoWindowsKeepTheirOwn() {
        shelf.autosave("1", BEAM, 1);
        shelf.autosave("2", OTHER, 2);
        assertEquals(
                List.of(Opening.of(OTHER), Opening.of(BEAM)),
                shelf.autosaves().stream().map(Shelf.Entry::document).toList());
    }

    @Test
    void onlyOldAutosavesGiveWay() {
        store.write(Shelf.AUTOSAVE + "0.beam", "{\"savedAt\":0,\"docu");
        store.write("course.progress", "7");
        shelf.save("Mine", BEAM, 0);
        for (int window = 1; window <= 30; window++) {
            shelf.autosave("w" + window, BEAM, window);
        }
        assertEquals(Shelf.MOST_AUTOSAVES + 3, store.keys().size());
        assertEquals(11, shelf.autosaves().get(Shelf.MOST_AUTOSAVES - 1).savedAt());
        assertTrue(shelf.autosaves().get(Shelf.MOST_AUTOSAVES).fault().contains("damaged"));
    }

    @Test
    void aFullStoreKeepsWhatItHad() {
        shelf.save("Mine", BEAM, 1);
        store.full = true;
        assertFalse(shelf.save("Mine", OTHER, 2));
        assertEquals(Opening.of(BEAM), shelf.entries().get(0).document());
    }

    @Test
    void aNameInUseIsNoticed() {
        shelf.save("Mine", BEAM, 1);
        assertTrue(shelf.wouldReplace("Mine", OTHER));
        assertFalse(shelf.wouldReplace("Mine", BEAM));
        assertFalse(shelf.wouldReplace("Yours", OTHER));
    }

    @Test
    void anEntryFromANewerVersionSaysSo() {
        shelf.save("Mine", BEAM.with("format", new Json.Num(2)), 1);
        assertTrue(shelf.entries().get(0).fault().contains("newer version"));
    }
}
