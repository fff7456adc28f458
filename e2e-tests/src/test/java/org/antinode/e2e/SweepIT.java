package org.antinode.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Sweeps, the running speed, and solving for an input. */
class SweepIT extends PageTest {
    @Test
    void aTapAdoptsAValueAndUndoTakesItBack() {
        open();
        tab("Sweep");
        tapPlot("Sweep", 0);
        assertThat(field("Length")).hasValue("600");
        assertThat(headline()).hasText("13.590 Hz");
        press("Undo");
        assertThat(field("Length")).hasValue("1200");
        role(AriaRole.SLIDER, "Sweep").press("End");
        role(AriaRole.SLIDER, "Sweep").press("Enter");
        assertThat(field("Length")).hasValue("1800");
    }

    @Test
    void buckledValuesAreAGapWithItsReason() throws IOException {
        open();
        tab("Sweep");
        choose("Vary", "tension");
        assertThat(role(AriaRole.LIST, "Remarks"))
                .containsText(Pattern.compile("No results from −500 N to −246.8 N.*buckles"));
        tapPlot("Sweep", 0.1);
        assertThat(role(AriaRole.SLIDER, "Sweep")).containsText("buckles");
        assertThat(headline()).hasText("3.3974 Hz");
        assertTrue(download("Save CSV").contains("Axial force (N),Mode 1 (Hz)"));
        choose("Scale", "logarithmic");
        assertThat(page.getByText("A logarithmic sweep cannot reach zero")).isVisible();
    }

    @Test
    void aRunningSpeedIsFlaggedInTheTableOfModes() {
        open();
        tab("Sweep");
        field("Running speed").fill("1200 rpm");
        tab("Modes");
        assertThat(page.getByText("Mode 2 is within the running speed's band, 20 Hz (1200 rpm) ± 10 %"))
                .isVisible();
        assertThat(rows("Natural frequencies").nth(1).getByLabel("Near the running speed"))
                .isVisible();
        tab("Sweep");
        field("Margin").fill("5");
        tab("Modes");
        assertThat(page.getByLabel("Near the running speed")).hasCount(0);
    }

    @Test
    void aLongSweepShowsProgressAndCanBeCancelled() {
        String supports = IntStream.range(1, 1000)
                .mapToObj(i -> "{'type':'support','at':'" + i / 10.0 + "%'}")
                .collect(Collectors.joining(","));
        open(cantilever("'attachments':[" + supports + "],'view':{'results':'sweep','case':{'sweep':"
                + "{'vary':'segments[0].length','from':1,'to':2,'points':1000,'count':24}}}"));
        assertThat(page.locator(".case progress:visible")).hasAttribute("value", Pattern.compile("0\\.\\d+"));
        press("Cancel");
        assertThat(page.getByText("The sweep was cancelled.")).isVisible();
        assertThat(page.locator(".case progress:visible")).hasCount(0);
        field("Points").fill("2");
        awaitPlot("Sweep");
    }

    @Test
    void theTableOfModesSolvesForAnInput() {
        open();
        press("Solve for…");
        field("Target frequency").fill("440");
        assertThat(page.getByText("Length = 105.45 mm, in place of 1200 mm")).isVisible();
        press("Use this value");
        assertThat(firstFrequency()).hasText("440.00");
    }

    @Test
    void aLibraryMaterialCanBeSolvedForAndAnUnreachableTargetGivesItsRange() {
        open(cantilever("'attachments':[{'type':'mass','at':'right','mass':'250 g'}]"));
        press("Solve for…");
        field("Target frequency").fill("3.5");
        choose("Input to change", "attachments[0].mass");
        assertThat(page.getByText("It can reach from almost 0 to 3.39742 Hz")).isVisible();
        assertThat(role(AriaRole.BUTTON, "Use this value")).isDisabled();
        choose("Input to change", "segments[0].material.E");
        press("Use this value");
        assertThat(firstFrequency()).hasText("3.5000");
    }
}
