package org.antinode.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.microsoft.playwright.ElementHandle;
import com.microsoft.playwright.JSHandle;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded random taps and typing never yield an uncaught error, a NaN or a blank canvas. */
class RandomUseIT extends PageTest {
    private static final int STEPS = Integer.getInteger("antinode.steps", 120);
    private static final List<String> TEXTS = List.of(
            "1", "20", "0.5", "300", "0", "", "-3", "50%", "x", "5", "10", "100", "2 kg", "1,500", "3/4 in", "1e-9");
    private static final Pattern WRONG = Pattern.compile(
            ".{0,60}(NaN|Infinity|undefined|calculation failed|\\d\\.\\d+E-?\\d|[-−]0(\\.0*)?\\s).{0,60}");

    /** Those that would leave the page, open the system's dialogs or make sound are left alone. */
    private static final String CONTROLS = """
            inResults => {
              const dialog = [...document.querySelectorAll('dialog[open]')].pop();
              const root = dialog ?? (inResults ? document.querySelector('.results') : document);
              return [...root.querySelectorAll('button, select, input, canvas, .handle')].filter(e => e.offsetParent
                && !e.disabled && e.type !== 'file' && !/PNG|CSV|as file|microphone|Record|Print|Listen|Share/.test(e.textContent + e.ariaLabel));
            }""";

    private static final String BLANK = """
            () => [...document.querySelectorAll('main canvas')].filter(c => c.offsetParent && !c.closest('.stale, .outdated')
              && !c.getContext('2d').getImageData(0, 0, c.width, c.height).data.some(v => v)).map(c => c.parentNode.className)""";

    @ParameterizedTest
    @CsvSource({"1,1180,820", "2,360,740", "3,820,1180"})
    void nothingBreaks(int seed, int width, int height) {
        Random random = new Random(seed + Integer.getInteger("antinode.seed", 0));
        page.setViewportSize(width, height);
        open();
        for (int step = 0; step < STEPS; step++) {
            JSHandle all = page.evaluateHandle(CONTROLS, random.nextInt(3) > 0);
            ElementHandle control = all.evaluateHandle("(all, n) => all[n % all.length]", random.nextInt(100_000))
                    .asElement();
            String done = step + ": " + use(control, random);
            awaitQuiet();
            Matcher wrong = WRONG.matcher(page.locator("body").innerText());
            assertFalse(wrong.find(), () -> done + " shows " + wrong.group());
            assertEquals(List.of(), page.evaluate(BLANK), done);
            if (step % 6 == 5) {
                page.evaluate(
                        "for (let i = 0; i < 6 && document.querySelector('.stale, .outdated'); i++) document.querySelector('[aria-label=Undo]').click()");
                awaitQuiet();
            }
        }
    }

    private String use(ElementHandle control, Random random) {
        String name = (String) control.evaluate("e => e.tagName + ' ' + e.type + ' ' + (e.ariaLabel ?? e.textContent)");
        int number = random.nextInt(1000);
        if (name.startsWith("SELECT")) {
            control.evaluate(
                    "(e, n) => { e.selectedIndex = n % e.length; e.dispatchEvent(new Event('change')); }", number);
        } else if (name.startsWith("INPUT text")) {
            control.fill(TEXTS.get(number % TEXTS.size()));
        } else if (name.startsWith("INPUT range") || name.startsWith("DIV")) {
            control.press(List.of("End", "Home", "ArrowLeft", "ArrowRight").get(number % 4));
        } else if (name.startsWith("CANVAS")) {
            control.evaluate("e => e.scrollIntoView({block: 'end'})");
            BoundingBox box = control.boundingBox();
            page.touchscreen().tap(box.x + box.width * number / 1000, box.y + box.height / 2);
        } else {
            control.evaluate("e => e.click()");
        }
        return name + " " + number;
    }
}
