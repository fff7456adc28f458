package org.antinode.equation;

import org.antinode.model.Kind;

/**
 * The letters for one kind of member.
 *
 * @param motion the displacement in time
 * @param shape its mode shape
 * @param lump a lumped inertia
 */
record Symbols(
        String motion,
        String shape,
        String stiffness,
        Measure stiffnessMeasure,
        String mass,
        Measure massMeasure,
        String lump,
        Measure lumpMeasure,
        Measure springMeasure) {
    static Symbols of(Kind kind) {
        return switch (kind) {
            case BEAM -> moving("w", "W", "EI", Measure.RIGIDITY);
            case BAR -> moving("u", "U", "EA", Measure.FORCE);
            case STRING -> moving("w", "W", "T", Measure.FORCE);
            case SHAFT ->
                new Symbols(
                        "θ",
                        "Θ",
                        "GJ",
                        Measure.RIGIDITY,
                        "ρI_p",
                        Measure.INERTIA_PER_LENGTH,
                        "I",
                        Measure.INERTIA,
                        Measure.ROTATIONAL_STIFFNESS);
        };
    }

    private static Symbols moving(String motion, String shape, String stiffness, Measure measure) {
        return new Symbols(
                motion, shape, stiffness, measure, "m", Measure.MASS_PER_LENGTH, "m", Measure.MASS, Measure.STIFFNESS);
    }
}
