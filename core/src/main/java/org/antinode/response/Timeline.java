package org.antinode.response;

import java.util.Arrays;

/** A history's stretches merged with the times wanted, so that each mode is stepped exactly from one to the next. */
final class Timeline {
    private static final double NEGLIGIBLE = 1e-150;

    /** The history and its two derivatives at each time wanted. */
    final double[][] sampled;

    // One entry for each step. An output is the index of the time that it ends at, or −1.
    private final double[] steps;
    private final double[] forces;
    private final double[] rates;
    private final double[] omegas;
    private final int[] outputs;
    private int size;

    private final double usualStep;
    private final double rounding;
    private final Oscillator usual = new Oscillator();
    private final Oscillator other = new Oscillator();

    /** Takes the times with their indices in ascending order of time. */
    Timeline(History history, double[] times, int[] order) {
        int room = times.length + history.starts.length;
        steps = new double[room];
        forces = new double[room];
        rates = new double[room];
        omegas = new double[room];
        outputs = new int[room];
        sampled = new double[3][times.length];
        int stretch = 0;
        double now = 0;
        for (int index : order) {
            for (; stretch + 1 < history.starts.length && history.starts[stretch + 1] <= times[index]; stretch++) {
                now = addStep(history, stretch, now, history.starts[stretch + 1], -1);
            }
            now = addStep(history, stretch, now, times[index], index);
            sampled[0][index] = history.value(stretch, now);
            sampled[1][index] = history.rate(stretch, now);
            sampled[2][index] = -history.omegas[stretch] * history.omegas[stretch] * sampled[0][index];
        }
        rounding = 1e-15 * now;
        usualStep = typical(steps, size);
    }

    /** About the median of the first so many values. */
    private static double typical(double[] values, int count) {
        double[] picked = new double[Math.min(count, 101)];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = values[(int) ((i + 0.5) * count / picked.length)];
        }
        Arrays.sort(picked);
        return picked[picked.length / 2];
    }

    int size() {
        return size;
    }

    private double addStep(History history, int stretch, double from, double to, int output) {
        if (to > from || output >= 0) {
            steps[size] = to - from;
            forces[size] = history.value(stretch, from);
            rates[size] = history.rate(stretch, from);
            omegas[size] = history.omegas[stretch];
            outputs[size++] = output;
        }
        return to;
    }

    /** Adds one mode's displacement, velocity and acceleration to {@code motion}, under this history times {@code amplitude}. */
    void addMotion(double lambda, double damping, double amplitude, double startQ, double startV, double[][] motion) {
        double decay = damping * Math.sqrt(lambda);
        usual.reset(lambda, decay);
        other.reset(lambda, decay);
        double[] displacements = motion[0];
        double[] velocities = motion[1];
        double[] accelerations = motion[2];
        double[] history = sampled[0];
        double q = startQ;
        double v = startV;
        for (int i = 0; i < size; i++) {
            double step = steps[i];
            if (step > 0) {
                Oscillator oscillator = Math.abs(step - usualStep) <= rounding ? usual : other;
                if (!oscillator.isSetFor(step, omegas[i], Math.min(2 * rounding, 1e-7 * step))) {
                    oscillator.set(step, omegas[i]);
                }
                double force = amplitude * forces[i];
                double rate = amplitude * rates[i];
                double next = oscillator.displacement(q, v, force, rate);
                v = oscillator.velocity(q, v, force, rate);
                q = next;
                if (Math.abs(q) + Math.abs(v) < NEGLIGIBLE) { // subnormal numbers are slow
                    q = 0;
                    v = 0;
                }
            }
            int output = outputs[i];
            if (output >= 0) {
                displacements[output] += q;
                velocities[output] += v;
                accelerations[output] += amplitude * history[output] - 2 * decay * v - lambda * q;
            }
        }
    }
}
