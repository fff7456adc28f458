package org.antinode.web.state;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.antinode.format.ModesCall;
import org.antinode.format.TuneCall;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored with a release opens whole. The fixtures are never to be changed, only added to. */
class StoredFormatsTest {
    private static String fixture(String name) throws IOException {
        return Files.readString(Path.of("src/test/resources/format-1", name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1"})
    void aFileOpensWholeAndSolves(String charset) throws IOException {
        JsonObject document = DocumentFile.read(fixture("file.json").getBytes(Charset.forName(charset)));
        assertEquals(Json.parse(fixture("file.json")), document);
        assertEquals(
                6,
                ModesCall.run(document, JsonObject.EMPTY, share -> {})
                        .objects("modes")
                        .size());
        assertEquals("Träger ½ -b-", DocumentFile.nameOf(document));
    }

    @Test
    void aLinkOpensWhole() throws IOException {
        assertEquals(
                Json.parse(fixture("file.json")), Link.read(fixture("link.txt").trim()));
    }

    @Test
    void theBrowsersStorageOpensWhole() throws IOException {
        JsonObject dump = (JsonObject) Json.parse(fixture("storage.json"));
        MemoryStore store = new MemoryStore();
        for (int i = 0; i < dump.size(); i++) {
            store.write(dump.keyAt(i), dump.text(dump.keyAt(i), ""));
        }
        List<Shelf.Entry> entries = new Shelf(store).entries();
        assertEquals(
                List.of("Träger ½ <b>", "Violin tuning"),
                entries.stream().map(Shelf.Entry::name).toList());
        assertEquals(Json.parse(fixture("file.json")), entries.get(0).document());
        assertEquals(54.987, TuneCall.run(entries.get(1).document()).number("totalTension", 0), 1e-3);
    }
}
