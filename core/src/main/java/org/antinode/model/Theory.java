package org.antinode.model;

/** What a beam's equations take into account. */
public enum Theory {
    /** Bending alone: right for slender beams and long waves. */
    EULER_BERNOULLI("euler-bernoulli"),
    /** With the rotary inertia of the sections. */
    RAYLEIGH("rayleigh"),
    /** With rotary inertia and shear deformation. */
    TIMOSHENKO("timoshenko");

    private final String word;

    Theory(String word) {
        this.word = word;
    }

    /** Its name in documents. */
    public String word() {
        return word;
    }
}
