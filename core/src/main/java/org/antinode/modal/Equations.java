package org.antinode.modal;

/**
 * A theory's equations of motion along a piece, at λ = ω². The state has the displacements first, then their forces in
 * reverse order: (w, ψ, M, V) for a beam and (u, N) for the others.
 */
interface Equations {
    /** The largest |s|h of a step, for any exponent s of the solution. A step then holds no clamped-clamped root. */
    double LONGEST_STEP = 2.5;

    /** Terms of a power series that reach full precision over such a step. */
    int SERIES_TERMS = 28;

    /** The size of the state. */
    int order();

    /** The largest |s|, in 1/m. */
    double wavenumber(Piece piece, double lambda);

    /** Fills {@code matrix}, by rows, with the map from a state to the state at most one step further on. */
    void transfer(Piece piece, double lambda, double distance, double[] matrix);

    /**
     * Fills {@code series} with the displacement along a step, as a polynomial in the share of the step covered.
     *
     * @param offset where the step's first state is in {@code states}
     * @return how many terms matter
     */
    int displacementSeries(Piece piece, double lambda, double step, double[] states, int offset, double[] series);

    /** A new counter of the chain's frequencies. */
    Sweep sweep(Chain chain);
}
