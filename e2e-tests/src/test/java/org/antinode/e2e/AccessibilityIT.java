package org.antinode.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.Rule;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On every tab and in every dialog, axe-core finds no violation, and the controls fit both the screen and a finger. */
class AccessibilityIT extends PageTest {
    private static final List<String> RESULTS =
            List.of("Modes", "Shapes", "Motion", "Frequency response", "Estimate", "Equation", "Sweep", "Measure");

    private static final String MISFITS = """
            [...document.querySelectorAll('button, select, input')].filter(control => {
              const cutOff = control.matches('.controls .field input') && control.value.length < 20
                  && control.scrollWidth > control.clientWidth + 1;
              return control.offsetParent && (control.offsetHeight < 40 || cutOff);
            }).map(control => control.ariaLabel ?? control.textContent)
              .concat(document.documentElement.scrollWidth > innerWidth ? 'the page' : []).join(', ')""";

    private final List<String> violations = new ArrayList<>();

    private void check(String where) {

        awaitQuiet();
        String misfits = (String) page.evaluate(MISFITS);
        if (!misfits.isEmpty()) {
            violations.add(where + ": too small or too wide: " + misfits);
        }
        for (Rule rule : new AxeBuilder(page)
                .setLegacyMode(true)
                .exclude("iframe")
                .analyze()
                .getViolations()) {
            rule.getNodes().forEach(node -> violations.add(where + ": " + rule.getId() + " " + node.getTarget()));
        }
    }

    @ParameterizedTest
    @CsvSource({"1180,820,LIGHT", "360,740,DARK"})
    void everyTabAndDialogPasses(int width, int height, ColorScheme scheme) {
        page.setViewportSize(width, height);
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
        open(cantilever(
                "'attachments':[{'type':'mass','at':'right','mass':'250 g'}],'view':{'case':{'running':{'hz':18}}}"));
        for (String name : RESULTS) {
            tab(name);
            check(name);
        }
        press("Try a synthetic sample");
        awaitPlot("Spectrum");
        check("Measure with a recording");
        tab("Modes");
        for (String dialog : List.of("Solve for…", "Examples", "Files", "Share")) {
            press(dialog);
            check(dialog);
            press("Close");
        }
        field("Length").fill("long");
        check("A bad value");
        for (String name : List.of("Bar", "Shaft", "String", "Violin tuning")) {
            tab(name);
            check(name);
        }
        for (Locator each :
                page.locator(".results:visible").getByRole(AriaRole.TAB).all()) {
            each.click();
            check(each.textContent());
        }
        page.navigate(Site.address() + "?embed=1&edit=all");
        check("Embedded");
        assertEquals(List.of(), violations);
    }
}
