package org.antinode.response;

import java.util.function.IntToDoubleFunction;

/** A complex value at each frequency, for a time factor e^(iωt). */
public final class Spectral {
    /** The real parts, then the imaginary parts. */
    private final double[] parts;

    private final int count;

    Spectral(double[] parts) {
        this.parts = parts;
        count = parts.length / 2;
    }

    public double[] re() {
        return each(i -> parts[i]);
    }

    public double[] im() {
        return each(i -> parts[count + i]);
    }

    public double[] amplitude() {
        return each(i -> Math.sqrt(parts[i] * parts[i] + parts[count + i] * parts[count + i]));
    }

    /** The lead over the load, in radians from −π up to π; a lag is negative. */
    public double[] phase() {
        return each(i -> parts[count + i] == 0 && parts[i] < 0 ? -Math.PI : Math.atan2(parts[count + i], parts[i]));
    }

    /** This times (iω)^order times {@code factor}, plus a real {@code offset}. */
    Spectral derived(double[] omegas, int order, double factor, double offset) {
        double[] out = new double[parts.length];
        for (int i = 0; i < count; i++) {
            double size = factor * (order == 0 ? 1 : order == 1 ? omegas[i] : -omegas[i] * omegas[i]);
            out[i] = size * (order == 1 ? -parts[count + i] : parts[i]) + offset;
            out[count + i] = size * (order == 1 ? parts[i] : parts[count + i]);
        }
        return new Spectral(ModalSum.finite(out));
    }

    private double[] each(IntToDoubleFunction value) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = value.applyAsDouble(i) + 0.0;
        }
        return values;
    }
}
