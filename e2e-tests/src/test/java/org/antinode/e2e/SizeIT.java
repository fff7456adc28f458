package org.antinode.e2e;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

/** One innocent call can make TeaVM keep hundreds of kilobytes of locale data, so the download is watched. */
class SizeIT {
    private static final int BUDGET = 300_000;

    @Test
    void whatLoadsBeforeTheFirstAnswerIsWithinBudget() throws IOException {
        Path site = Site.folder();
        Matcher linked = Pattern.compile("(?:src|href)=\"([^\"]+\\.(?:js|css|svg))\"")
                .matcher(Files.readString(site.resolve("index.html")));
        int total = gzipped(site.resolve("index.html"));
        while (linked.find()) {
            total += gzipped(site.resolve(linked.group(1)));
        }
        assertTrue(total > gzipped(site.resolve("antinode.js")) && total <= BUDGET, total + " bytes, gzipped");
    }

    private static int gzipped(Path file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zip = new GZIPOutputStream(bytes)) {
            Files.copy(file, zip);
        }
        return bytes.size();
    }
}
