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

    /** Where the integrals of the functions are worked out: past those of the solutions. */
    private static final int PRODUCTS = 24;

    private static final int AREAS = PRODUCTS + 16;

    /** After so many times 1/s, a layer has died away to rounding. */
    private static final double LAYER = 37;

    /** The least phase across a cell. Below it the functions grow alike, and a series does better. */
    private static final double SHORTEST = 1.25;

    /** How far, in radians, a station may be from even spacing and still be reached by steps; and the most steps. */
    private static final double PHASE_SLACK = 2e-13;

    private static final int LONGEST_RUN = 64;

    /** −k². It can be slightly positive, when C and S are hyperbolic. */
    private final double sigma;

    /** s; zero without layers. */
    private final double rate;

    // With coefficients (a, b, c, d), let p = aC + b·size·toEven·S, q = a·toOdd·S + b·size·C, n = c·near and f = d·far.
    // The state is then (p + n + f, q + layerSlope·(f − n), waveMoment·p + ratio·(n + f), ratio·q + layerShear·(f −
    // n)).
    private final double toOdd;
    private final double toEven;
    private final double size;
    private final double ratio;
    private final double waveMoment;
    private final double layerSlope;
    private final double layerShear;

    /** The multiples of the layer and of the odd wave in the response to a unit load. */
    private final double layerLoad;

    private final double waveLoad;

    private final Krylov krylov = Krylov.SERIES;
    private final Wave wave = new Wave();

    // The four functions, where they were last evaluated.
    private double cosine;
    private double sine;
    private double nearLayer;
    private double farLayer;

    private final double[] scratch;

    /** {@code scratch} is only borrowed, for as long as each call lasts, since allocating is slow in JavaScript. */
    WaveBasis(Piece piece, double lambda, double length, double[] scratch) {
        super(piece, lambda, length);
        if (piece.bends) {
            Exponents e = new Exponents();
            e.set(piece.left, lambda);
            double d = e.coupling();
            sigma = e.lower;
            rate = Math.sqrt(e.upper);
            ratio = d / (e.flex * e.share);
            toOdd = -e.load / ratio;
            toEven = e.share + e.slip * ratio;
            waveMoment = -e.share * e.load / d;
            layerSlope = d / (e.share * rate);
            layerShear = -e.load / rate;
            layerLoad = -1 / (e.load + ratio * d / e.share);
            waveLoad = layerLoad * d / e.share;
        } else {
            toOdd = piece.left.foundation() - piece.left.mass() * lambda;
            toEven = 1 / piece.left.stiffness();
            sigma = toOdd / piece.left.stiffness();
            rate = 0;
            ratio = 0;
            waveMoment = 0;
            layerSlope = 0;
            layerShear = 0;
            layerLoad = 0;
            waveLoad = -1;
        }
        size = Math.max(Math.sqrt(Math.abs(sigma)), 1 / length)
                / toEven; // gives the odd solution a displacement near 1
        this.scratch = scratch;
    }

    /** Into how many such cells a uniform piece is cut; zero if its exponents do not suit, or it is short anyway. */
    static int cellsFor(Piece piece, double lambda) {
        if (!piece.bends) {
            return Exponents.travelling(piece.left, false, lambda) * piece.length > SHORTEST ? 1 : 0;
        }
        Exponents e = new Exponents();
        e.set(piece.left, lambda);
        double cells =
                Math.max(1, Math.ceil(Math.sqrt(Math.max(0, e.lower)) * piece.length / PowerSeries.LONGEST_STEP));
        boolean apart = e.discriminant > 0 && e.lower <= e.upper / 2 && e.upper > 0;
        boolean layered = Math.sqrt(e.upper) * piece.length / cells > SHORTEST;
        return apart && layered && cells <= PowerSeries.MOST_STEPS ? (int) cells : 0;
    }

    /** In the displacement (0) or the next component (1), a solution is one of the functions times this. */
    private double multiple(int component, int solution) {
        if (component == 0) {
            return solution == S ? size * toEven : 1;
        }
        return solution == C ? toOdd : solution == S ? size : solution == NEAR ? -layerSlope : layerSlope;
    }

    /** Which function that is; and in turn, which solution a function belongs to. */
    private static int partner(int component, int index) {
        return component == 1 && index < NEAR ? 1 - index : index;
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

    @Override
    double[] integrals() {
        double[] out = scratch;
        double mass = piece.left.mass();
        double rotary = piece.left.rotaryInertia();
        integrateFunctions(out);
        for (int i = 0; i < order; i++) {
            double area = multiple(0, i) * out[AREAS + i];
            out[order * order + i] = mass * area;
            out[order * (order + 1) + i] = area;
            for (int j = 0; j <= i; j++) {
                double sum = mass * product(0, i, j, out) + (rotary > 0 ? rotary * product(1, i, j, out) : 0);
                out[i * order + j] = sum;
                out[j * order + i] = sum;
            }
        }
        return out;
    }

    private double product(int component, int i, int j, double[] products) {
        int f = partner(component, i);
        int g = partner(component, j);
        return multiple(component, i)
                * multiple(component, j)
                * products[PRODUCTS + 4 * Math.min(f, g) + Math.max(f, g)];
    }

    /** The upper triangle of ∫fg for the four functions, then ∫f. Two with different exponents give [f′g − fg′]/(σf − σg). */
    private void integrateFunctions(double[] p) {
        double h = length;
        evaluate(h);
        double c = cosine;
        double s = sine;
        double across = nearLayer;
        double apart = rate * rate - sigma;
        double u = 4 * sigma * h * h;

        p[PRODUCTS + 4 * C + C] = (h + c * s) / 2;
        p[PRODUCTS + 4 * C + S] = s * s / 2;
        p[PRODUCTS + 4 * S + S] = Math.abs(u) > 4
                ? (c * s - h) / (2 * sigma)
                : 2 * h * h * h * (krylov.sum(3, u * u) + u * krylov.sum(5, u * u));
        p[AREAS + C] = s;
        p[AREAS + S] = integralOfS(h);
        if (rate > 0) {
            p[PRODUCTS + 4 * C + NEAR] = (rate - across * (rate * c + sigma * s)) / apart;
            p[PRODUCTS + 4 * S + NEAR] = (1 - across * (rate * s + c)) / apart;
            p[PRODUCTS + 4 * C + FAR] = (rate * c - sigma * s - across * rate) / apart;
            p[PRODUCTS + 4 * S + FAR] = (rate * s - c + across) / apart;
            p[PRODUCTS + 4 * NEAR + NEAR] = (1 - across * across) / (2 * rate);
            p[PRODUCTS + 4 * NEAR + FAR] = h * across;
            p[PRODUCTS + 4 * FAR + FAR] = p[PRODUCTS + 4 * NEAR + NEAR];
            p[AREAS + NEAR] = (1 - across) / rate;
            p[AREAS + FAR] = p[AREAS + NEAR];
        }
    }

    @Override
    boolean startsWithState() {
        return false;
    }

    @Override
    void at(double x, double[] matrix) {
        evaluate(x);
        put(matrix, 0, order, cosine, toOdd * sine, 0, 0);
        put(matrix, 1, order, size * toEven * sine, size * cosine, 0, 0);
        if (piece.bends) {
            put(matrix, 2, order, 0, 0, nearLayer, 0);
            put(matrix, 3, order, 0, 0, 0, farLayer);
        }
    }

    /** Writes a state, with its components {@code stride} apart. Adding zero turns −0 into 0. */
    private void put(double[] out, int at, int stride, double p, double q, double n, double f) {
        out[at] = p + n + f + 0.0;
        out[at + stride] = q + layerSlope * (f - n) + 0.0;
        if (order == 4) {
            out[at + 2 * stride] = waveMoment * p + ratio * (n + f) + 0.0;
            out[at + 3 * stride] = ratio * q + layerShear * (f - n) + 0.0;
        }
    }

    @Override
    void sample(double[] coefficients, int offset, Run run) {
        for (int station = run.from; station < run.to; ) {
            station = sampleEvenly(coefficients, offset, run, station);
        }
    }

    /**
     * Samples one station, and those after it for as long as they are evenly spaced, which the addition theorems reach
     * with no further sine or exponential. Returns the next station.
     */
    private int sampleEvenly(double[] coefficients, int offset, Run run, int first) {
        double[] along = run.along;
        double slack = PHASE_SLACK / wavenumber;
        double step = first + 2 < run.to ? along[first + 1] - along[first] : 0;
        boolean even =
                step > 0 && Math.abs(along[first + 2] - along[first] - 2 * step) < slack && rate * step < LAYER / 4;
        int end = even ? Math.min(run.to, first + (int) Math.min(LONGEST_RUN, LAYER / (rate * step))) : first + 1;
        double stepCosine = 0;
        double stepSine = 0;
        double fade = even ? Math.exp(-rate * step) : 1;
        if (even) {
            wave.set(sigma, step);
            stepCosine = wave.even / wave.decay;
            stepSine = wave.odd / wave.decay;
        }
        evaluate(Math.max(0, along[first] - run.start));
        double a = run.factor * coefficients[offset];
        double b = run.factor * coefficients[offset + 1] * size;
        double p = a * cosine + b * toEven * sine;
        double q = a * toOdd * sine + b * cosine;
        double n = order == 4 ? run.factor * coefficients[offset + NEAR] * nearLayer : 0;
        double f = order == 4 ? run.factor * coefficients[offset + FAR] * farLayer : 0;
        double grow = 1 / fade;
        int station = first;
        do {
            put(run.samples, station++, along.length, p, q, n, f);
            double next = p * stepCosine + toEven * q * stepSine;
            q = q * stepCosine + toOdd * p * stepSine;
            p = next;
            n *= fade;
            f *= grow;
        } while (station < end && Math.abs(along[station] - along[first] - (station - first) * step) < slack);
        return station;
    }

    /** A component's multiple of one function. */
    private double amount(int component, int function, double[] coefficients, int offset) {
        int solution = partner(component, function);
        return solution < order ? multiple(component, solution) * coefficients[offset + solution] : 0;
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
            double from, double to, double fastest, boolean layers, double[] coefficients, int offset, Tracer tracer) {
        int steps = to > from ? Math.max(1, (int) Math.ceil(fastest * (to - from) / PowerSeries.LONGEST_STEP)) : 0;
        double h = (to - from) / steps;
        double c = amount(0, C, coefficients, offset);
        double s = amount(0, S, coefficients, offset);
        double nearAmount = layers ? amount(0, NEAR, coefficients, offset) : 0;
        double farAmount = layers ? amount(0, FAR, coefficients, offset) : 0;
        double[] series = tracer.series();
        int terms = 14 + (int) (4.1 * fastest * h); // the next is below 3e-14
        for (int i = 0; i < steps; i++) {
            evaluate(from + i * h);
            double value = c * cosine + s * sine;
            double slope = h * (c * sigma * sine + s * cosine);
            double near = nearAmount * nearLayer;
            double far = farAmount * farLayer;
            for (int n = 0; n < terms; n++) { // these four are the derivatives, scaled to the step
                series[n] = (value + near + far) * krylov.inverseFactorials[n];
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
        double odd = load * waveLoad * sine;
        double even = load * waveLoad * toEven * integralOfS(x);
        state[0] += load * layerLoad + even;
        state[1] += odd;
        if (piece.bends) {
            state[2] += load * layerLoad * ratio + waveMoment * even;
            state[3] += ratio * odd;
        }
    }
}
