package org.antinode.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Measured frequencies: typed, from files, and through Chromium's fake microphone. */
class MeasureIT extends PageTest {
    private static final String TABLE = "Measured and predicted";

    /** The first modes of the cantilever when it is 300 mm long and its modulus is 180 GPa. */
    private static final double[] HZ = {51.5693, 323.179, 904.912};

    private static Path recording;
    private static Browser listening;

    @BeforeAll
    static void launchWithATapEveryTwoSeconds() throws IOException {
        Random noise = new Random(1);
        recording = FakeMicrophone.record("taps.wav", 4, t -> tap((t + 1.5) % 2) + 0.001 * noise.nextGaussian());
        listening = FakeMicrophone.playing(recording);
    }

    private static double tap(double t) {
        return Arrays.stream(HZ)
                .map(hz -> 0.25 * Math.exp(-0.01 * 2 * Math.PI * hz * t) * Math.sin(2 * Math.PI * hz * t))
                .sum();
    }

    @AfterAll
    static void closeBrowser() {
        listening.close();
    }

    @Override
    Browser browser() {
        return listening;
    }

    @BeforeEach
    void openTheTab() {
        open();
        field("Length").fill("300");
        tab("Measure");
    }

    private double number(int row, int column) {
        return Double.parseDouble(cell(TABLE, row, column).textContent());
    }

    private void assertThreeModes() {
        assertThat(rows(TABLE)).hasCount(3);
        for (int row = 0; row < HZ.length; row++) {
            assertEquals(HZ[row], number(row, 0), 1e-3 * HZ[row]);
            assertEquals(1, number(row, 4), 0.1);
            assertThat(cell(TABLE, row, 1).locator("select")).hasValue(Integer.toString(row + 1));
        }
    }

    @Test
    void typedFrequenciesArePairedCorrectedAndFitted() {
        field("Measured").fill("51.569, 100 Hz; 0.32318 kHz");
        assertThat(role(AriaRole.COMBOBOX, "Mode of 100 Hz")).hasValue("0");
        assertThat(cell(TABLE, 2, 3)).hasText("−5.13");
        choose("Fit", "segments[0].material.E");
        assertThat(page.getByText("Modulus E = 180 GPa")).isVisible();
        choose("Mode of 323.18 Hz", "3");
        assertThat(cell(TABLE, 0, 4)).hasText("+67.33");
        choose("Mode of 323.18 Hz", "2");
        assertThat(cell(TABLE, 0, 4)).hasText("0.00");
        press("Use this value");
        assertThat(headline()).hasText("51.569 Hz");
        assertThat(cell(TABLE, 2, 3)).hasText("0.00");
    }

    @Test
    void aClampsStiffnessCanBeFitted() {
        field("Measured").fill("50");
        choose("Fit", "left.stiffness");
        press("Use this value");
        assertThat(headline()).hasText("50.000 Hz");
        assertThat(role(AriaRole.COMBOBOX, "Fit")).hasValue("attachments[0].stiffness");
    }

    @Test
    void aWavFileGivesFrequenciesAndDampingThatOutlastAReload() {
        page.getByLabel("Open WAV or CSV").setInputFiles(recording);
        assertThreeModes();
        awaitPlot("Spectrum");
        page.reload();
        assertThreeModes();
    }

    @Test
    void aPhonesTableIsReadAndASilentOneIsNamed() {
        String table = IntStream.range(0, 8000)
                .mapToObj(i -> i / 4.0 + ",0," + tap(i / 4000.0))
                .collect(Collectors.joining("\n", "t (ms),<b>x</b>,z\n", ""));
        page.getByLabel("Open WAV or CSV")
                .setInputFiles(new FilePayload("phone.csv", "text/csv", table.getBytes(StandardCharsets.UTF_8)));
        assertThreeModes();
        assertThat(role(AriaRole.COMBOBOX, "Channel")).containsText("<b>x</b>");
        choose("Channel", "0");
        assertThat(page.getByText("The recording is silent")).isVisible();
        assertThreeModes();
    }

    /** A busy machine drops some of the fake microphone's sound, so only what survives that is checked. */
    @Test
    void aTapAtTheMicrophoneIsPaired() {
        press("Record a tap");
        assertThat(page.getByText(Pattern.compile("^Microphone: "))).isVisible();
        List<Double> heard = rows(TABLE).locator("td:first-child").allTextContents().stream()
                .map(Double::parseDouble)
                .toList();
        assertTrue(heard.stream().anyMatch(hz -> Math.abs(hz / HZ[1] - 1) < 0.02), heard.toString());
        assertThat(role(AriaRole.BUTTON, "Record a tap")).isVisible();
    }

    @Test
    void theSampleIsLabelledAndGivesItsModulus() {
        press("Try a synthetic sample");
        assertThat(page.getByText(Pattern.compile("^Synthetic sample"))).isVisible();
        assertThat(page.getByText(Pattern.compile("Modulus E = (189(\\.0\\d)?|188\\.9\\d) GPa")))
                .isVisible();
        assertThat(rows(TABLE)).hasCount(4);
    }
}
