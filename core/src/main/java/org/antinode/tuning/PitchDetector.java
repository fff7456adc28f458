package org.antinode.tuning;

import java.util.OptionalDouble;
import org.antinode.input.InputError;
import org.antinode.model.Check;

/**
 * Finds the pitch of one sounding string. It picks the peaks of the spectrum, takes the highest fundamental whose
 * harmonics account for them, and fits that to all of them, allowing for a stiff string's sharp overtones. So a weak or
 * missing fundamental costs neither the octave nor accuracy.
 *
 * <p>With {@link #windowSize} samples it is right to 1 cent from E1 to E7, on synthetic tones 10 dB above white noise.
 */
public final class PitchDetector {
    private static final double LOWEST = 27;
    private static final double HIGHEST = 4500;
    private static final double WINDOW_SECONDS = 0.3;
    private static final int LARGEST_WINDOW = 32_768;
    private static final int SMALLEST_WINDOW = 256;

    /** The amplitude below which a sound is silence: −80 dB of full scale. */
    private static final double SILENCE = 1e-4;

    /** The strongest peak is taken to be at most this harmonic. */
    private static final int HIGHEST_STRONGEST = 12;

    /** The share of the sound's energy that must lie in the harmonics. */
    private static final double LEAST_TONAL = 0.25;

    /** A fundamental k times lower must account for k times this share more of the amplitude. */
    private static final double EVIDENCE = 0.01;

    private PitchDetector() {}

    /** How many samples {@link #detect} wants at this rate in Hz: a power of two that spans about a third of a second. */
    public static int windowSize(double sampleRate) {
        int size = SMALLEST_WINDOW;
        while (size < WINDOW_SECONDS * sampleRate && size < LARGEST_WINDOW) {
            size *= 2;
        }
        return size;
    }

    /**
     * The frequency of the first partial in Hz; empty for silence or noise.
     *
     * @param samples from −1 to 1, the latest last; at least 256
     * @param sampleRate in Hz
     */
    public static OptionalDouble detect(double[] samples, double sampleRate) {
        if (samples.length < SMALLEST_WINDOW) {
            throw new InputError("samples", "This is too short to have a pitch. Give at least 256 samples.");
        }
        PeakSpectrum spectrum = new PeakSpectrum(samples, Check.positive("sampleRate", sampleRate), LOWEST);
        PeakSpectrum.Peak strongest = new PeakSpectrum.Peak(0, 0, 0);
        for (PeakSpectrum.Peak peak : spectrum.peaks) {
            strongest = peak.amplitude() > strongest.amplitude() ? peak : strongest;
        }
        if (!(strongest.amplitude() > SILENCE)) {
            return OptionalDouble.empty();
        }
        HarmonicSeries best = new HarmonicSeries(spectrum, strongest, 1);
        for (int number = 2; number <= HIGHEST_STRONGEST && strongest.hz() / number >= LOWEST; number++) {
            HarmonicSeries lower = new HarmonicSeries(spectrum, strongest, number);
            double times = best.spacing / lower.spacing;
            best = lower.amplitude > best.amplitude * (1 + EVIDENCE * Math.max(2, times)) ? lower : best;
        }
        double hz = best.firstPartial();
        return best.energy >= LEAST_TONAL * spectrum.energy && hz <= HIGHEST
                ? OptionalDouble.of(hz)
                : OptionalDouble.empty();
    }
}
