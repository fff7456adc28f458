package org.antinode.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.antinode.input.InputError;
import org.antinode.input.Warning;
import org.antinode.units.Decimal;

/**
 * The natural frequencies and damping in a recording of a tap. On decays with white noise, frequencies are right to 0.1 %
 * and damping ratios to 10 %; a damping ratio that the recording cannot give so well is left out.
 */
public final class Ringing {
    /** A decay's energy over that of the noise beside it. Noise alone reaches about 35 in half a million samples. */
    private static final double SIGNIFICANCE = 60;

    private static final double BEYOND_DOUBT = 2000;
    private static final double MOST_DAMPING = 0.3;
    private static final int MOST_PEAKS = 20;
    private static final int MOST_POINTS = 1200;

    /** The standard error up to which a damping ratio is given, as a share of it. */
    private static final double DAMPING_ERROR = 0.04;

    /**
     * One frequency that rings.
     *
     * @param hz undamped, to compare with a prediction
     * @param damping the ratio; empty if it hardly decays within the recording, or is too weak
     * @param amplitude at the start of the stretch, in the recording's unit
     */
    public record Peak(double hz, OptionalDouble damping, double amplitude) {}

    private final Recording recording;
    private final Tap tap;
    private final List<Peak> peaks = new ArrayList<>();
    private final List<Double> hz = new ArrayList<>();
    private final List<Double> decibels = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    private Ringing(Recording recording, DoubleConsumer progress) {
        this.recording = recording;
        tap = new Tap(recording);
        double[] signal = tap.samples();
        DecayFinder finder = new DecayFinder(signal, progress);
        List<Decay> found = new ArrayList<>(finder.decays);
        found.sort((a, b) -> Double.compare(b.energy(signal.length), a.energy(signal.length)));
        Periodogram noise = noise(finder);
        List<Decay> kept = new ArrayList<>();
        for (Decay decay : found) {
            if (kept.size() < MOST_PEAKS && standsAlone(decay, kept, signal.length) && judge(decay, noise)) {
                kept.add(decay);
            }
        }
        peaks.sort((a, b) -> Double.compare(a.hz, b.hz));
        warnings.addAll(recording.warnings);
        warnings.addAll(tap.warnings);
        if (peaks.isEmpty()) {
            warnings.add(new Warning(
                    "",
                    "No peak stands out from the noise. The recording may be too short: it shows nothing below "
                            + Decimal.compact(DecayFinder.FEWEST_CYCLES / duration(), 2) + " Hz, or above "
                            + Decimal.compact(recording.rate / 2, 3) + " Hz."));
        }
        drawSpectrum(signal, kept);
    }

    /**
     * Analyses the strongest tap in a recording.
     *
     * @param progress told the share of the work done, from 0 to 1
     * @throws InputError if it is silent or too short
     */
    public static Ringing of(Recording recording, DoubleConsumer progress) {
        return new Ringing(recording, progress);
    }

    /** All but the decays that are beyond doubt. Doubtful ones may be fits to a rumble, which would seem quiet without them. */
    private static Periodogram noise(DecayFinder finder) {
        Periodogram left = new Periodogram(finder.rest, finder.rest.length);
        for (Decay decay : finder.decays) {
            if (!(rings(decay, left.length) && strength(decay, left) > BEYOND_DOUBT)) {
                decay.addTo(finder.rest, 1);
            }
        }
        return new Periodogram(finder.rest, left.length);
    }

    private static boolean rings(Decay decay, int count) {
        return decay.omega * count > 2 * Math.PI * DecayFinder.FEWEST_CYCLES
                && decay.sigma < MOST_DAMPING * decay.omega;
    }

    private static double strength(Decay decay, Periodogram noise) {
        double reach = Math.max(decay.omega / 8, Math.max(6 * decay.sigma, 60.0 / noise.length));
        return decay.energy(noise.length)
                / Math.max(
                        noise.floor(decay.omega - reach, decay.omega), noise.floor(decay.omega, decay.omega + reach));
    }

    /** A real decay is never quite exponential. What is left of it is fitted by weak decays on its flanks. */
    private static boolean standsAlone(Decay decay, List<Decay> stronger, int count) {
        for (Decay other : stronger) {
            double widths = Math.abs(decay.omega - other.omega) / (decay.width(count) + other.width(count));
            double share = decay.energy(count) / other.energy(count);
            if (widths < 1 || share * widths * widths < 0.05) {
                return false;
            }
        }
        return true;
    }

    private boolean judge(Decay decay, Periodogram noise) {
        int count = noise.length;
        double strength = strength(decay, noise);
        double natural = Math.sqrt(decay.omega * decay.omega + decay.sigma * decay.sigma);
        if (!rings(decay, count) || !(strength > SIGNIFICANCE)) {
            return false;
        }
        // The Cramér–Rao bound on σ, between its limits for a long and for a short record.
        double error = Math.sqrt((4 * decay.sigma * decay.sigma + 12 / Math.pow(count, 2)) / strength);
        boolean known = error < DAMPING_ERROR * decay.sigma && decay.sigma * count > 0.01;
        peaks.add(new Peak(
                natural * recording.rate / (2 * Math.PI),
                known ? OptionalDouble.of(decay.sigma / natural) : OptionalDouble.empty(),
                decay.amplitude() * tap.size()));
        return true;
    }

    /** Over no longer than the signal rings, and with the highest of the bins that share a point. */
    private void drawSpectrum(double[] signal, List<Decay> kept) {
        double longest = kept.isEmpty() ? signal.length : 4 * Recording.FEWEST_SAMPLES;
        for (Decay decay : kept) {
            longest = Math.max(longest, Math.max(10 / Math.max(decay.sigma, 1e-12), 200 / decay.omega));
        }
        Periodogram spectrum = new Periodogram(signal, (int) Math.min(signal.length, longest));
        double[] power = spectrum.power;
        int first = spectrum.binOf(2 * Math.PI / spectrum.length);
        double growth = Math.log((double) power.length / first) / MOST_POINTS;
        double most = Double.MIN_NORMAL;
        for (int from = first, to; from < power.length; from = to) {
            to = Math.min(power.length, from + 1 + (int) (from * growth));
            int top = from;
            for (int k = from; k < to; k++) {
                top = power[k] > power[top] ? k : top;
            }
            hz.add(spectrum.omegaOf(top) * recording.rate / (2 * Math.PI));
            decibels.add(power[top]);
            most = Math.max(most, power[top]);
        }
        double highest = most;
        decibels.replaceAll(value -> 10 * Math.log10(Math.max(1e-15, value / highest)));
    }

    /** Ascending; at most the 20 strongest. */
    public List<Peak> peaks() {
        return List.copyOf(peaks);
    }

    /** The frequencies of the spectrum, ascending, in Hz. */
    public List<Double> spectrumHz() {
        return List.copyOf(hz);
    }

    /** The spectrum, in dB below its top. */
    public List<Double> spectrumDecibels() {
        return List.copyOf(decibels);
    }

    /** Where the stretch that was used starts, in s. */
    public double start() {
        return tap.from / recording.rate;
    }

    /** How long that is, in s. */
    public double duration() {
        return (tap.to - tap.from) / recording.rate;
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }
}
