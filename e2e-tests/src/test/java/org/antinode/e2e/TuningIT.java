package org.antinode.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Violin tuning tab, and sound. */
class TuningIT extends PageTest {
    /** Notes the frequency of every wave that starts, and lets the test look at what reaches the speaker. */
    private static final String EAVESDROP = """
            window.waves = [];
            const start = OscillatorNode.prototype.start, connect = AudioNode.prototype.connect;
            OscillatorNode.prototype.start = function (when) { waves.push(this.frequency.value); start.call(this, when); };
            AudioNode.prototype.connect = function (to) {
              if (to instanceof AudioDestinationNode) {
                window.ear ??= new AnalyserNode(this.context, {fftSize: 32768});
                connect.call(this, ear);
              }
              return connect.call(this, to);
            };
            window.loudest = () => {
              const samples = new Float32Array(32768);
              ear.getFloatTimeDomainData(samples);
              return samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
            };""";

    @BeforeEach
    void openTuning() {
        page.addInitScript(EAVESDROP);
        open();
        tab("Violin tuning");
    }

    private Locator column(int index) {
        return rows("Strings").locator("td:nth-child(" + (index + 1) + ") .value");
    }

    @Test
    void theSameGaugeGivesTensionsThatRiseWithPitch() {
        press("Same gauge");
        assertThat(column(3)).hasText(new String[] {"6.8899", "15.467", "34.723", "77.951"});
        tab("Stress and stretch");
        assertThat(rows("Stress by gauge").locator("td:nth-child(4)"))
                .hasText(new String[] {"129.77", "129.77", "129.77"});
    }

    @Test
    void theSameTensionGivesGaugesThatFall() {
        press("Same tension");
        assertThat(column(2)).hasText(new String[] {"0.87453 mm", "0.58368 mm", "0.38956 mm", "0.26000 mm"});
        example("The same tension on every string");
        assertThat(column(2).nth(2)).hasText("0.89083 mm");
        example("The same gauge on every string");
        assertThat(column(3).first()).hasText("941.19");
    }

    @Test
    void aPresetCanBeEditedWithoutRetyping() {
        choose("Preset", "Cello");
        choose("String 1 note", "B1");
        field("String 1 mass per length").fill("20");
        assertThat(role(AriaRole.COMBOBOX, "Preset")).hasValue("");
        assertThat(headline()).hasText("149.40 N");
        press("Pitch");
        field("String 1 tension").fill("15.235 kgf");
        assertThat(column(0).first()).hasText("B1 0.0 ¢");
        press("Add string");
        press("Remove string 2");
        assertThat(rows("Strings")).hasCount(4);
    }

    @Test
    void everyMakeOfStringGivesAnAnswer() {
        for (String find : List.of("Tension", "Gauge", "Pitch", "Length")) {
            press(find);
            for (Locator option :
                    role(AriaRole.COMBOBOX, "String type").locator("option").all()) {
                choose("String type", option.getAttribute("value"));
                assertThat(page.getByText("Stale result")).isHidden();
            }
            choose("Core material", "nylon");
            assertThat(rows("Strings").first()).containsText("MPa");
        }
    }

    @Test
    void aStringTunedTooHighGetsAWarning() {
        choose("String 4 note", "A5");
        assertThat(role(AriaRole.LIST, "Warnings")).containsText("near breaking");
    }

    @Test
    void overtonesAndFingerPositionsFollowTheSelectedString() {
        press("Pluck E5");
        tab("Overtones");
        assertThat(cell("Overtones", 9, 4)).hasText("4.56");
        tab("Finger positions");
        assertThat(cell("Finger positions", 11, 3)).hasText("164.00");
        assertThat(cell("Natural harmonics", 1, 4)).hasText("109.3, 218.7");
        press("Open in String");
        assertThat(firstFrequency()).hasText("659.26");
    }

    @Test
    void soundStartsOnlyOnATapAndNeverClips() {
        assertEquals(0, page.evaluate("waves.length"));
        press("Pluck A4");
        assertEquals(440, page.evaluate("waves[0]"));
        page.evaluate("for (let i = 0; i < 30; i++) document.querySelector('.plucks button').click()");
        press("Hold tone");
        page.waitForFunction("loudest() > 0.1");
        assertEquals(true, page.evaluate("loudest() < 1"));
        tab("Beam");
        page.waitForFunction("loudest() < 0.001");
    }

    @Test
    void listenPlaysAModeOrSaysThatItCannotBeHeard() {
        tab("Beam");
        press("Listen");
        assertThat(page.getByText("3.40 Hz is below hearing range")).isVisible();
        assertEquals(0, page.evaluate("waves.length"));
        press("Strike it");
        assertThat(page.getByText("modes can be heard")).isVisible();
        assertEquals(21.291, ((Number) page.evaluate("waves[0]")).doubleValue(), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"NotAllowedError, was refused", "NotFoundError, no microphone"})
    void aMicrophoneThatCannotBeHadGetsOneSentence(String error, String sentence) {
        page.evaluate(
                "name => { navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException('', name)); }",
                error);
        press("Tune by microphone");
        assertThat(role(AriaRole.GROUP, "Tuner")).containsText(sentence);
        assertThat(role(AriaRole.BUTTON, "Tune by microphone")).isVisible();
    }
}
