package org.antinode.modal;

import java.util.Arrays;

/**
 * All that is attached at one point, summed. What acts on the slope acts to the left of a hinge. It is filled in while
 * a {@link Layout} is made, and not changed afterwards.
 */
final class Joint {
    private static final Absorber[] NONE = {};

    final double x;
    boolean held;
    boolean slopeHeld;
    boolean hinge;
    double mass;
    double inertia;
    double spring;
    double rotationalSpring;
    Absorber[] absorbers = NONE;

    Joint(double x) {
        this.x = x;
    }

    void hang(Absorber absorber) {
        absorbers = Arrays.copyOf(absorbers, absorbers.length + 1);
        absorbers[absorbers.length - 1] = absorber;
    }

    /** Removes the absorbers, and returns them. */
    Absorber[] unhang() {
        Absorber[] removed = absorbers;
        absorbers = NONE;
        return removed;
    }
}
