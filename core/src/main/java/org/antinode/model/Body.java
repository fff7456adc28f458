package org.antinode.model;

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
}
