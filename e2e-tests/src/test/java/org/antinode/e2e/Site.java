package org.antinode.e2e;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antinode.site.SiteServer;

/** The built site on a server, with one browser for all tests. Both last until the tests end. */
final class Site {
    /** In a sub-folder, so that any address that is not relative fails. */
    private static final SiteServer SERVER = serve();

    private static final Optional<Path> EXECUTABLE = BrowserFinder.find();
    private static final Playwright PLAYWRIGHT =
            Playwright.create(new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));

    static final Browser BROWSER = launch();

    private Site() {}

    static String address() {
        return SERVER.address();
    }

    /** A browser of its own, for a test that needs more command-line flags. */
    static Browser launch(String... flags) {
        BrowserType.LaunchOptions options = new BrowserType.LaunchOptions().setArgs(List.of(flags));
        EXECUTABLE.ifPresent(options::setExecutablePath);
        return PLAYWRIGHT.chromium().launch(options);
    }

    static Path folder() {
        return Path.of(System.getProperty("antinode.site"));
    }

    private static SiteServer serve() {
        try {
            return new SiteServer(folder(), "/course/antinode/", 0);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }
}
