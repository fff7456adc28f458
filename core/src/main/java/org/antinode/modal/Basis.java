package org.antinode.modal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The solutions of a piece's equations along one cell, at one λ. There is one for each component of the state, and none
 * grows large. A shape is given by its coefficient for each.
 */
abstract class Basis {
    /** Receives the displacement a short stretch at a time. */
    interface Tracer {
        /** Where to put the stretch's polynomial, in the share of the stretch covered. */
        double[] series();

        /** Takes the stretch whose polynomial has just been put there. */
        void accept(double from, double length, int terms);
    }

    /** Stations that follow each other in one cell, and where their states go. One is reused for all runs. */
    static final class Run {
        /** For every station, the distance along its piece. */
        final double[] along;

        /** One component after another, each for every station. */
        double[] samples = {};

        int from;
        int to;

        /** Where the cell starts in its piece. */
        double start;

        /** What the states are multiplied by. */
        double factor;

        Run(double[] along) {
            this.along = along;
        }
    }

    final Piece piece;
    final double length;
    final int order;

    /** See {@link Piece#wavenumber}. */
    final double wavenumber;

    Basis(Piece piece, double lambda, double length) {
        wavenumber = piece.wavenumber(lambda);
        this.piece = piece;
        this.length = length;
        order = piece.order();
    }

    /** Whether the coefficients are the state at the cell's start. */
    abstract boolean startsWithState();

    /** Fills {@code matrix}, by rows, with the map from the coefficients to the state at a distance along the cell. */
    abstract void at(double x, double[] matrix);

    /** Writes the states of the coefficients at {@code offset}, at a run of stations in this cell. */
    abstract void sample(double[] coefficients, int offset, Run run);

    /** The mass inner products of the solutions, by rows; then ∫m w of each; then ∫w of each. More may follow. They are not to be changed, and last only until any basis of the mesh is next used. */
    abstract double[] integrals();

    /** Traces the displacement of the coefficients at {@code offset}. */
    abstract void trace(double[] coefficients, int offset, Tracer tracer);

    /** ∫ panel × component over the part of the panel that is in this cell, which starts at {@code start} in its piece. */
    abstract double project(int component, double[] coefficients, int offset, Panel panel, double start);

    /** Adds to {@code state} one solution at x under a load per length, plus {@code perMass} times the mass per length. */
    abstract void addLoaded(double x, double perLength, double perMass, double[] state);

    /** The cells of a piece, cut as suits {@code layoutLambda}. Equal cells share one basis. */
    static List<Basis> cut(Piece piece, double lambda, double layoutLambda, PowerSeries series) {
        int waves = piece.slice == null ? WaveBasis.cellsFor(piece, layoutLambda) : 0;
        if (waves > 0) {
            return Collections.nCopies(waves, new WaveBasis(piece, lambda, piece.length / waves, series.series));
        }
        int steps = piece.steps(layoutLambda);
        if (piece.slice == null) {
            return Collections.nCopies(steps, new SeriesBasis(piece, lambda, 0, steps, series));
        }
        List<Basis> cells = new ArrayList<>();
        for (int i = 0; i < steps; i++) {
            cells.add(new SeriesBasis(piece, lambda, i, steps, series));
        }
        return cells;
    }
}
