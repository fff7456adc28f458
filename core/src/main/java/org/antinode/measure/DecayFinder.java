package org.antinode.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * Takes a signal apart into decaying sinusoids. It finds the strongest peaks in what is left, over several lengths of
 * time so that quick decays show too; fits and subtracts them; and then fits all again in turn, so that none is biased
 * by its neighbours. This is RELAX (Li and Stoica, 1996) with damping.
 */
final class DecayFinder {
    /** The fewest cycles in which a frequency is told. */
    static final double FEWEST_CYCLES = 3;

    private static final int MOST_DECAYS = 30;
    private static final int MOST_ROUNDS = 8;
    private static final int MOST_CYCLES = 12;

    /** How far a peak must stand above the noise to be tried. Whether it is kept is judged after the fit. */
    private static final double PROMINENCE = 18;

    /** Peaks this much weaker than the strongest of a round wait for the next, as they may be its ripples. */
    private static final double SAME_ROUND = 1e-2;

    /** 90 dB. Below this share of the signal's energy there is only distortion. */
    private static final double FAINTEST = 1e-9;

    private record Candidate(double omega, int length, double energy) {}

    final List<Decay> decays = new ArrayList<>();

    /** What they leave of the signal. */
    final double[] rest;

    private final double least;

    DecayFinder(double[] signal, DoubleConsumer progress) {
        rest = signal.clone();
        double energy = 0;
        for (double value : signal) {
            energy += value * value;
        }
        least = FAINTEST * energy;
        for (int round = 0; round < MOST_ROUNDS && addStrongest(); round++) {
            settle(3);
            progress.accept((round + 1.0) / (MOST_ROUNDS + 1));
        }
        settle(MOST_CYCLES);
    }

    private boolean addStrongest() {
        List<Candidate> candidates = new ArrayList<>();
        for (int length = rest.length; length >= Recording.FEWEST_SAMPLES; length /= 4) {
            collect(new Periodogram(rest, length), candidates);
        }
        candidates.sort((a, b) -> Double.compare(b.energy, a.energy));
        List<Candidate> taken = new ArrayList<>();
        for (Candidate candidate : candidates) {
            boolean fresh = decays.size() < MOST_DECAYS && candidate.energy > SAME_ROUND * candidates.get(0).energy;
            for (Candidate other : taken) {
                double reach = 0.15 * other.omega + 8 * Math.PI / Math.min(candidate.length, other.length);
                fresh &= Math.abs(candidate.omega - other.omega) > reach;
            }
            if (fresh) {
                taken.add(candidate);
                Decay decay = new Decay(candidate.omega, 1.5 / candidate.length);
                decay.refit(rest, 25);
                decays.add(decay);
            }
        }
        return !taken.isEmpty();
    }

    /** The highest peak in each tenth of an octave or so, if it stands out. */
    private void collect(Periodogram spectrum, List<Candidate> candidates) {
        double[] power = spectrum.power;
        double resolution = 2 * Math.PI / spectrum.length;
        int first =
                spectrum.binOf((spectrum.length == rest.length ? FEWEST_CYCLES - 1 : 2 * FEWEST_CYCLES) * resolution);
        for (int from = first, to; from < power.length - 1; from = to) {
            to = Math.min(power.length - 1, from + 2 + from / 14);
            int top = from;
            for (int k = from; k < to; k++) {
                top = power[k] > power[top] ? k : top;
            }
            double omega = spectrum.omegaOf(top);
            if (power[top] < least || power[top] < power[top - 1] || power[top] < power[top + 1]) {
                continue;
            }
            double reach = Math.max(2 * omega, 40 * resolution);
            double noise = omega + reach / 4 < Math.PI
                    ? spectrum.floor(omega, omega + reach)
                    : spectrum.floor(omega / 3, Math.PI);
            if (power[top] > PROMINENCE * noise) {
                candidates.add(new Candidate(omega, spectrum.length, power[top]));
            }
        }
    }

    private void settle(int cycles) {
        double moved = 1;
        for (int cycle = 0; cycle < cycles && moved > 2e-3; cycle++) {
            removeTrend();
            moved = 0;
            for (Decay decay : decays) {
                moved = Math.max(moved, decay.refit(rest, 1));
            }
        }
    }

    private void removeTrend() {
        double middle = (rest.length - 1) / 2.0;
        double mean = 0;
        double slope = 0;
        for (int n = 0; n < rest.length; n++) {
            mean += rest[n] / rest.length;
            slope += rest[n] * (n - middle);
        }
        slope *= 12 / (Math.pow(rest.length, 3) - rest.length);
        for (int n = 0; n < rest.length; n++) {
            rest[n] -= mean + slope * (n - middle);
        }
    }
}
