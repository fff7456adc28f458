package org.antinode.modal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.antinode.model.Coefficients;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.model.Segment;

/**
 * The coefficients along a slice of a taper, as polynomials in the share of the slice. Nearly all are polynomials of
 * degree four or less, and come out exactly; the rest are interpolated to about 1e-12.
 */
final class Slice {
    /** The most that any dimension changes along a slice. It keeps the power series well inside their radius. */
    static final double GROWTH = 1.18;

    static final int MOST_TERMS = 10;

    final double[] stiffness;
    final double[] mass;
    final double[] rotaryInertia;

    /** Empty where shear is rigid. */
    final double[] shearStiffness;

    /** Takes the coefficients at any share of the slice. */
    Slice(DoubleFunction<Coefficients> at) {
        Coefficients[] samples = new Coefficients[MOST_TERMS];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = at.apply((1 + Math.cos(angle(i))) / 2);
        }
        stiffness = fit(samples, Coefficients::stiffness);
        mass = fit(samples, Coefficients::mass);
        rotaryInertia = fit(samples, Coefficients::rotaryInertia);
        shearStiffness = Double.isFinite(samples[0].shearStiffness())
                ? fit(samples, Coefficients::shearStiffness)
                : new double[0];
    }

    /** The pieces of a stretch of a segment: one if it is uniform, and otherwise its slices. */
    static List<Piece> piecesOf(Member member, int segment, double start, double length) {
        boolean bends = member.kind() == Kind.BEAM;
        Segment whole = member.segments().get(segment);
        if (!whole.isTapered()) {
            Coefficients uniform = member.coefficients(segment, 0);
            return List.of(new Piece(start, length, bends, uniform, uniform, null));
        }
        double first = (start - member.axis().start(segment)) / whole.length();
        double last = Math.min(1, first + length / whole.length());
        List<Piece> pieces = new ArrayList<>();
        double width = last - first;
        for (double from = first; from < last || pieces.isEmpty(); ) {
            double left = from;
            width = Math.min(last - from, 1.5 * width);
            while (whole.steepness(from, from + width) > GROWTH) {
                width *= 0.8;
            }
            double right = last - from <= 1.01 * width ? last : from + width;
            double extent = right == last && pieces.isEmpty() ? length : (right - left) * whole.length();
            Slice slice = new Slice(share -> member.coefficients(segment, left + share * (right - left)));
            pieces.add(new Piece(
                    start + (left - first) * whole.length(),
                    extent,
                    bends,
                    member.coefficients(segment, left),
                    member.coefficients(segment, right),
                    slice));
            from = right;
        }
        return pieces;
    }

    static double value(double[] polynomial, int terms, double at) {
        double sum = 0;
        for (int k = terms - 1; k >= 0; k--) {
            sum = sum * at + polynomial[k];
        }
        return sum;
    }

    private static double angle(int sample) {
        return Math.PI * (sample + 0.5) / MOST_TERMS;
    }

    /** By Chebyshev's polynomials, whose high terms show plainly when they are only rounding. */
    private static double[] fit(Coefficients[] samples, ToDoubleFunction<Coefficients> property) {
        double[] weights = new double[MOST_TERMS];
        int terms = 0;
        for (int k = 0; k < MOST_TERMS; k++) {
            for (int i = 0; i < MOST_TERMS; i++) {
                weights[k] +=
                        property.applyAsDouble(samples[i]) * Math.cos(k * angle(i)) * (k == 0 ? 1 : 2) / MOST_TERMS;
            }
            terms = Math.abs(weights[k]) > 2e-14 * weights[0] ? k + 1 : terms;
        }
        double[] polynomial = new double[terms];
        for (int k = 0; k < terms; k++) {
            double coefficient = k % 2 == 0 ? 1 : -1; // of ξʲ in Tₖ(2ξ − 1)
            for (int j = 0; j <= k; j++) {
                polynomial[j] += weights[k] * coefficient;
                coefficient *= -2.0 * (k + j) * (k - j) / ((2 * j + 1) * (j + 1));
            }
        }
        return polynomial;
    }
}
