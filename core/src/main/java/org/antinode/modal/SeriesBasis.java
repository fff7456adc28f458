package org.antinode.modal;

import org.antinode.numeric.Gauss;

/** The basis of a short cell: the power series that start from each component of the state. */
final class SeriesBasis extends Basis {
    private final PowerSeries solver;
    private final double lambda;
    private final int index;
    private final int steps;
    private final int terms;

    /** Term by term, the matrix from the starting state to the state. */
    private final double[] series;

    private final double[] integrals;

    /** For one of a piece's equal steps. The solver is only borrowed, for as long as each call lasts. */
    SeriesBasis(Piece piece, double lambda, int index, int steps, PowerSeries solver) {
        super(piece, piece.length / steps);
        this.solver = solver;
        this.lambda = lambda;
        this.index = index;
        this.steps = steps;
        solver.set(piece, lambda, index, steps);
        terms = solver.terms;
        series = new double[order * order * terms];
        for (int column = 0; column < order; column++) {
            solver.solve(column, 0, 0);
            for (int row = 0; row < order; row++) {
                for (int n = 0; n < terms; n++) {
                    series[(row * order + column) * terms + n] = solver.series[row * PowerSeries.TERMS + n];
                }
            }
        }
        integrals = new double[order * (order + 2)];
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
                integrals[order * order + i] += mass * values[i];
                integrals[order * (order + 1) + i] += weight * values[i];
                for (int j = 0; j < order; j++) {
                    integrals[i * order + j] +=
                            mass * values[i] * values[j] + rotary * values[order + i] * values[order + j];
                }
            }
        }
    }

    private double entry(int entry, double share) {
        double[] c = series;
        double sum = 0;
        for (int first = entry * terms, k = first + terms - 1; k >= first; k--) {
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
    void stateAt(double x, double[] coefficients, int offset, double[] state) {
        double[] c = combined.isFor(coefficients, offset) ? combined.values : combineAll(coefficients, offset);
        double share = x / length;
        for (int row = 0; row < order; row++) {
            double sum = 0;
            for (int first = row * terms, k = first + terms - 1; k >= first; k--) {
                sum = sum * share + c[k];
            }
            state[row] = sum;
        }
    }

    private double[] combineAll(double[] coefficients, int offset) {
        double[] c = combined.claim(coefficients, offset, order * terms);
        for (int row = 0; row < order; row++) {
            combine(row, coefficients, offset, solver.series);
            for (int n = 0; n < terms; n++) {
                c[row * terms + n] = solver.series[n];
            }
        }
        return c;
    }

    @Override
    double[] integrals() {
        return integrals;
    }

    @Override
    void trace(double[] coefficients, int offset, Tracer tracer) {
        combine(0, coefficients, offset, tracer.series());
        tracer.accept(0, length, terms);
    }

    private void combine(int component, double[] coefficients, int offset, double[] out) {
        for (int n = 0; n < terms; n++) {
            double sum = 0;
            for (int column = 0; column < order; column++) {
                sum += series[(component * order + column) * terms + n] * coefficients[offset + column];
            }
            out[n] = sum;
        }
    }

    @Override
    double project(int component, double[] coefficients, int offset, Panel panel, double start) {
        double[] own = solver.series;
        combine(component, coefficients, offset, own);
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
