package org.antinode.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antinode.input.InputError;
import org.antinode.input.Warning;
import org.antinode.units.Decimal;

/**
 * The stretch of a recording in which one blow dies away freely: from its peak, or the end of any clipping, to the next
 * blow. Of several, it is the one with the most energy.
 */
final class Tap {
    /** Eleven seconds of sound. More would only take longer. */
    private static final int MOST_SAMPLES = 1 << 19;

    private static final int BLOCKS = 400;

    /** A blow is this many times louder than what came just before, and at least this share of the loudest. */
    private static final double SUDDEN = 3;

    private static final double FAINTEST = 0.1;

    /** Three steps of 16 bits. */
    private static final double SILENCE = 1e-4;

    final List<Warning> warnings = new ArrayList<>();
    int from;
    int to;

    private final Recording recording;
    private final double[] x;
    private final double mean;
    private final int block;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    /** Finds it; an {@link InputError} if the recording is silent, or ends too soon after it. */
    Tap(Recording recording) {
        this.recording = recording;
        x = recording.samples;
        double sum = 0;
        for (double value : x) {
            sum += value;
            lowest = Math.min(lowest, value);
            highest = Math.max(highest, value);
        }
        mean = sum / x.length;
        if (highest == lowest || highest - lowest < 2 * SILENCE * recording.fullScale) {
            throw new InputError(
                    "", "The recording is silent. Check the microphone or the channel, and tap nearer to it.");
        }
        block = Math.max(8, x.length / BLOCKS);
        chooseBlow();
        startAtPeak();
        skipClipping();
        to = Math.min(to, from + MOST_SAMPLES);
        if (to - from < Recording.FEWEST_SAMPLES) {
            throw new InputError(
                    "", "The recording is too short after the tap. Let it ring for longer before stopping.");
        }
    }

    /** Its samples, about their mean and with a peak near 1. */
    double[] samples() {
        double[] samples = new double[to - from];
        Arrays.setAll(samples, i -> (x[from + i] - mean) / size());
        return samples;
    }

    /** What {@link #samples} are divided by. */
    double size() {
        return Math.max(highest - mean, mean - lowest);
    }

    private void chooseBlow() {
        double[] peaks = new double[(x.length + block - 1) / block];
        for (int i = 0; i < x.length; i++) {
            peaks[i / block] = Math.max(peaks[i / block], Math.abs(x[i] - mean));
        }
        double most = 0;
        int blows = 0;
        for (int start = 0, b = 1; b <= peaks.length; b++) {
            if (b == peaks.length || isBlow(peaks, start, b)) {
                double energy = 0;
                double loudest = 0;
                for (int i = start; i < b; i++) {
                    energy += peaks[i] * peaks[i];
                    loudest = Math.max(loudest, peaks[i]);
                }
                blows += loudest > 3 * FAINTEST * size() ? 1 : 0;
                // Long noise has energy too, so loudness counts as well.
                if (energy * loudest * loudest > most) {
                    most = energy * loudest * loudest;
                    from = Math.max(0, start - 1) * block;
                    to = b == peaks.length ? x.length : (b - 1) * block;
                }
                start = b;
            }
        }
        if (blows > 1) {
            warnings.add(new Warning("", "The recording holds " + blows + " taps. The strongest is used."));
        }
    }

    /** Looking back over half the time since the last blow tells a new one from the swell of a beat. */
    private boolean isBlow(double[] peaks, int start, int b) {
        double before = 0;
        for (int i = (start + b - 2) / 2; i >= start && i < b - 1; i++) {
            before = Math.max(before, peaks[i]);
        }
        return b - start > 2 && peaks[b] > FAINTEST * size() && peaks[b] > SUDDEN * before;
    }

    /** The first sample that comes near the peak, so that a steady tone is used from its start. */
    private void startAtPeak() {
        double peak = 0;
        for (int i = from; i < to; i++) {
            peak = Math.max(peak, Math.abs(x[i] - mean));
        }
        while (Math.abs(x[from] - mean) < 0.7 * peak) {
            from++;
        }
    }

    /** A clipped signal sits at its extreme more often than it is just inside it. */
    private void skipClipping() {
        double range = highest - lowest;
        int atLimit = 0;
        int nearLimit = 0;
        int last = from;
        for (int i = from; i < to; i++) {
            double inside = Math.min(highest - x[i], x[i] - lowest) / range;
            atLimit += inside < 5e-4 ? 1 : 0;
            nearLimit += inside >= 5e-4 && inside < 0.05 ? 1 : 0;
            last = inside < 5e-4 ? i : last;
        }
        boolean atFullScale = Math.max(highest, -lowest) >= 0.99 * recording.fullScale;
        if (atLimit < 5 || atLimit < (atFullScale ? 0.2 : 0.6) * nearLimit) {
            return;
        }
        boolean enough = to - last > Math.max(4 * Recording.FEWEST_SAMPLES, (to - from) / 5);
        warnings.add(
                new Warning(
                        "",
                        enough
                                ? "The recording is clipped for "
                                        + Decimal.compact((last + 1 - from) / recording.rate, 2)
                                        + " s. That part is left out; a softer tap would give more."
                                : "The recording is clipped almost throughout, so its damping is wrong and some peaks may be false. Lower the gain."));
        from = enough ? last + 1 : from;
    }
}
