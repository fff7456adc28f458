package org.antinode.measure;

import java.util.Arrays;
import org.antinode.numeric.Fourier;

/** The power at each frequency in the start of a signal. The signal is faded out but not in, as suits a decay. */
final class Periodogram {
    private static final int MOST_LOOKED_AT = 201;

    /** How many samples it covers. */
    final int length;

    /** Scaled so that white noise averages its variance. */
    final double[] power;

    Periodogram(double[] signal, int length) {
        this.length = length;
        int size = Integer.highestOneBit(2 * length - 1) * (length < 1 << 14 ? 2 : 1);
        double[] re = new double[size];
        double[] im = new double[size];
        double sum = 0;
        double weights = 0;
        double squares = 0;
        for (int n = 0; n < length; n++) {
            im[n] = (1 + Math.cos(Math.PI * n / length)) / 2;
            sum += im[n] * signal[n];
            weights += im[n];
            squares += im[n] * im[n];
        }
        for (int n = 0; n < length; n++) {
            re[n] = im[n] * (signal[n] - sum / weights);
            im[n] = 0;
        }
        Fourier.transform(re, im);
        power = new double[size / 2];
        for (int k = 0; k < power.length; k++) {
            power[k] = (re[k] * re[k] + im[k] * im[k]) / squares;
        }
    }

    /** In radians per sample. */
    double omegaOf(int bin) {
        return Math.PI * bin / power.length;
    }

    int binOf(double omega) {
        return (int) (omega * power.length / Math.PI + 0.5);
    }

    /** The mean power of the noise between two frequencies, from its median, which peaks hardly move. */
    double floor(double fromOmega, double toOmega) {
        int from = Math.max(1, Math.min(power.length - 2, binOf(fromOmega)));
        int to = Math.max(from + 1, Math.min(power.length, binOf(toOmega)));
        double[] some = new double[Math.min(MOST_LOOKED_AT, to - from)];
        Arrays.setAll(some, i -> power[from + (int) ((double) i * (to - from) / some.length)]);
        Arrays.sort(some);
        return some[some.length / 2] / Math.log(2);
    }
}
