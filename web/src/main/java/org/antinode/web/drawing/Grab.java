package org.antinode.web.drawing;

import org.antinode.model.Kind;
import org.antinode.web.browser.Pointer;
import org.jspecify.annotations.Nullable;

/** Turns a pointer on the canvas into a pull on the member. */
final class Grab {
    /** How far from the member's reach a finger may land, in pixels. */
    private static final double SLACK = 26;

    private static final double LEAST_PULL = 4;

    /** The pixels that a bar is pulled along by for the full swing. */
    private static final double ALONG = 60;

    private Subject.@Nullable Plucker plucker;
    private Frame frame = new Frame(1, 1, 1, false);
    private boolean lengthwise;
    private boolean pulling;
    private double startX;
    private double startY;

    /** Returns whether the pointer has taken hold. */
    boolean start(Subject subject, Frame on, Pointer pointer) {
        frame = on;
        startX = pointer.getOffsetX();
        startY = pointer.getOffsetY();
        lengthwise = subject.member().kind() == Kind.BAR;
        pulling = false;
        plucker = pointer.getButton() == 0 && Math.abs(startY - on.axisY()) <= on.amplitude() + SLACK
                ? subject.plucker()
                : null;
        return plucker != null;
    }

    /** Returns whether it has hold of the member. */
    boolean move(Pointer pointer) {
        if (plucker == null) {
            return false;
        }
        double moved = lengthwise ? pointer.getOffsetX() - startX : pointer.getOffsetY() - startY;
        pulling |= Math.abs(moved) >= LEAST_PULL;
        if (pulling) {
            double share = lengthwise ? moved / ALONG : (frame.axisY() - pointer.getOffsetY()) / frame.amplitude();
            plucker.pull(frame.position(startX), Math.max(-1, Math.min(1, share)));
        }
        return true;
    }

    void end() {
        Subject.Plucker held = plucker;
        plucker = null;
        if (held != null && pulling) {
            held.release();
        }
    }
}
