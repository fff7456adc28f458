package org.antinode.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.measure.Decays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Recordings in the forms that recorders, phones and oscilloscopes save. */
class AnalyzeCallTest {
    private static final int RATE = 500;
    private static final double[] TAP = Decays.tap(RATE, 3, 0.002, 1, new double[] {31.7, 0.01, 0.7});

    private static JsonObject analyze(byte[] file) {
        return AnalyzeCall.ofFile(file, Json.Literal.NULL, share -> {});
    }

    private static String refusal(byte[] file) {
        return assertThrows(InputError.class, () -> analyze(file)).reason();
    }

    private static void assertRings(JsonObject result) {
        assertEquals(1, result.objects("peaks").size(), result.get("peaks") + " " + result.get("warnings"));
        assertEquals(31.7, result.objects("peaks").get(0).number("hz", 0), 0.03);
        assertEquals(0.01, result.objects("peaks").get(0).number("damping", 0), 0.001);
    }

    /** Two channels, of which the left is silent, behind a chunk of odd length. */
    private static byte[] wav(int encoding, int bits, boolean extensible) {
        int width = bits / 8;
        ByteBuffer out = ByteBuffer.allocate(200 + 2 * width * TAP.length).order(ByteOrder.LITTLE_ENDIAN);
        out.put("RIFF\0\0\0\0WAVELIST\3\0\0\0abc\0fmt ".getBytes(StandardCharsets.US_ASCII))
                .putInt(extensible ? 40 : 16);
        out.putShort((short) (extensible ? 0xfffe : encoding))
                .putShort((short) 2)
                .putInt(RATE)
                .putInt(2 * width * RATE);
        out.putShort((short) (2 * width)).putShort((short) bits);
        if (extensible) {
            out.putShort((short) 22)
                    .putShort((short) bits)
                    .putInt(3)
                    .putShort((short) encoding)
                    .put(new byte[14]);
        }
        out.put("data".getBytes(StandardCharsets.US_ASCII)).putInt(2 * width * TAP.length);
        for (int i = 0; i < 2 * TAP.length; i++) {
            double value = i % 2 == 0 ? 0 : TAP[i / 2];
            long word = encoding != 3
                    ? Math.round(value * Math.pow(2, bits - 1)) + (bits == 8 ? 128 : 0)
                    : bits == 32 ? Float.floatToIntBits((float) value) : Double.doubleToLongBits(value);
            IntStream.range(0, width).forEach(b -> out.put((byte) (word >> 8 * b)));
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    @ParameterizedTest
    @CsvSource({"1,8,false", "1,16,false", "1,24,false", "1,24,true", "1,32,false", "3,32,true", "3,64,false"})
    void everyPlainWavIsRead(int encoding, int bits, boolean extensible) {
        JsonObject result = analyze(wav(encoding, bits, extensible));
        assertRings(result);
        assertEquals(1, result.number("channel", 0));
        assertEquals(0.65, result.objects("peaks").get(0).number("amplitude", 0), 0.06);
    }

    @Test
    void otherFilesAreNamedForWhatTheyAre() {
        byte[] whole = wav(1, 16, false);
        assertTrue(
                analyze(Arrays.copyOf(whole, 5001)).get("warnings").toString().contains("cut off"));
        assertTrue(refusal(Arrays.copyOf(whole, 40)).contains("cut off"));
        assertTrue(refusal(wav(2, 16, false)).contains("compressed"));
        assertTrue(
                refusal("\0\0\0 ftypM4A ".getBytes(StandardCharsets.US_ASCII)).contains("not in the WAV format"));
        assertTrue(refusal(new byte[0]).contains("neither"));
    }

    private static byte[] table(String head, IntFunction<String> row) {
        return (head + IntStream.range(0, TAP.length).mapToObj(row).collect(Collectors.joining("\r\n", "", "\r\n")))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static String row(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    static Stream<byte[]> exports() {
        return Stream.of(
                table("", i -> row("%.3f %.5f", i * 0.002, TAP[i])),
                table(
                        "\ufeff\"Time (s)\",\"Acceleration x (m/s^2)\",\"Acceleration z (m/s^2)\",\"Absolute acceleration (m/s^2)\"\n",
                        i -> row(
                                "%.9E,%.9E,%.9E,%.9E",
                                i * 0.002, 0.01 * Math.sin(i), 9.81 + TAP[i], 9 * Math.abs(TAP[i]))),
                table("Zeit (ms);a\n", i -> row("%d;%.3f", 2 * i, TAP[i]).replace('.', ',')),
                table("time,gFx,TgF\n", i -> row("23:59:%02d:%03d,%.4f,1.0", 50 + i / RATE, i % RATE * 2, TAP[i])),
                table("time\tz\n", i -> row("2026-03-01 10:00:%02d.%03d\t%.4f", i / RATE, i % RATE * 2, TAP[i])),
                table(
                        "time,seconds_elapsed,z\n",
                        i -> row("%d,%.4f,%.4f", 1_700_000_000_000_000_000L + i * 2_000_000L, i * 0.002, TAP[i])),
                table("t,a,Remarks\n", i -> row("%.3f,%.4f,checked", i * 0.002, TAP[i])),
                table("t,a,Event\n", i -> row("%.3f,%.4f,%s", i * 0.002, TAP[i], i == 90 ? "tap" : "")),
                table("timestamp,x\n", i -> row("%d,%.4f", 1_700_000_000_000L + i * 2, TAP[i])),
                table("x-axis,1\nsecond,Volt\n", i -> row("%+.4E,%+.4E", i * 0.002 - 1, TAP[i])),
                table("Time,Channel A\n(ms),(mV)\n\n", i -> row("%.2f,%.2f", i * 2.0, 1000 * TAP[i])),
                table(
                        "Model,MSO2024\nSample Interval,0.002\nRecord Length,1500\n,\nTIME,CH1\n",
                        i -> row("%.4e,%.4f", i * 0.002, TAP[i])),
                table("X,CH1,Start,Increment,\nSequence,Volt,-1.0e+00,2.0e-03,\n", i -> row("%d,%.2e,", i, TAP[i])),
                table(
                        "",
                        i -> row(
                                "%s,%.6f,%.5f,",
                                i == 0 ? "Record Length,1.5e+03," : i == 1 ? "Source,CH1," : ",,", i * 0.002, TAP[i])));
    }

    @ParameterizedTest
    @MethodSource("exports")
    void tablesOfPhonesAndOscilloscopesAreRead(byte[] file) {
        JsonObject result = analyze(file);
        assertRings(result);
        assertEquals(List.of(), result.objects("warnings"));
    }

    @Test
    void aDamagedTableNamesItsLine() {
        assertTrue(refusal(table("t,a\n", i -> i == 700 ? "1.4,oops" : row("%.3f,%.4f", i * 0.002, TAP[i])))
                .startsWith("Line 702: “oops”"));
        assertTrue(refusal(table("t,a\n", i -> row("%.3f,%.4f", i % 900 * 0.002, TAP[i])))
                .startsWith("Line 902: The time goes back"));
        assertTrue(refusal(table("Sample,a\n", i -> row("%d,%.4f", i, TAP[i]))).contains("rate is not known"));
        assertTrue(analyze(table("t,a\n", i -> row("%d,%.4f", 2 * i, TAP[i])))
                .get("warnings")
                .toString()
                .contains("read as seconds"));
    }

    @Test
    void damageGivesAnAnswerOrARefusalAndNothingElse() {
        Random random = new Random(5);
        List<byte[]> files = new ArrayList<>(exports().toList());
        files.addAll(Collections.nCopies(8, wav(1, 16, true)));
        int refused = 0;
        for (int turn = 0; turn < 300; turn++) {
            byte[] file = files.get(turn % files.size());
            file = Arrays.copyOf(file, Math.min(file.length, 1 + random.nextInt(8000)));
            for (int i = 0; i < 2; i++) {
                file[random.nextInt(Math.min(file.length, 120))] = (byte) "\0\177\377,:e-9\n".charAt(random.nextInt(9));
            }
            try {
                assertFalse(analyze(file).toString().contains("null"));
            } catch (InputError error) {
                refused++;
            }
        }
        assertTrue(refused > 50 && refused < 300, refused + " refused");
    }
}
