package org.antinode.e2e;

import com.microsoft.playwright.Browser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** A browser whose microphone plays a generated recording. */
final class FakeMicrophone {
    private static final int RATE = 48_000;

    private FakeMicrophone() {}

    /** Writes a signal, from −1 to 1 at each time in s, as a WAV file in the build's folder. */
    static Path record(String name, int seconds, DoubleUnaryOperator signal) throws IOException {
        ByteBuffer samples = ByteBuffer.allocate(2 * seconds * RATE).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; samples.hasRemaining(); i++) {
            samples.putShort((short) (signal.applyAsDouble((double) i / RATE) * Short.MAX_VALUE));
        }
        Path file = Path.of("target", name).toAbsolutePath();
        AudioFormat format = new AudioFormat(RATE, 16, 1, true, false);
        AudioSystem.write(
                new AudioInputStream(new ByteArrayInputStream(samples.array()), format, samples.capacity() / 2),
                AudioFileFormat.Type.WAVE,
                file.toFile());
        return file;
    }

    static Browser playing(Path recording) {
        return Site.launch(
                "--use-fake-ui-for-media-stream",
                "--use-fake-device-for-media-stream",
                "--use-file-for-fake-audio-capture=" + recording);
    }
}
