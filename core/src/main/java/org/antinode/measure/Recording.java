package org.antinode.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.input.Warning;
import org.antinode.model.Check;
import org.antinode.units.Decimal;

/** One evenly sampled signal, in any unit. */
public final class Recording {
    /** The samples from which a frequency can be told. */
    static final int FEWEST_SAMPLES = 64;

    /** A gap of this many usual steps ends a stretch. */
    private static final double GAP = 6;

    /** The share of a step by which a time may be off an even grid. */
    private static final double JITTER = 0.02;

    final double[] samples;
    final double rate;

    /** The size at which the recorder clips; NaN if it is not known. */
    final double fullScale;

    final List<Warning> warnings = new ArrayList<>();

    private Recording(double[] samples, double rate, double fullScale) {
        this.samples = samples;
        this.rate = Check.positive("rate", rate);
        this.fullScale = fullScale;
        requireEnough(samples.length);
        for (int i = 0; i < samples.length; i++) {
            if (!(Math.abs(samples[i]) <= Limits.MAGNITUDE)) {
                throw new InputError(
                        "", "Sample " + (i + 1) + " is not a number, so the recording is damaged. Save it again.");
            }
        }
    }

    /** Sound, whose recorder clips at ±1, at a rate in Hz. The array is taken over. */
    public static Recording ofSound(double[] samples, double rate) {
        return new Recording(samples, rate, 1);
    }

    /**
     * A signal at times in s that never decrease. It is resampled if they are uneven, and cut to its longest stretch if
     * they have gaps.
     *
     * @param resolution how finely the times were written, in s
     */
    public static Recording ofTimes(double[] time, double[] values, double resolution) {
        requireEnough(time.length);
        double[] steps = new double[time.length - 1];
        Arrays.setAll(steps, i -> time[i + 1] - time[i]);
        Arrays.sort(steps);
        double longest = GAP * Math.max(steps[steps.length * 9 / 10], resolution);
        int from = 0;
        int to = 0;
        for (int start = 0, end = 1; end <= time.length; end++) {
            if (end == time.length || time[end] - time[end - 1] > longest) {
                from = end - start > to - from ? start : from;
                to = from == start ? end : to;
                start = end;
            }
        }
        Recording recording =
                ofStretch(Arrays.copyOfRange(time, from, to), Arrays.copyOfRange(values, from, to), resolution);
        if (to - from < time.length) {
            recording.warn("The recording has gaps. Only its longest unbroken stretch is used, from "
                    + Decimal.compact(time[from] - time[0], 4) + " s to " + Decimal.compact(time[to - 1] - time[0], 4)
                    + " s.");
        }
        return recording;
    }

    private static Recording ofStretch(double[] time, double[] values, double resolution) {
        int count = time.length;
        requireEnough(count);
        double step = (time[count - 1] - time[0]) / (count - 1);
        if (!(step > 0)) {
            throw new InputError("", "The time does not advance. Export it with more decimals.");
        }
        double worst = 0;
        for (int i = 0; i < count; i++) {
            worst = Math.max(worst, Math.abs(time[i] - time[0] - i * step));
        }
        if (worst <= Math.max(JITTER * step, 1.001 * resolution)) {
            return new Recording(values, 1 / step, Double.NaN);
        }
        Recording recording = new Recording(resampled(time, values, step), 1 / step, Double.NaN);
        recording.warn("The samples are unevenly spaced in time. They were interpolated to an even "
                + Decimal.compact(1 / step, 4) + " Hz; trust peaks up to about a quarter of that.");
        return recording;
    }

    /** By cubics with the slopes of chords, which stay tame where two times nearly coincide. */
    private static double[] resampled(double[] time, double[] values, double step) {
        double[] even = new double[time.length];
        for (int i = 0, at = 0; i < even.length; i++) {
            double t = time[0] + i * step;
            while (at + 2 < time.length && time[at + 1] <= t) {
                at++;
            }
            double width = time[at + 1] - time[at];
            double u = width > 0 ? Math.min(1, (t - time[at]) / width) : 0;
            double rise = values[at + 1] - values[at];
            double first = width * slope(time, values, at) - rise;
            double second = width * slope(time, values, at + 1) - rise;
            even[i] = values[at] + u * rise + u * (1 - u) * ((1 - u) * first - u * second);
        }
        return even;
    }

    private static double slope(double[] time, double[] values, int at) {
        int before = Math.max(0, at - 1);
        int after = Math.min(time.length - 1, at + 1);
        return time[after] > time[before] ? (values[after] - values[before]) / (time[after] - time[before]) : 0;
    }

    private static void requireEnough(int count) {
        if (count < FEWEST_SAMPLES) {
            throw new InputError(
                    "",
                    "The recording is too short: " + count + " samples. Record at least " + FEWEST_SAMPLES
                            + ", over several cycles.");
        }
    }

    /** Notes something that the user should know about it. */
    public void warn(String message) {
        warnings.add(new Warning("", message));
    }

    /** In Hz. */
    public double rate() {
        return rate;
    }
}
