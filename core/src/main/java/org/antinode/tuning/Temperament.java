package org.antinode.tuning;

/** How the notes are spaced. */
public enum Temperament {
    /** Twelve equal semitones to the octave. */
    EQUAL,
    /** Pure fifths, of 3:2, up and down from A. */
    PYTHAGOREAN
}
