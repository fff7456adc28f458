package org.antinode.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.options.AriaRole;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Random;
import java.util.regex.Pattern;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The tuner, fed a generated recording through Chromium's fake microphone. */
class TunerIT extends PageTest {
    private static final int RATE = 48_000;

    /** 12 cents under A4. */
    private static final double HZ = 436.96;

    private static Browser listening;

    @BeforeAll
    static void launchWithARecording() throws IOException {
        double[] harmonics = {0.02, 0.3, 0.2, 0.1};
        Random noise = new Random(1);
        ByteBuffer samples = ByteBuffer.allocate(2 * 25 * RATE).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; samples.hasRemaining(); i++) {
            double value = 0.03 * noise.nextGaussian();
            for (int n = 1; n <= harmonics.length; n++) {
                value += harmonics[n - 1] * Math.sin(2 * Math.PI * n * HZ * i / RATE);
            }
            samples.putShort((short) (value * Short.MAX_VALUE));
        }
        File recording = new File("target/flat-a.wav").getAbsoluteFile();
        AudioFormat format = new AudioFormat(RATE, 16, 1, true, false);
        AudioSystem.write(
                new AudioInputStream(new ByteArrayInputStream(samples.array()), format, samples.capacity() / 2),
                AudioFileFormat.Type.WAVE,
                recording);
        listening = Site.launch(
                "--use-fake-ui-for-media-stream",
                "--use-fake-device-for-media-stream",
                "--use-file-for-fake-audio-capture=" + recording);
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
