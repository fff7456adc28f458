package org.antinode.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonParser;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ReducedMotion;
import com.microsoft.playwright.options.ServiceWorkerPolicy;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A fresh tablet-sized page for each test, with the moves that a user makes. Any uncaught error fails the test. */
abstract class PageTest {
    /** Generous, because a busy machine must not fail a test. Nothing here measures speed. */
    private static final int PATIENCE_MS = 30_000;

    BrowserContext context;
    Page page;

    private final List<String> problems = new ArrayList<>();

    Browser browser() {
        return Site.BROWSER;
    }

    /** Most tests do without, since installing one downloads the whole site. */
    ServiceWorkerPolicy serviceWorkers() {
        return ServiceWorkerPolicy.BLOCK;
    }

    /** Where the page may send requests. */
    String site() {
        return Site.address();
    }

    @BeforeEach
    void newPage() {
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
        context = browser()
                .newContext(new Browser.NewContextOptions()
                        .setViewportSize(1180, 820)
                        .setHasTouch(true)
                        .setServiceWorkers(serviceWorkers())
                        .setReducedMotion(ReducedMotion.REDUCE));
        page = context.newPage();
        page.onPageError(problems::add);
        page.onRequest(request -> {
            if (Stream.of(site(), "blob:", "data:").noneMatch(request.url()::startsWith)) {
                problems.add("A request left the site: " + request.url());
            }
        });
    }

    @AfterEach
    void closePage() {
        context.close();
        assertEquals(List.of(), problems);
    }

    void open() {
        page.navigate(Site.address());
        awaitStart();
    }

    /** The page starts in steps, some of which come after it has loaded. */
    void awaitStart() {
        page.locator(".screen").waitFor();
    }

    /** Opens a page that has the global Antinode. */
    void openWithEngine() {
        page.navigate(Site.address() + "?engine=js");
        page.addScriptTag(new Page.AddScriptTagOptions().setUrl("antinode.js"));
    }

    /** Opens a link to a document, written with single quotes for double. */
    void open(String document) {
        page.navigate(linkTo(document));
        awaitStart();
    }

    static String linkTo(String document) {
        byte[] json = document.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        return Site.address() + "#model="
                + Base64.getUrlEncoder().withoutPadding().encodeToString(json);
    }

    /** A steel cantilever of 1200 × 40 × 6 mm, with these further keys. */
    static String cantilever(String more) {
        return "{'kind':'beam','left':'fixed','right':'free','segments':[{'length':'1200 mm','material':'steel',"
                + "'section':{'shape':'rectangle','width':'40 mm','height':'6 mm'}}]," + more + "}";
    }

    Locator role(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator field(String name) {
        return role(AriaRole.TEXTBOX, name);
    }

    void press(String button) {
        role(AriaRole.BUTTON, button).click();
    }

    void tab(String name) {
        role(AriaRole.TAB, name).click();
    }

    void choose(String list, String value) {
        role(AriaRole.COMBOBOX, list).selectOption(value);
    }

    void example(String title) {
        press("Examples");
        page.getByRole(AriaRole.DIALOG)
                .getByText(title, new Locator.GetByTextOptions().setExact(true))
                .click();
    }

    Locator rows(String table) {
        return role(AriaRole.TABLE, table).locator("tbody tr");
    }

    Locator cell(String table, int row, int column) {
        return rows(table).nth(row).locator("td").nth(column);
    }

    Locator firstFrequency() {
        return cell("Natural frequencies", 0, 2);
    }

    Locator headline() {
        return page.locator(".headline:visible");
    }

    /** Waits until nothing is being worked out, and what was has been painted. */
    void awaitQuiet() {
        page.waitForFunction("![...document.querySelectorAll('progress, [aria-busy=true]')].some(e => e.offsetParent)");
        page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
    }

    Locator awaitPlot(String name) {
        Locator plot = role(AriaRole.SLIDER, name);
        assertThat(plot).hasAttribute("aria-valuemax", Pattern.compile("[1-9]"));
        return plot;
    }

    /** Taps a plot at a share of the way along its axis. */
    void tapPlot(String name, double share) {
        Locator plot = awaitPlot(name);
        plot.tap(new Locator.TapOptions().setPosition(54 + share * (plot.boundingBox().width - 66), 80));
    }

    /** Drags a finger from one point to another, as real touch events. */
    void swipe(double fromX, double fromY, double toX, double toY) {
        CDPSession touch = context.newCDPSession(page);
        for (int step = 0; step <= 9; step++) {
            double share = step / 8.0;
            String type = step == 0 ? "touchStart" : step < 9 ? "touchMove" : "touchEnd";
            String point = step < 9
                    ? "{x:" + (fromX + share * (toX - fromX)) + ",y:" + (fromY + share * (toY - fromY)) + "}"
                    : "";
            touch.send(
                    "Input.dispatchTouchEvent",
                    JsonParser.parseString("{type:" + type + ",touchPoints:[" + point + "]}")
                            .getAsJsonObject());
        }
    }

    /** The text of the file that a button saves. */
    String download(String button) throws IOException {
        return Files.readString(page.waitForDownload(() -> press(button)).path());
    }
}
