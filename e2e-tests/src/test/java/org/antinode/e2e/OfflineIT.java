package org.antinode.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ServiceWorkerPolicy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.antinode.site.SiteServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The site, unpacked from its zip onto a server of its own, with no network and through an update. */
class OfflineIT extends PageTest {
    @TempDir
    Path folder;

    private SiteServer server;

    @Override
    ServiceWorkerPolicy serviceWorkers() {
        return ServiceWorkerPolicy.ALLOW;
    }

    @Override
    String site() {
        return server.address();
    }

    @BeforeEach
    void visit() throws IOException {
        try (ZipInputStream zip =
                new ZipInputStream(Files.newInputStream(Site.folder().resolveSibling("antinode-site.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.isDirectory()) {
                    Files.createDirectories(folder.resolve(entry.getName()));
                } else {
                    Files.copy(zip, folder.resolve(entry.getName()));
                }
            }
        }
        server = new SiteServer(folder, "/lab/", 0);
        page.navigate(site());
        assertThat(page.getByText("Ready to work offline")).isVisible();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private void change(String file, String from, String to) throws IOException {
        Files.writeString(
                folder.resolve(file), Files.readString(folder.resolve(file)).replace(from, to));
    }

    @Test
    void aNewLinkOpensWithTheServerStopped() {
        server.close();
        page.navigate("about:blank");
        page.navigate(linkTo(cantilever("'view':{'count':2000,'mode':2000}").replace("6 mm", "12 mm"))
                .replace(Site.address(), site() + "index.html?from=lab"));
        // (2n − 1)²π²/4 against 1.8751² for the 6.7948 Hz of mode 1.
        assertThat(headline()).containsText(Pattern.compile("^7\\.?625"));
        field("Number of modes").fill("6");
        assertThat(firstFrequency()).hasText("6.7948");
    }

    @Test
    void anUpdateWaitsToBeAskedAndKeepsTheDocument() throws IOException {
        page.evaluate("caches.open('course notes').then(() => 0)");
        change("index.html", "<body>", "<body data-build=\"next\">");
        change("service-worker.js", "VERSION = \"", "VERSION = \"next");
        page.reload();
        assertThat(role(AriaRole.BUTTON, "Update")).isVisible();
        assertThat(page.locator("[data-build]")).hasCount(0);
        field("Height").fill("12");
        press("Update");
        assertThat(page.locator("[data-build]")).hasCount(1);
        assertThat(firstFrequency()).hasText("6.7948");
        assertEquals(
                List.of(false, true),
                page.evaluate("caches.keys().then(names => names.map(name => name.includes(' next')))"));
    }

    @Test
    void aHalfUploadedBuildIsNotInstalled() throws IOException {
        change("start.js", "use strict", "of another build");
        change("service-worker.js", "VERSION = \"", "VERSION = \"next");
        assertEquals(
                "redundant",
                page.evaluate(
                        "navigator.serviceWorker.ready.then(own => new Promise(done => { own.onupdatefound = () => own.installing.onstatechange = event => done(event.target.state); own.update(); }))"));
    }
}
