package org.antinode.modal;

import org.antinode.numeric.Gauss;

/** The basis of a short cell: the power series that start from each component of the state. */
final class SeriesBasis extends Basis {
    private final PowerSeries solver;
    private final double lambda;
    private final int index;
    private final int steps;
    private final int terms;

    /** The integrals; and from {@link #base} on, term by term, the matrix from the starting state to the state. */
    private final double[] series;

    private final int base;

    /** For one of a piece's equal steps. The solver is only borrowed, for as long as each call lasts. */
    SeriesBasis(Piece piece, double lambda, int index, int steps, PowerSeries solver) {
        super(piece, lambda, piece.length / steps);
        this.solver = solver;
        this.lambda = lambda;
        this.index = index;
        this.steps = steps;
        solver.set(piece, lambda, index, steps);
        terms = solver.terms;
        base = order * (order + 2);
        series = new double[base + order * order * terms];
        for (int column = 0; column < order; column++) {
            solver.solve(column, 0, 0);
            for (int row = 0; row < order; row++) {
                for (int n = 0; n < terms; n++) {
                    series[base + (row * order + column) * terms + n] = solver.series[row * PowerSeries.TERMS + n];
                }
            }
        }
        integrate();
    }

    private void integrate() {
        double[] values = solver.series;
        for (int g = 0; g < Gauss.COUNT; g++) {
            double weight = Gauss.weight(g) * length;
            double mass = weight * solver.mass.at(Gauss.point(g));
            double rotary = weight * solver.rotaryInertia.at(Gauss.point(g));
            for (int entry = 0; entry < 2 * order; entry++) {
                values[entry] = entry < order || rotary != 0 ? entry(entry, Gauss.point(g)) : 0;
            }
            for (int i = 0; i < order; i++) {
                series[order * order + i] += mass * values[i];
                series[order * (order + 1) + i] += weight * values[i];
                for (int j = 0; j < order; j++) {
                    series[i * order + j] +=
                            mass * values[i] * values[j] + rotary * values[order + i] * values[order + j];
                }
            }
        }
    }

    private double entry(int entry, double share) {
        double[] c = series;
        double sum = 0;
        for (int first = base + entry * terms, k = first + terms - 1; k >= first; k--) {
            sum = sum * share + c[k];
        }
        return sum;
    }

    @Override
    boolean startsWithState() {
        return true;
    }

    @Override
    void at(double x, double[] matrix) {
        for (int entry = 0; entry < order * order; entry++) {
            matrix[entry] = entry(entry, x / length);
        }
    }

    @Override
    void sample(double[] coefficients, int offset, Run run) {
        double[] c = solver.series;
        double[] samples = run.samples;
        int stations = run.along.length;
        for (int row = 0; row < order; row += 2) { // two at a time, since each sum must wait for its last term
            combine(row, coefficients, offset, c, 0);
            combine(row + 1, coefficients, offset, c, terms);
            for (int s = run.from; s < run.to; s++) {
                double share = Math.max(0, run.along[s] - run.start) / length;
                double first = 0;
                double second = 0;
                for (int count = terms, k = count - 1; k >= 0; k--) {
                    first = first * share + c[k];
                    second = second * share + c[count + k];
                }
                samples[row * stations + s] = run.factor * first + 0.0; // adding zero turns −0 into 0
                samples[(row + 1) * stations + s] = run.factor * second + 0.0;
            }
        }
    }

    @Override
    double[] integrals() {
        return series;
    }

    @Override
    void trace(double[] coefficients, int offset, Tracer tracer) {
        combine(0, coefficients, offset, tracer.series(), 0);
        tracer.accept(0, length, terms);
    }

    private void combine(int component, double[] coefficients, int offset, double[] out, int at) {
        double[] c = series;
        int count = terms;
        for (int column = 0, from = base + component * order * count; column < order; column++, from += count) {
            double coefficient = coefficients[offset + column];
            for (int n = 0; n < count; n++) {
                out[at + n] = (column == 0 ? 0 : out[at + n]) + c[from + n] * coefficient;
            }
        }
    }

    @Override
    double project(int component, double[] coefficients, int offset, Panel panel, double start) {
        double[] own = solver.series;
        combine(component, coefficients, offset, own, 0);
        return panel.integrate(start, start + length, length, x -> Slice.value(own, terms, (x - start) / length));
    }

    @Override
    void addLoaded(double x, double perLength, double perMass, double[] state) {
        solver.set(piece, lambda, index, steps);
        solver.solve(-1, perLength, perMass);
        for (int row = 0; row < order; row++) {
            double sum = 0;
            for (int n = terms - 1; n >= 0; n--) {
                sum = sum * x / length + solver.series[row * PowerSeries.TERMS + n];
            }
            state[row] += sum;
        }
    }
}
