package org.antinode.measure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.antinode.input.InputError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Frequencies to 0.1 % and damping to 10 %, from synthetic decays with noise. */
class RingingTest {
    private static final double[][] RULER = {{20.3, 0.006, 0.4}, {127.5, 0.004, 0.25}, {356.1, 0.003, 0.1}};

    private static Ringing of(double[] samples, double rate) {
        return Ringing.of(Recording.ofSound(samples, rate), share -> {});
    }

    private static void assertPeaks(Ringing ringing, double[]... modes) {
        assertEquals(modes.length, ringing.peaks().size(), ringing.peaks().toString());
        for (int i = 0; i < modes.length; i++) {
            assertEquals(modes[i][0], ringing.peaks().get(i).hz(), 1e-3 * modes[i][0]);
            assertEquals(
                    modes[i][1], ringing.peaks().get(i).damping().orElse(0), 0.1 * modes[i][1], "at " + modes[i][0]);
        }
    }

    private static void assertWarned(Ringing ringing, String words) {
        assertTrue(
                ringing.warnings().toString().contains(words),
                ringing.warnings().toString());
    }

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void randomDecays(int seed) {
        Random random = new Random(seed * 7919L + 1);
        double rate = seed % 4 == 0 ? 44_100 : 8000;
        double[][] modes = new double[1 + seed % 5][];
        double hz = 25 + 60 * random.nextDouble();
        for (int i = 0; i < modes.length; i++, hz *= 1.15 + 1.4 * random.nextDouble()) {
            modes[i] =
                    new double[] {hz, 0.001 * Math.pow(20, random.nextDouble()), (0.3 + 0.7 * random.nextDouble()) / 5};
        }
        Ringing ringing = of(Decays.tap(rate, 2, 0.002, seed, modes), rate);
        assertPeaks(ringing, modes);
        assertEquals(List.of(), ringing.warnings());
    }

    @Test
    void closeModesThatBeatAreToldApart() {
        double[][] modes = {{440, 0.001, 0.3}, {443, 0.0015, 0.3}};
        assertPeaks(of(Decays.tap(8000, 3, 0.003, 1, modes), 8000), modes);
    }

    @Test
    void aHeavilyDampedModeAndAWeakOneBesideAStrongOne() {
        double[][] modes = {{50, 0.08, 0.8}, {300, 0.002, 0.004}};
        assertPeaks(of(Decays.tap(8000, 2, 0.0003, 2, modes), 8000), modes);
    }

    @Test
    void aCleanDecayHasNoFalsePeaks() {
        double[] samples = Decays.tap(8000, 2, 0, 3, RULER);
        assertPeaks(of(samples, 8000), RULER);
        assertPeaks(
                of(Arrays.stream(samples).map(x -> Math.rint(x * 32767) / 32767).toArray(), 8000), RULER);
    }

    @Test
    void aSteadyToneHasAFrequencyAndNoDamping() {
        double[] hum = {50, 0, 0.3};
        assertPeaks(of(Decays.tap(8000, 2, 0.01, 4, hum), 8000), hum);
    }

    @Test
    void aDecayThatIsNotExponentialIsStillOnePeak() {
        double[] samples = Decays.tap(4000, 4, 1e-4, 5);
        Arrays.setAll(
                samples,
                i -> samples[i]
                        + 0.8 * Math.exp(-i / 4000.0) / (1 + i / 2000.0) * Math.sin(2 * Math.PI * 60 * i / 4000));
        assertEquals(
                List.of(60L),
                of(samples, 4000).peaks().stream()
                        .map(peak -> Math.round(peak.hz()))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.9, 0.999})
    void noiseOfAnyColourHasNoPeaks(double memory) {
        for (int seed = 0; seed < 5; seed++) {
            double[] noise = Decays.tap(8000, 3, 0.005, seed);
            Arrays.setAll(noise, i -> noise[i] + (i == 0 ? 0 : memory * noise[i - 1]));
            Ringing ringing = of(noise, 8000);
            assertEquals(List.of(), ringing.peaks());
            assertWarned(ringing, "No peak");
        }
    }

    @Test
    void theClippedStartIsLeftOut() {
        double[] clipped = Arrays.stream(Decays.tap(8000, 4, 0.0005, 6, RULER))
                .map(x -> Math.max(-1, Math.min(1, 2.5 * x)))
                .toArray();
        Ringing ringing = of(clipped, 8000);
        assertPeaks(ringing, RULER);
        assertWarned(ringing, "clipped for");
    }

    @Test
    void ofSeveralTapsTheStrongestIsUsed() {
        double[][] modes = {{120, 0.008, 0.5}, {700, 0.003, 0.3}};
        double[] one = Decays.tap(8000, 1.5, 0.001, 7, modes);
        double[] three = new double[3 * one.length];
        Arrays.setAll(three, i -> one[i % one.length] * (i / one.length == 1 ? 1 : 0.6));
        Ringing ringing = of(three, 8000);
        assertPeaks(ringing, modes);
        assertWarned(ringing, "3 taps");
        assertEquals(1.65, ringing.start(), 0.01);
    }

    @Test
    void unevenTimesWithAGapAndGravityAreHandled() {
        Random random = new Random(8);
        double[] time = new double[5000];
        Arrays.setAll(
                time, i -> i == 0 ? 0 : time[i - 1] + 0.0025 * (0.6 + 0.8 * random.nextDouble()) + (i == 4500 ? 1 : 0));
        double[] signal = Arrays.stream(time)
                .map(t -> 9.81
                        + 0.01 * t
                        + Math.exp(-0.01 * 2 * Math.PI * 7 * t) * Math.cos(2 * Math.PI * 7 * t)
                        + 0.005 * random.nextGaussian())
                .toArray();
        Ringing ringing = Ringing.of(Recording.ofTimes(time, signal, 1e-6), share -> {});
        assertPeaks(ringing, new double[] {7, 0.01});
        assertWarned(ringing, "unevenly");
        assertWarned(ringing, "gaps");
    }

    @Test
    void silentAndShortRecordingsAreNamed() {
        assertTrue(assertThrows(InputError.class, () -> of(new double[8000], 8000))
                .reason()
                .contains("silent"));
        assertTrue(assertThrows(InputError.class, () -> of(Decays.tap(8000, 1, 1e-5, 9), 8000))
                .reason()
                .contains("silent"));
        assertTrue(assertThrows(InputError.class, () -> of(new double[20], 8000))
                .reason()
                .contains("too short"));
        assertWarned(of(Decays.tap(8000, 0.06, 0.001, 10, RULER[0]), 8000), "too short");
    }

    @Test
    void pairingGoesByThePatternAndLeavesStraysOut() {
        double[] predicted = {20.2, 126.6, 354.4, 694.5, 1148, 1715};
        assertArrayEquals(new int[] {1, 0, 2, 4}, Pairing.guess(new double[] {15.1, 50, 94.7, 521}, predicted));
        assertArrayEquals(new int[] {0, 2}, Pairing.guess(new double[] {121, 126}, predicted));
        assertArrayEquals(new int[] {0}, Pairing.guess(new double[] {2}, predicted));
    }
}
