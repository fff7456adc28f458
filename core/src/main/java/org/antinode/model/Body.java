package org.antinode.model;

import java.util.OptionalDouble;
import org.antinode.input.InputError;

/** What a segment is made of: a material with a section, or the properties that would follow from them. */
public sealed interface Body permits Solid, Properties {
    /**
     * EI in N·m² for a beam, EA in N for a bar, GJ in N·m² for a shaft. A string has none of its own: zero.
     *
     * @throws InputError if a value that this kind needs is missing
     */
    double stiffness(Kind kind);

    /**
     * The mass per length in kg/m; for a shaft the polar inertia per length in kg·m.
     *
     * @throws InputError if a value that this kind needs is missing
     */
    double massPerLength(Kind kind);

    /** A beam's ρI in kg·m; an {@link InputError} if it is not known. */
    double rotaryInertia();

    /** A beam's kGA in N, with the shear coefficient given or else Cowper's; an {@link InputError} if it is not known. */
    double shearStiffness(OptionalDouble coefficient);
}
