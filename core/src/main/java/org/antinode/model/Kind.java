package org.antinode.model;

import java.util.List;

/** How a member deforms. */
public enum Kind {
    /** Bends. */
    BEAM("beam"),
    /** Stretches along its length. */
    BAR("bar"),
    /** Twists. Its displacement is an angle, its force a torque and its mass a polar inertia. */
    SHAFT("shaft"),
    /** Moves sideways under tension, with no bending stiffness. */
    STRING("string");

    private final String word;

    Kind(String word) {
        this.word = word;
    }

    /** Its name in documents and messages. */
    public String word() {
        return word;
    }

    /** The ends that a member of this kind can have. */
    public List<End> ends() {
        return this == BEAM ? List.of(End.values()) : List.of(End.FIXED, End.FREE);
    }
}
