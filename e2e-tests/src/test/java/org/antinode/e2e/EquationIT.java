package org.antinode.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The working behind the numbers. */
class EquationIT extends PageTest {
    private Locator equation(String text) {
        return page.locator(".equation").filter(new Locator.FilterOptions().setHasText(text));
    }

    @Test
    void aCantileverShowsItsClosedFormWithItsNumbers() {
        open();
        tab("Equation");
        assertThat(equation("cosβLcoshβL=−1").locator("math")).isVisible();
        assertThat(equation("ω=(βL)2")).containsText("(1.8751)2×1441.884×1.24=21.347");
        assertThat(equation("σ=")).containsText("0.73410");
        field("Length").fill("600");
        assertThat(equation("f=")).containsText("13.590");
        assertEquals(
                "http://www.w3.org/1998/Math/MathML", page.evaluate("document.querySelector('msqrt').namespaceURI"));
    }

    @Test
    void tappingARootSelectsItsMode() {
        open();
        tab("Equation");
        tapPlot("Frequency equation", 7.8548 / 18.85);
        assertThat(headline()).hasText("59.616 Hz");
        press("Mode 2: 4.6941");
        assertThat(headline()).hasText("21.291 Hz");
    }

    @Test
    void anyOtherMemberShowsItsConditionsAndItsDeterminant() throws IOException {
        open(cantilever("'attachments':[{'type':'support','at':0.55},{'type':'mass','at':'right','mass':'250 g'}]"));
        tab("Equation");
        assertThat(page.getByText("no short formula")).isVisible();
        assertThat(page.getByText("At 0.55 m (support)")).isVisible();
        assertThat(equation("EIW‴=−m2ω2W")).isVisible();
        awaitPlot("Frequency equation");
        double[] values = download("Save CSV")
                .lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[1]))
                .toArray();
        assertEquals(
                6,
                IntStream.range(1, values.length)
                        .filter(i -> values[i] < 0 != values[i - 1] < 0)
                        .count());
    }
}
