package org.antinode.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antinode.numeric.Fourier;

/** The sine waves that stand clear of the noise in a stretch of sound. */
final class PeakSpectrum {
    /** A peak must be this many times the median around it. Noise alone reaches that once in 10¹⁰ bins. */
    private static final double CLEARANCE = 6;

    private static final double FAINTEST = 1e-3;
    private static final int NEAR_BINS = 10;
    private static final int FAR_BINS = 40;

    /** The energy in the Hann window's main lobe, over that in its top. */
    private static final double LOBE_WIDTH = 1.5;

    /**
     * One sine wave.
     *
     * @param error the standard error of its frequency, in Hz
     */
    record Peak(double hz, double amplitude, double error) {
        double energy() {
            return LOBE_WIDTH * amplitude * amplitude;
        }
    }

    /** Ascending. */
    final List<Peak> peaks = new ArrayList<>();

    /** Of all the sound above the lowest frequency. */
    double energy;

    /** In Hz. */
    final double binWidth;

    private final double[] magnitudes;

    /** Analyses the latest samples, as many as make a power of two. */
    PeakSpectrum(double[] samples, double sampleRate, double lowestHz) {
        int size = Integer.highestOneBit(samples.length);
        binWidth = sampleRate / size;
        double[][] data = new double[2][size];
        for (int i = 0; i < size; i++) {
            data[0][i] = samples[samples.length - size + i] * (1 - Math.cos(2 * Math.PI * i / size)) * 2 / size;
        }
        Fourier.transform(data[0], data[1]);
        magnitudes = new double[size / 2];
        int first = Math.max(3, (int) (lowestHz / binWidth));
        double strongest = 0;
        for (int k = 0; k < magnitudes.length; k++) {
            double power = data[0][k] * data[0][k] + data[1][k] * data[1][k];
            magnitudes[k] = Math.sqrt(power);
            energy += k < first ? 0 : power;
            strongest = k < first ? 0 : Math.max(strongest, magnitudes[k]);
        }
        double floor = 0;
        for (int k = first; k < magnitudes.length - 1; k++) {
            if ((k - first) % FAR_BINS == 0) {
                floor = median(k + FAR_BINS / 2, FAR_BINS);
            }
            double top = magnitudes[k];
            if (top > magnitudes[k - 1]
                    && top >= magnitudes[k + 1]
                    && top > FAINTEST * strongest
                    && top > CLEARANCE * floor
                    && top > CLEARANCE * median(k, NEAR_BINS)) { // the near one follows a steep rumble
                peaks.add(interpolate(k, floor));
            }
        }
    }

    /** Exact for one steady sine wave under a Hann window. */
    private Peak interpolate(int k, double floor) {
        double below = magnitudes[k - 1];
        double above = magnitudes[k + 1];
        double offset = 2 * (above - below) / (below + 2 * magnitudes[k] + above);
        double amplitude = magnitudes[k] / (1 - 0.6 * offset * offset);
        return new Peak((k + offset) * binWidth, amplitude, binWidth * (floor / amplitude + 1e-3));
    }

    private double median(int centre, int reach) {
        double[] near = Arrays.copyOfRange(
                magnitudes, Math.max(0, centre - reach), Math.min(magnitudes.length, centre + reach + 1));
        Arrays.sort(near);
        return near[near.length / 2];
    }
}
