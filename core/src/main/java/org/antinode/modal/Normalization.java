package org.antinode.modal;

/** How the size of a mode shape is chosen. */
public enum Normalization {
    /** The modal mass is 1, counting every inertia. */
    MASS,
    /** The largest displacement anywhere on the member is 1. */
    PEAK
}
