package org.antinode.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The Motion, Frequency response and Estimate tabs. */
class ResponseIT extends PageTest {
    private void openTab(String name) {
        open(cantilever("'title':'Strip'"));
        tab(name);
    }

    private Locator peaks() {
        return role(AriaRole.LIST, "Peaks");
    }

    @Test
    void aFingerPlucksTheBeamAndItRings() {
        openTab("Motion");
        assertThat(page.getByText("grab the beam to pluck it")).isVisible();
        BoundingBox canvas = page.locator("canvas").first().boundingBox();
        double x = canvas.x + canvas.width / 2;
        swipe(x, canvas.y + 0.38 * canvas.height, x, canvas.y + 0.6 * canvas.height);
        assertThat(field("Pluck position")).hasValue("600");
        assertThat(field("Pluck height")).hasValue(Pattern.compile("^[-−]\\d"));
        field("Station 1").fill("600");
        assertThat(peaks()).containsText("At 600 mm: peak −");
        role(AriaRole.SLIDER, "Time").fill("1000");
        assertThat(headline()).containsText("1.800 s");
        press("Undo");
        press("Undo");
        assertThat(field("Pluck position")).hasValue("Right end");
    }

    @Test
    void aPastedLoadBendsTheBeamByTheStaticAmount() throws IOException {
        openTab("Motion");
        choose("Start", "rest");
        field("Damping ratio").fill("100");
        press("+ Load");
        choose("Load 1 history", "table");
        press("Load 1 table");
        field("Time and value").fill("t;F\n0;0\n0,5;two\n");
        press("Use this table");
        assertThat(page.getByText("Line 3")).isVisible();
        field("Time and value").fill("t;F\n0;0\n0,5;2\n");
        press("Use this table");
        assertThat(page.getByRole(AriaRole.DIALOG)).isHidden();
        // 2 N × L³/3EI, with EI = 144 N·m².
        assertThat(peaks()).containsText("peak 8.000 mm");
        choose("Quantity plotted", "stress");
        assertThat(page.getByText("This stays zero at 1200 mm")).isVisible();
        field("Station 1").fill("0");
        assertThat(peaks()).containsText("10.00 MPa");
        assertTrue(download("Save CSV").contains("Stress (MPa) at 0 mm"));
    }

    @Test
    void theSliderChoosesHowManyModesAreSummed() {
        open();
        example("Beam dropped from 1 m");
        assertThat(rows("Amplitudes of the modes")).hasCount(7);
        role(AriaRole.SLIDER, "Number of modes summed").fill("2");
        assertThat(rows("Amplitudes of the modes")).hasCount(2);
        assertThat(cell("Amplitudes of the modes", 1, 2)).hasText("0");
    }

    @Test
    void aBadFormulaIsPointedAtAndKept() {
        openTab("Motion");
        choose("Start", "formula");
        field("Velocity").fill("2x + sn(x)");
        assertThat(page.getByText("At character 6")).isVisible();
        assertThat(field("Velocity")).hasValue("2x + sn(x)");
    }

    @Test
    void theResonanceIsAsHighAsItsQ() {
        openTab("Frequency response");
        choose("Damping given as", "q");
        assertThat(field("Q")).hasValue("50");
        field("Q").fill("100");
        // Mode 1 has 97.07 % of the static 4 mm.
        assertThat(page.locator(".readout:visible").first()).hasText("At 3.3974 Hz: 388.3 mm");
        assertThat(page.getByText("steady shape")).isVisible();
        assertThat(headline()).containsText("3.3974");
        role(AriaRole.SLIDER, "Amplitude").press("End");
        assertThat(headline()).not().containsText("3.3974");
    }

    @Test
    void anEstimateStandsBesideTheExactValue() throws IOException {
        openTab("Estimate");
        field("Formula").fill("(x/L)^2");
        // √20 against 1.8751².
        assertThat(cell("Estimate", 0, 3)).hasText("+27.19");
        Path saved = page.waitForDownload(
                        () -> role(AriaRole.BUTTON, "Save CSV").first().click())
                .path();
        assertTrue(Files.readString(saved).contains("Frequency (Hz),4.321"));
        field("Formula").fill("x/L");
        assertThat(page.locator(".error:visible")).containsText("slope");
    }
}
