package org.antinode.response;

import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.model.Check;

/** How a load varies from time zero on, as a multiple of its amplitude. It is a chain of straight lines or sine arcs. */
public final class History {

    /** Where each stretch starts, with its value, its rate and its angular frequency (zero for a line) there. */
    final double[] starts;

    final double[] values;
    final double[] rates;
    final double[] omegas;

    /** The angular frequency of an endless sine; zero for any other. */
    final double drivingOmega;

    private History(double[] starts, double[] values, double[] rates, double[] omegas, double drivingOmega) {
        this.starts = starts;
        this.values = values;
        this.rates = rates;
        this.omegas = omegas;
        this.drivingOmega = drivingOmega;
    }

    /** 1 throughout. */
    public static History step() {
        return table(new double[] {0}, new double[] {1});
    }

    /** sin 2πft, for a frequency in Hz above zero. */
    public static History sine(double hz) {
        double omega = 2 * Math.PI * Check.positive("hz", hz);
        return new History(new double[] {0}, new double[] {0}, new double[] {omega}, new double[] {omega}, omega);
    }

    /** One arch of a sine over a duration in s, above zero; then nothing. */
    public static History halfSine(double duration) {
        double omega = Math.PI / Check.positive("duration", duration);
        return new History(
                new double[] {0, duration}, new double[2], new double[] {omega, 0}, new double[] {omega, 0}, 0);
    }

    /**
     * Zero before the first row, linear between rows, and then the last value. Two rows at one time make a jump.
     *
     * @param time in s, from zero on and never falling
     */
    public static History table(double[] time, double[] value) {
        if (time.length == 0 || value.length != time.length) {
            throw new InputError(
                    time.length == 0 ? "time" : "value",
                    "There are " + time.length + " times and " + value.length
                            + " values. Give a value for each time, and at least one.");
        }
        int rows = time.length + 1;
        double[] starts = new double[rows];
        double[] values = new double[rows];
        double[] rates = new double[rows];
        for (int i = 1; i < rows; i++) {
            starts[i] = time[i - 1];
            values[i] = value[i - 1];
            double gap = starts[i] - starts[i - 1];
            if (!(gap >= 0 && starts[i] <= Limits.MAGNITUDE)) {
                throw new InputError(
                        "time[" + (i - 1) + "]",
                        "The time in row " + i
                                + " is negative or earlier than the one before. List the times in order, from zero on.");
            }
            if (!(Math.abs(values[i]) <= Limits.MAGNITUDE)) {
                throw new InputError(
                        "value[" + (i - 1) + "]", "The value in row " + i + " is not a finite number. Give one.");
            }
            rates[i - 1] = i > 1 && gap > 0 ? (values[i] - values[i - 1]) / gap : 0;
        }
        return new History(starts, values, rates, new double[rows], 0);
    }

    /**
     * A bound on how far its corners can ring any mode above this angular frequency, as a share of the static deflection.
     * A sampled signal may hold a resonance that no lower mode gives a hint of.
     */
    double ringing(double omega, double damping) {
        double corners = 0;
        double peak = 0;
        for (int i = 1; i < starts.length && omegas[0] == 0; i++) {
            corners += Math.abs(rates[i] - rates[i - 1]);
            peak = Math.max(peak, Math.abs(values[i]));
        }
        return corners == 0 ? 0 : Math.min(corners / omega, peak / damping);
    }

    double value(int stretch, double time) {
        double elapsed = time - starts[stretch];
        double omega = omegas[stretch];
        return omega == 0 ? values[stretch] + rates[stretch] * elapsed : Math.sin(omega * elapsed);
    }

    double rate(int stretch, double time) {
        return omegas[stretch] == 0
                ? rates[stretch]
                : rates[stretch] * Math.cos(omegas[stretch] * (time - starts[stretch]));
    }
}
