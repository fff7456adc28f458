package org.antinode.modal;

/**
 * The basis of a long uniform cell, so that a shape costs the same at mode 1000 as at mode 1, and in a taut cable as in
 * a plain beam. It is made of four functions: a wave, as C = cos kx and S = sin kx / k; and for a beam the two layers
 * e^(−sx) and e^(−s(h − x)).
 */
final class WaveBasis extends Basis {
    private static final int C = 0;
    private static final int S = 1;
    private static final int NEAR = 2;
    private static final int FAR = 3;

    /** After so many times 1/s, a layer has died away to rounding. */
    private static final double LAYER = 37;

    /** −k². It can be slightly positive, when C and S are hyperbolic. */
    private final double sigma;

    /** s; zero without layers. */
    private final double rate;

    /** For each component and each solution, its multiple of each of the four functions. */
    private final double[] mix;

    /** Under a unit load, the state is the sum of these times 1, S and ∫S. */
    private final double[] loaded = new double[12];

    private final Wave wave = new Wave();

    // The four functions, where they were last evaluated.
    private double cosine;
    private double sine;
    private double nearLayer;
    private double farLayer;

    private final double[] integrals;

    WaveBasis(Piece piece, double lambda, double length) {
        super(piece, length);
        mix = new double[4 * order * order];
        if (piece.bends) {
            Exponents e = new Exponents();
            e.set(piece.left, lambda);
            sigma = e.lower;
            rate = Math.sqrt(e.upper);
            mixBeam(e);
        } else {
            double load = piece.left.mass() * lambda - piece.left.foundation();
            sigma = -load / piece.left.stiffness();
            rate = 0;
            mixWave(new double[] {1, 0}, new double[] {0, 1}, -load, 1 / piece.left.stiffness(), 1);
        }
        integrals = new double[order * (order + 2)];
        integrate();
    }

    /** Into how many such cells a uniform piece is cut; zero if its exponents do not suit, or it is short anyway. */
    static int cellsFor(Piece piece, double lambda) {
        if (!piece.bends) {
            return Exponents.travelling(piece.left, false, lambda) * piece.length > PowerSeries.LONGEST_STEP ? 1 : 0;
        }
        Exponents e = new Exponents();
        e.set(piece.left, lambda);
        double cells =
                Math.max(1, Math.ceil(Math.sqrt(Math.max(0, e.lower)) * piece.length / PowerSeries.LONGEST_STEP));
        boolean apart = e.discriminant > 0 && e.lower <= e.upper / 2 && e.upper > 0;
        boolean layered = Math.sqrt(e.upper) * piece.length / cells > PowerSeries.LONGEST_STEP;
        return apart && layered && cells <= PowerSeries.MOST_STEPS ? (int) cells : 0;
    }

    private void mixBeam(Exponents e) {
        double d = e.coupling();
        double ratio = d / (e.flex * e.share);
        double[] layer = {1, d / (e.share * rate), ratio, -e.load / rate};
        double layerLoad = -1 / (e.load + ratio * d / e.share);
        for (int i = 0; i < 4; i++) {
            mix[slot(i, 2, NEAR)] = i % 2 == 0 ? layer[i] : -layer[i];
            mix[slot(i, 3, FAR)] = layer[i];
            loaded[i] = i % 2 == 0 ? layerLoad * layer[i] : 0;
        }
        mixWave(
                new double[] {1, 0, -e.share * e.load / d, 0},
                new double[] {0, 1, 0, ratio},
                -e.load / ratio,
                e.share + e.slip * ratio,
                -layerLoad * d / e.share);
    }

    /** Takes states with even′ = toOdd·odd and odd′ = toEven·even, and the multiple of the odd one in a unit force. */
    private void mixWave(double[] even, double[] odd, double toOdd, double toEven, double inForce) {
        double size = Math.max(Math.sqrt(Math.abs(sigma)), 1 / length)
                / toEven; // gives the odd solution a displacement near 1
        for (int i = 0; i < order; i++) {
            mix[slot(i, 0, C)] = even[i];
            mix[slot(i, 0, S)] = toOdd * odd[i];
            mix[slot(i, 1, C)] = size * odd[i];
            mix[slot(i, 1, S)] = size * toEven * even[i];
            loaded[4 + i] = -inForce * odd[i];
            loaded[8 + i] = -inForce * toEven * even[i];
        }
    }

    private int slot(int component, int solution, int function) {
        return 4 * (component * order + solution) + function;
    }

    private void evaluate(double x) {
        wave.set(sigma, x);
        cosine = wave.even / wave.decay;
        sine = wave.odd / wave.decay;
        nearLayer = layer(x);
        farLayer = layer(length - x);
    }

    private double layer(double distance) {
        return rate > 0 && rate * distance < 2 * LAYER ? Math.exp(-rate * distance) : 0;
    }

    /** ∫S from zero. */
    private double integralOfS(double x) {
        wave.set(sigma, x / 2);
        return 2 * (wave.odd / wave.decay) * (wave.odd / wave.decay);
    }

    private void integrate() {
        double[] products = productsOfFunctions();
        for (int i = 0; i < order; i++) {
            double area = 0;
            for (int f = 0; f < order; f++) {
                area += mix[slot(0, i, f)] * products[16 + f];
            }
            integrals[order * order + i] = piece.left.mass() * area;
            integrals[order * (order + 1) + i] = area;
            for (int j = 0; j <= i; j++) {
                double rotary =
                        piece.left.rotaryInertia() > 0 ? piece.left.rotaryInertia() * product(1, i, j, products) : 0;
                integrals[i * order + j] = piece.left.mass() * product(0, i, j, products) + rotary;
                integrals[j * order + i] = integrals[i * order + j];
            }
        }
    }

    private double product(int component, int i, int j, double[] products) {
        double sum = 0;
        for (int f = 0; f < order; f++) {
            double weight = mix[slot(component, i, f)];
            for (int g = 0; g < order && weight != 0; g++) {
                sum += weight * mix[slot(component, j, g)] * products[4 * Math.min(f, g) + Math.max(f, g)];
            }
        }
        return sum;
    }

    /** The upper triangle of ∫fg for the four functions, then ∫f. Two with different exponents give [f′g − fg′]/(σf − σg). */
    private double[] productsOfFunctions() {
        double h = length;
        evaluate(h);
        double c = cosine;
        double s = sine;
        double across = nearLayer;
        double apart = rate * rate - sigma;
        double u = 4 * sigma * h * h;
        double[] p = new double[20];
        p[4 * C + C] = (h + c * s) / 2;
        p[4 * C + S] = s * s / 2;
        p[4 * S + S] = Math.abs(u) > 4
                ? (c * s - h) / (2 * sigma)
                : 2 * h * h * h * (Krylov.series(3, u * u) + u * Krylov.series(5, u * u));
        p[16 + C] = s;
        p[16 + S] = integralOfS(h);
        if (rate > 0) {
            p[4 * C + NEAR] = (rate - across * (rate * c + sigma * s)) / apart;
            p[4 * S + NEAR] = (1 - across * (rate * s + c)) / apart;
            p[4 * C + FAR] = (rate * c - sigma * s - across * rate) / apart;
            p[4 * S + FAR] = (rate * s - c + across) / apart;
            p[4 * NEAR + NEAR] = (1 - across * across) / (2 * rate);
            p[4 * NEAR + FAR] = h * across;
            p[4 * FAR + FAR] = p[4 * NEAR + NEAR];
            p[16 + NEAR] = (1 - across) / rate;
            p[16 + FAR] = p[16 + NEAR];
        }
        return p;
    }

    @Override
    boolean startsWithState() {
        return false;
    }

    @Override
    void at(double x, double[] matrix) {
        evaluate(x);
        weigh(mix, order * order, matrix);
    }

    @Override
    void stateAt(double x, double[] coefficients, int offset, double[] state) {
        if (!combined.isFor(coefficients, offset)) {
            double[] amounts = combined.claim(coefficients, offset, 4 * order);
            for (int i = 0; i < amounts.length; i++) {
                amounts[i] = amount(i / 4, i % 4, coefficients, offset);
            }
        }
        evaluate(x);
        weigh(combined.values, order, state);
    }

    /** Sums each four of {@code amounts} over the four functions. */
    private void weigh(double[] amounts, int count, double[] out) {
        for (int entry = 0, at = 0; entry < count; entry++, at += 4) {
            out[entry] = amounts[at + C] * cosine
                    + amounts[at + S] * sine
                    + amounts[at + NEAR] * nearLayer
                    + amounts[at + FAR] * farLayer;
        }
    }

    @Override
    double[] integrals() {
        return integrals;
    }

    /** A component's multiple of one function. */
    private double amount(int component, int function, double[] coefficients, int offset) {
        double sum = 0;
        for (int solution = 0; solution < order; solution++) {
            sum += mix[slot(component, solution, function)] * coefficients[offset + solution];
        }
        return sum;
    }

    @Override
    void trace(double[] coefficients, int offset, Tracer tracer) {
        double k = Math.sqrt(Math.abs(sigma));
        double reach = rate == 0 ? 0 : LAYER / rate;
        if (2 * reach >= length) {
            traceBetween(0, length, Math.max(k, rate), true, coefficients, offset, tracer);
            return;
        }
        traceBetween(0, reach, Math.max(k, rate), true, coefficients, offset, tracer);
        traceBetween(reach, length - reach, k, false, coefficients, offset, tracer);
        traceBetween(length - reach, length, Math.max(k, rate), true, coefficients, offset, tracer);
    }

    private void traceBetween(
            double from,
            double to,
            double wavenumber,
            boolean layers,
            double[] coefficients,
            int offset,
            Tracer tracer) {
        int steps = to > from ? Math.max(1, (int) Math.ceil(wavenumber * (to - from) / PowerSeries.LONGEST_STEP)) : 0;
        double h = (to - from) / steps;
        double c = amount(0, C, coefficients, offset);
        double s = amount(0, S, coefficients, offset);
        double nearAmount = layers ? amount(0, NEAR, coefficients, offset) : 0;
        double farAmount = layers ? amount(0, FAR, coefficients, offset) : 0;
        double[] series = tracer.series();
        int terms = 26;
        for (int i = 0; i < steps; i++) {
            evaluate(from + i * h);
            double value = c * cosine + s * sine;
            double slope = h * (c * sigma * sine + s * cosine);
            double near = nearAmount * nearLayer;
            double far = farAmount * farLayer;
            for (int n = 0; n < terms; n++) { // these four are the derivatives, scaled to the step
                series[n] = (value + near + far) * Krylov.inverseFactorial(n);
                double next = value * sigma * h * h;
                value = slope;
                slope = next;
                near *= -rate * h;
                far *= rate * h;
            }
            tracer.accept(from + i * h, h, terms);
        }
    }

    @Override
    double project(int component, double[] coefficients, int offset, Panel panel, double start) {
        double c = amount(component, C, coefficients, offset);
        double s = amount(component, S, coefficients, offset);
        double k = Math.sqrt(Math.abs(sigma));
        double sum;
        if (sigma < 0 && panel.spansManyWaves(k)) { // a true wave is one cell, so it holds the whole panel
            evaluate(panel.middle() - start);
            sum = panel.againstWave(k, c * cosine + s * sine, (c * sigma * sine + s * cosine) / k);
        } else {
            sum = panel.integrate(start, start + length, 5 / k, x -> {
                wave.set(sigma, Math.max(0, x - start));
                return (c * wave.even + s * wave.odd) / wave.decay;
            });
        }
        if (rate > 0) {
            double reach = Math.min(length, LAYER / rate);
            double end = start + length;
            sum += amount(component, NEAR, coefficients, offset)
                    * panel.integrate(start, start + reach, 6 / rate, x -> layer(x - start));
            sum += amount(component, FAR, coefficients, offset)
                    * panel.integrate(end - reach, end, 6 / rate, x -> layer(end - x));
        }
        return sum;
    }

    @Override
    void addLoaded(double x, double perLength, double perMass, double[] state) {
        double load = perLength + perMass * piece.left.mass();
        evaluate(x);
        double integral = integralOfS(x);
        for (int i = 0; i < order; i++) {
            state[i] += load * (loaded[i] + loaded[4 + i] * sine + loaded[8 + i] * integral);
        }
    }
}
