package org.antinode.modal;

/**
 * A stretch of a segment with nothing attached inside it.
 *
 * @param start its left end, in m from the member's
 * @param stiffness EI, EA, GJ or a string's tension
 * @param mass per length
 */
record Piece(double start, double length, double stiffness, double mass) {
    /** Whether the other piece has the same transfer matrix. */
    boolean isLike(Piece other) {
        return length == other.length && stiffness == other.stiffness && mass == other.mass;
    }
}
