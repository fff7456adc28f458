package org.antinode.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The tuner, fed a generated recording through Chromium's fake microphone. */
class TunerIT extends PageTest {

    /** 12 cents under A4. */
    private static final double HZ = 436.96;

    private static Browser listening;

    @BeforeAll
    static void launchWithARecording() throws IOException {
        double[] harmonics = {0.02, 0.3, 0.2, 0.1};
        Random noise = new Random(1);
        listening = FakeMicrophone.playing(FakeMicrophone.record("flat-a.wav", 25, t -> {
            double value = 0.03 * noise.nextGaussian();
            for (int n = 1; n <= harmonics.length; n++) {
                value += harmonics[n - 1] * Math.sin(2 * Math.PI * n * HZ * t);
            }
            return value;
        }));
    }

    @AfterAll
    static void closeBrowser() {
        listening.close();
    }

    @Override
    Browser browser() {
        return listening;
    }

    @Test
    void namesTheStringTheCentsAndTheMend() {
        open();
        tab("Violin tuning");
        press("Tune by microphone");
        assertThat(role(AriaRole.GROUP, "Tuner")).containsText(Pattern.compile("A4.*12 cents flat.*Tighten by 0.76 N"));
        press("Stop microphone");
        assertThat(page.getByText("cents flat")).isHidden();
    }
}
