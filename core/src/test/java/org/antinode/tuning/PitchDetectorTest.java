package org.antinode.tuning;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic tones from E1 to E7, noise and silence. */
class PitchDetectorTest {
    private static final double[][] SPECTRA = {
        {1},
        {1, 0.5, 0.33, 0.25, 0.2, 0.17, 0.14, 0.12, 0.11, 0.1, 0.09, 0.08},
        {0.05, 1, 0.6, 0.5, 0.3, 0.2},
        {0.1, 1, 0.1, 0.6, 0.05, 0.3},
        {0, 0.4, 1, 0.5, 0.7, 0.2, 0.3},
        {0.1, 0, 1, 0, 0.3},
        {0.15, 1}
    };

    static IntStream keysFromE1ToE7() {
        return IntStream.rangeClosed(
                Note.parse("E1").semitones(), Note.parse("E7").semitones());
    }

    private static double[] tone(
            double hz, double[] spectrum, double stiffness, double decay, double rate, Random random) {
        double[] samples = new double[PitchDetector.windowSize(rate)];
        for (int n = 1; n <= spectrum.length; n++) {
            double partial = n * hz * Math.sqrt((1 + stiffness * n * n) / (1 + stiffness));
            double phase = 2 * Math.PI * random.nextDouble();
            for (int i = 0; i < samples.length && partial < rate / 2; i++) {
                samples[i] += 0.1
                        * spectrum[n - 1]
                        * Math.exp(-decay * i / rate)
                        * Math.sin(2 * Math.PI * partial * i / rate + phase);
            }
        }
        return samples;
    }

    private static double[] withNoise(double[] samples, double decibelsBelow, Random random) {
        double level = Math.sqrt(
                Arrays.stream(samples).map(s -> s * s).average().orElseThrow() / Math.pow(10, decibelsBelow / 10));
        return Arrays.stream(samples)
                .map(s -> s + level * random.nextGaussian())
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("keysFromE1ToE7")
    void isRightToACent(int key) {
        Random random = new Random(key * 31L);
        for (int kind = 0; kind < SPECTRA.length; kind++) {
            double hz = 440 * Math.pow(2, (key + random.nextDouble() - 0.5) / 12);
            double rate = random.nextBoolean() ? 44_100 : 48_000;
            double stiffness = random.nextBoolean() ? 0 : 2e-4;
            double[] clean = tone(hz, SPECTRA[kind], stiffness, 3 * random.nextInt(2), rate, random);
            double found = PitchDetector.detect(withNoise(clean, random.nextInt(3) == 0 ? 80 : 10, random), rate)
                    .orElseThrow();
            assertEquals(0, Scale.cents(found, hz), 1, hz + " Hz, spectrum " + kind);
        }
    }

    @Test
    void mainsHumAndAnOffsetChangeNothing() {
        Random random = new Random(1);
        for (double hz : new double[] {196, 293.66, 440, 659.26}) {
            double[] samples = tone(hz, SPECTRA[1], 0, 0, 48_000, random);
            double[] hum = tone(50, new double[] {0.1, 0.03, 0.05}, 0, 0, 48_000, random);
            Arrays.setAll(samples, i -> samples[i] + hum[i] + 0.2);
            assertEquals(0, Scale.cents(PitchDetector.detect(samples, 48_000).orElseThrow(), hz), 1);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.9, 0.99, 0.9999})
    void noiseOfAnyColourHasNoPitch(double memory) {
        Random random = new Random(7);
        double[] samples = new double[16_384];
        for (int trial = 0; trial < 60; trial++) {
            for (int i = 1; i < samples.length; i++) {
                samples[i] = memory * samples[i - 1] + 0.01 * random.nextGaussian();
            }
            assertEquals(OptionalDouble.empty(), PitchDetector.detect(samples, 48_000));
        }
    }

    @Test
    void silenceAClickAndNonsenseHaveNoPitch() {
        double[] samples = new double[16_384];
        assertEquals(OptionalDouble.empty(), PitchDetector.detect(samples, 48_000));
        samples[8000] = 1;
        assertEquals(OptionalDouble.empty(), PitchDetector.detect(samples, 48_000));
        samples[9000] = Double.NaN;
        assertEquals(OptionalDouble.empty(), PitchDetector.detect(samples, 48_000));
    }
}
