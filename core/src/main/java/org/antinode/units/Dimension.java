package org.antinode.units;

/** What a field measures. It decides which units fit, and whether a pound is a mass or a force. */
public enum Dimension {
    NUMBER("a plain number", "", 0, 0, 0),
    LENGTH("a length", "mm, m or in", 0, 1, 0),
    AREA("an area", "mm² or in²", 0, 2, 0),
    SECOND_MOMENT("a second moment of area", "mm⁴ or in⁴", 0, 4, 0),
    MASS("a mass", "g, kg or lbm", 1, 0, 0),
    MASS_PER_LENGTH("a mass per length", "kg/m or lbm/ft", 1, -1, 0),
    DENSITY("a density", "kg/m³ or lbm/in³", 1, -3, 0),
    INERTIA("a moment of inertia", "kg·m² or lbm·in²", 1, 2, 0),
    INERTIA_PER_LENGTH("a moment of inertia per length", "kg·m or lbm·in", 1, 1, 0),
    FORCE("a force", "N, kgf or lbf", 1, 1, -2),
    STRESS("a stress or modulus", "MPa, GPa or psi", 1, -1, -2),
    STIFFNESS("a stiffness", "N/m or lbf/in", 1, 0, -2),
    ROTATIONAL_STIFFNESS("a rotational stiffness", "N·m/rad or lbf·in/rad", 1, 2, -2),
    RIGIDITY("a bending or torsional rigidity", "N·m² or lbf·in²", 1, 3, -2),
    FREQUENCY("a frequency", "Hz, rpm or rad/s", 0, 0, -1),
    BEDDING("a stiffness per length", "N/m² or lbf/in²", 1, -1, -2),
    ROTATIONAL_BEDDING("a rotational stiffness per length", "N/rad or lbf/rad", 1, 1, -2),
    RATIO("a ratio", "%", 0, 0, 0),
    TIME("a time", "s or ms", 0, 0, 1),
    ANGLE("an angle", "rad or deg", 0, 0, 0),
    TORQUE("a torque", "N·m or lbf·in", 1, 2, -2),
    FORCE_PER_LENGTH("a force per length", "N/m or lbf/ft", 1, 0, -2),
    ACCELERATION("an acceleration", "m/s² or g", 0, 1, -2),
    ANGULAR_ACCELERATION("an angular acceleration", "rad/s²", 0, 0, -2);

    private final String noun;
    private final String usualUnits;
    private final int mass;
    private final int length;
    private final int time;

    Dimension(String noun, String usualUnits, int mass, int length, int time) {
        this.noun = noun;
        this.usualUnits = usualUnits;
        this.mass = mass;
        this.length = length;
        this.time = time;
    }

    /** Whether {@code unit} measures this. An angle may be named only where one belongs. */
    boolean fits(Unit unit) {
        int angle =
                switch (this) {
                    case ROTATIONAL_STIFFNESS, ROTATIONAL_BEDDING -> -1;
                    case FREQUENCY, ANGLE, ANGULAR_ACCELERATION -> 1;
                    default -> 0;
                };
        return unit.mass() == mass
                && unit.length() == length
                && unit.time() == time
                && (unit.angle() == 0 || unit.angle() == angle);
    }

    /** A unit that fits, as a multiple of the SI unit. A frequency counts turns, not radians. */
    Unit inSi(Unit unit) {
        return this == FREQUENCY && unit.angle() == 1 ? unit.scaled(1 / (2 * Math.PI), 0) : unit;
    }

    /** The sentence that tells a user what belongs in a field of this dimension. */
    String advice() {
        return "Give " + noun + (usualUnits.isEmpty() ? "" : ", for example in " + usualUnits) + ".";
    }
}
