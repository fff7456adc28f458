package org.antinode.modal;

import java.util.function.DoubleUnaryOperator;
import org.antinode.numeric.Gauss;

/** A function over part of a piece, as a sum of Legendre polynomials, to be integrated against shapes of any wavelength. */
final class Panel {
    private static final int TERMS = Gauss.COUNT;

    final double from;
    final double to;

    private final double[] weights = new double[TERMS];

    /** Interpolates a function between two distances along a piece. */
    Panel(double from, double to, DoubleUnaryOperator function) {
        this.from = from;
        this.to = to;
        for (int g = 0; g < Gauss.COUNT; g++) {
            double weighted = Gauss.weight(g) * function.applyAsDouble(from + (to - from) * Gauss.point(g));
            double t = 2 * Gauss.point(g) - 1;
            double before = 0;
            double legendre = 1;
            for (int n = 0; n < TERMS; n++) {
                weights[n] += (2 * n + 1) * weighted * legendre;
                double next = ((2 * n + 1) * t * legendre - n * before) / (n + 1);
                before = legendre;
                legendre = next;
            }
        }
    }

    double middle() {
        return (from + to) / 2;
    }

    double at(double x) {
        double t = (2 * x - from - to) / (to - from);
        double sum = 0;
        double before = 0;
        double legendre = 1;
        for (int n = 0; n < TERMS; n++) {
            sum += weights[n] * legendre;
            double next = ((2 * n + 1) * t * legendre - n * before) / (n + 1);
            before = legendre;
            legendre = next;
        }
        return sum;
    }

    /** ∫ this × other over the part of this between two distances, by Gauss's rule on steps of at most the given length. */
    double integrate(double left, double right, double longestStep, DoubleUnaryOperator other) {
        double start = Math.max(left, from);
        double width = Math.min(right, to) - start;
        int steps = width > 0 ? Math.max(1, (int) Math.ceil(width / longestStep)) : 0;
        double sum = 0;
        for (int step = 0; step < steps; step++) {
            for (int g = 0; g < Gauss.COUNT; g++) {
                double x = start + width * (step + Gauss.point(g)) / steps;
                sum += Gauss.weight(g) * at(x) * other.applyAsDouble(x) * width / steps;
            }
        }
        return sum;
    }

    /** Whether {@link #againstWave} is accurate: its recurrence is stable only below the argument. */
    boolean spansManyWaves(double wavenumber) {
        return wavenumber * (to - from) / 2 >= TERMS - 3;
    }

    /** ∫ this × (a cos kx + b sin kx), with x from the middle. Each Legendre term gives a spherical Bessel function. */
    double againstWave(double wavenumber, double a, double b) {
        double phase = wavenumber * (to - from) / 2;
        double before = Math.cos(phase) / phase;
        double bessel = Math.sin(phase) / phase;
        double sum = 0;
        for (int n = 0; n < TERMS; n++) {
            sum += weights[n] * bessel * (n % 2 == 0 ? a : b) * (n % 4 < 2 ? 1 : -1);
            double next = (2 * n + 1) / phase * bessel - before;
            before = bessel;
            bessel = next;
        }
        return sum * (to - from);
    }
}
