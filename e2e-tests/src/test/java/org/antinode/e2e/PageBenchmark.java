package org.antinode.e2e;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ReducedMotion;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Measures the page with the CPU slowed four times. Run by {@code mvn -Pbench}. */
class PageBenchmark extends PageTest {
    private static final double FRAME_MS = 1000.0 / 60;
    private static final int LONGEST_TASK_MS = 100;
    private static final int MOVES = 150;
    private static final int FRAMES_IN_TEN_MINUTES = 36_000;
    private static final String THREE_SPANS = cantilever(
            "'attachments':[{'type':'support','at':0.4},{'type':'support','at':0.8},{'type':'mass','at':0.1,'mass':1}]");

    private CDPSession tools;

    @BeforeEach
    void watch() {
        page.emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.NO_PREFERENCE));
        page.addInitScript(Path.of("bench/page.js"));
        tools = context.newCDPSession(page);
        tools.send("Performance.enable");
    }

    private void slowDown() {
        tools.send(
                "Emulation.setCPUThrottlingRate",
                JsonParser.parseString("{rate:4}").getAsJsonObject());
    }

    private double metric(String name) {
        return tools.send("Performance.getMetrics").getAsJsonArray("metrics").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(metric -> metric.get("name").getAsString().equals(name))
                .findFirst()
                .orElseThrow()
                .get("value")
                .getAsDouble();
    }

    private double number(String script) {
        return ((Number) page.evaluate(script)).doubleValue();
    }

    private static Executable report(String what, double value, double limit) {
        System.out.printf("%-60s%10.1f   limit %.1f%s%n", what, value, limit, value > limit ? "  MISSED" : "");
        return () -> assertTrue(value <= limit, what);
    }

    private double longestTask() {
        page.waitForTimeout(1000);
        awaitQuiet();
        page.waitForTimeout(1000);
        return number("Math.max(0, ...bench.longTasks.splice(0))");
    }

    @Test
    void aDragKeepsUp() {
        slowDown();
        open(THREE_SPANS);
        longestTask();
        BoundingBox handle = role(AriaRole.SLIDER, "Move mass").boundingBox();
        page.mouse().move(handle.x + handle.width / 2, handle.y + handle.height - 20);
        page.mouse().down();

        browser()
                .startTracing(
                        page,
                        new Browser.StartTracingOptions()
                                .setCategories(List.of("devtools.timeline", "disabled-by-default-devtools.timeline")));
        page.mouse().move(handle.x + 4 * MOVES, handle.y + handle.height - 20, new Mouse.MoveOptions().setSteps(MOVES));
        Timeline timeline = new Timeline(browser().stopTracing());
        assertAll(
                report("Drag: solving and redrawing, median ms", timeline.medianInMove("FunctionCall"), FRAME_MS),
                report(
                        "Drag: the whole frame, with layout and paint, median ms",
                        timeline.medianInMove("RunTask"),
                        FRAME_MS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"modes", "spans"})
    void noTaskIsLong(String thousand) {
        slowDown();
        open(
                thousand.equals("modes")
                        ? cantilever("'view':{'count':1000,'mode':1000}")
                        : JsonParser.parseString(Workload.spans(1000)).toString());
        List<Executable> checks = new ArrayList<>();
        checks.add(report("1000 " + thousand + ": longest task in starting, ms", longestTask(), LONGEST_TASK_MS));
        // By script, since Playwright's own searches of the page would count as tasks.
        page.evaluate(
                "setTimeout(() => { const field = document.querySelector('[aria-label=Length]'); field.value += '1'; field.dispatchEvent(new Event('input')); })");
        checks.add(report("1000 " + thousand + ": longest task after an edit, ms", longestTask(), LONGEST_TASK_MS));
        double longest = 0;
        for (int tab = (int) number("document.querySelectorAll('.results [role=tab]').length") - 1; tab >= 0; tab--) {
            page.evaluate(
                    "tab => setTimeout(() => document.querySelectorAll('.results [role=tab]')[tab].click())", tab);
            longest = Math.max(longest, longestTask());
        }
        checks.add(report("1000 " + thousand + ": longest task in opening each tab, ms", longest, LONGEST_TASK_MS));
        assertAll(checks);
    }

    @Test
    void aPausedPageIsIdle() {
        open(THREE_SPANS);
        press("Pause");
        longestTask();
        double before = metric("ScriptDuration") + metric("LayoutDuration");
        page.waitForTimeout(5000);
        assertAll(report(
                "Paused: script and layout in 5 s, ms",
                1000 * (metric("ScriptDuration") + metric("LayoutDuration") - before),
                0));
    }

    @Test
    void animationDoesNotGrowTheHeap() {
        open(THREE_SPANS);
        page.evaluate("bench.holdFrames = true");
        page.waitForFunction("bench.frames.length", null, new Page.WaitForFunctionOptions().setPollingInterval(50));
        double warm = heapAfter(FRAMES_IN_TEN_MINUTES); // compiled code is on the heap too, and takes long to settle

        assertAll(report(
                "Heap's growth over ten minutes' frames, KB", (heapAfter(FRAMES_IN_TEN_MINUTES) - warm) / 1000, 100));
    }

    private double heapAfter(int frames) {
        for (int done = 0; done < frames; done += 300) {
            page.evaluate("bench.runFrames(300)");
        }
        tools.send("HeapProfiler.collectGarbage");
        return metric("JSHeapUsedSize");
    }
}
