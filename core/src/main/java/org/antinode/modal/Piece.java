package org.antinode.modal;

import org.antinode.model.Coefficients;
import org.jspecify.annotations.Nullable;

/** A stretch of a segment with nothing attached inside it: uniform, or a slice of a taper that changes but little. */
final class Piece {
    /** Its left end, in m from the member's. */
    final double start;

    final double length;
    final boolean bends;

    /** At its two ends. */
    final Coefficients left;

    final Coefficients right;

    /** The coefficients in between; null if it is uniform. */
    final @Nullable Slice slice;

    Piece(double start, double length, boolean bends, Coefficients left, Coefficients right, @Nullable Slice slice) {
        this.start = start;
        this.length = length;
        this.bends = bends;
        this.left = left;
        this.right = right;
        this.slice = slice;
    }

    /** The size of the state: (w, ψ, M, V) for a beam and (u, N) for the others. */
    int order() {
        return bends ? 4 : 2;
    }

    /** Whether the other piece has the same transfer matrix. */
    @SuppressWarnings("ReferenceEquality") // pieces of one segment share their coefficients
    boolean isLike(Piece other) {
        return length == other.length && left == other.left && slice == null && other.slice == null;
    }

    boolean hasInertia() {
        return left.mass() > 0 || left.rotaryInertia() > 0;
    }

    /** This piece with its axial force multiplied. */
    Piece loadedBy(double factor) {
        return new Piece(start, length, bends, loaded(left, factor), loaded(right, factor), slice);
    }

    /** A bound on |s| for every solution e^(sx), in 1/m. */
    double wavenumber(double lambda) {
        double atLeft = Exponents.largest(left, bends, lambda);
        return slice == null ? atLeft : Math.max(atLeft, Exponents.largest(right, bends, lambda));
    }

    /** Into how many equal steps it must be cut for each to be short. */
    int steps(double lambda) {
        double steps = Math.ceil(wavenumber(lambda) * length / PowerSeries.LONGEST_STEP);
        if (!(steps <= PowerSeries.MOST_STEPS)) {
            throw ModalSolver.outOfRange();
        }
        return Math.max(1, (int) steps);
    }

    private static Coefficients loaded(Coefficients c, double factor) {
        return new Coefficients(
                c.stiffness(),
                c.mass(),
                c.rotaryInertia(),
                c.shearStiffness(),
                factor * c.axialForce(),
                c.foundation());
    }
}
