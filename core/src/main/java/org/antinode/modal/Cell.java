package org.antinode.modal;

import org.jspecify.annotations.Nullable;

/**
 * One cell of a {@link Mesh}.
 *
 * @param offset where its coefficients are in a shape's vector; an absorber's displacement follows them
 * @param joint what is attached at its start
 * @param hinged whether a hinge joins it to the cell before
 * @param basis null for a cell of no length, whose coefficients are simply a state
 */
record Cell(
        int offset,
        Joint joint,
        boolean hinged,
        @Nullable Absorber absorber,
        @Nullable Basis basis) {
    /** Whether its coefficients are the state at its start. */
    boolean holdsState() {
        return basis == null || basis.startsWithState();
    }
}
