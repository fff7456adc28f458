package org.antinode.modal;

import java.util.List;

/** Pieces that vibrate together, with the joints around them: joint i is at the left end of piece i. */
final class Chain {
    /** Stands for the number of modes of a chain with distributed mass. */
    static final int ENDLESS = Integer.MAX_VALUE;

    final Joint[] joints;
    final Piece[] pieces;

    Chain(List<Joint> joints, List<Piece> pieces) {

        this.joints = joints.toArray(new Joint[0]);
        this.pieces = pieces.toArray(new Piece[0]);
    }

    boolean bends() {
        return pieces[0].bends;
    }

    boolean isTapered() {
        for (Piece piece : pieces) {
            if (piece.slice != null) {
                return true;
            }
        }
        return false;
    }

    /** A new counter of its frequencies. */
    Sweep newSweep() {
        return bends() ? new BeamSweep(this) : new RodSweep(this);
    }

    double start() {
        return joints[0].x;
    }

    double end() {
        return joints[pieces.length].x;
    }

    /** How many modes there are, rigid ones included: without distributed mass, one for each inertia free to move. */
    int freedoms() {
        for (Piece piece : pieces) {
            if (piece.hasInertia()) {
                return ENDLESS;
            }
        }
        int count = 0;
        for (Joint joint : joints) {
            count += joint.absorbers.length;
            count += joint.mass > 0 && !joint.held ? 1 : 0;
            count += joint.inertia > 0 && !joint.slopeHeld ? 1 : 0;
        }
        return count;
    }
}
