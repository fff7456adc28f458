package org.antinode.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The site on unfriendly hosts, and as one file on none. */
class HostingIT extends PageTest {
    private String allowed = Site.address();

    @Override
    String site() {
        return allowed;
    }

    private void assertWorks() {
        assertThat(firstFrequency()).hasText("3.3974");
        tab("Motion");
        assertThat(role(AriaRole.LIST, "Peaks")).containsText("peak 10.00 mm");
        assertThat(page.getByText("grab the beam")).isVisible();
    }

    @Test
    void theSingleFileWorksAloneFromDisk(@TempDir Path folder) {
        open();
        press("Files");
        Path file = folder.resolve("calculator.html");
        page.waitForDownload(() -> page.getByText("Download the calculator").click())
                .saveAs(file);
        allowed = file.toUri().toString();
        page.navigate(allowed);
        assertWorks();
    }

    @Test
    void thePolicyInTheManualIsEnough() throws IOException {
        String policy = Files.readAllLines(Path.of("../docs/hosting.md")).stream()
                .filter(line -> line.startsWith("default-src"))
                .findFirst()
                .orElseThrow();
        context.route("**/*", route -> {
            APIResponse response = route.fetch();
            Map<String, String> headers = new HashMap<>(response.headers());
            headers.put("content-security-policy", policy);
            route.fulfill(new Route.FulfillOptions().setResponse(response).setHeaders(headers));
        });
        page.addInitScript(
                "window.blocked = []; addEventListener('securitypolicyviolation', event => event.blockedURI.endsWith('eval') || blocked.push(event.violatedDirective))");
        open();
        assertWorks();
        press("Share");
        assertThat(page.frameLocator("iframe").getByRole(AriaRole.IMG).first()).isVisible();
        assertEquals(List.of(), page.evaluate("blocked"));
    }

    @ParameterizedTest
    @CsvSource({"antinode.wasm, wasm", "index.html, js"})
    void wasmOfTheWrongTypeLoadsAndBrokenWasmFallsBack(String served, String backend) {
        context.route(
                "**/antinode.wasm",
                route -> route.fulfill(new Route.FulfillOptions()
                        .setPath(Site.folder().resolve(served))
                        .setContentType("text/plain")));
        open();
        assertThat(page.locator("html")).hasAttribute("data-backend", backend);
        assertWorks();
    }
}
