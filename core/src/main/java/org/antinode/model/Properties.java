package org.antinode.model;

import java.util.OptionalDouble;
import org.antinode.input.InputError;

/** A segment's stiffness and mass given directly, for one kind of member. The mass may be zero. */
public final class Properties implements Body {
    private final Kind kind;
    private final double stiffness;
    private final double massPerLength;

    private final OptionalDouble rotaryInertia;
    private final OptionalDouble shearStiffness;

    private Properties(Kind kind, double stiffness, double massPerLength) {
        this(kind, stiffness, massPerLength, OptionalDouble.empty(), OptionalDouble.empty());
    }

    private Properties(
            Kind kind,
            double stiffness,
            double massPerLength,
            OptionalDouble rotaryInertia,
            OptionalDouble shearStiffness) {
        this.rotaryInertia = rotaryInertia;
        this.shearStiffness = shearStiffness;
        this.kind = kind;
        this.stiffness = stiffness;
        this.massPerLength = Check.notNegative(kind == Kind.SHAFT ? "rhoIp" : "massPerLength", massPerLength);
    }

    /** EI in N·m², and kg/m. */
    public static Properties beam(double bendingStiffness, double massPerLength) {
        return new Properties(Kind.BEAM, Check.positive("EI", bendingStiffness), massPerLength);
    }

    /** EA in N, and kg/m. */
    public static Properties bar(double axialStiffness, double massPerLength) {
        return new Properties(Kind.BAR, Check.positive("EA", axialStiffness), massPerLength);
    }

    /** GJ in N·m², and ρIp in kg·m. */
    public static Properties shaft(double torsionalStiffness, double inertiaPerLength) {
        return new Properties(Kind.SHAFT, Check.positive("GJ", torsionalStiffness), inertiaPerLength);
    }

    /** In kg/m. */
    public static Properties string(double massPerLength) {
        return new Properties(Kind.STRING, 0, massPerLength);
    }

    @Override
    public double stiffness(Kind wanted) {
        requireKind(wanted);
        return stiffness;
    }

    @Override
    public double massPerLength(Kind wanted) {
        requireKind(wanted);
        return massPerLength;
    }

    /** A copy with ρI in kg·m, zero or more, for Rayleigh's and Timoshenko's theories. */
    public Properties withRotaryInertia(double value) {
        return new Properties(
                kind, stiffness, massPerLength, OptionalDouble.of(Check.notNegative("rhoI", value)), shearStiffness);
    }

    /** A copy with kGA in N, above zero, for Timoshenko's theory. */
    public Properties withShearStiffness(double value) {
        return new Properties(
                kind, stiffness, massPerLength, rotaryInertia, OptionalDouble.of(Check.positive("kGA", value)));
    }

    @Override
    public double rotaryInertia() {
        return Check.given("properties.rhoI", rotaryInertia, "the rotary inertia per length rhoI");
    }

    @Override
    public double shearStiffness(OptionalDouble coefficient) {
        if (coefficient.isPresent()) {
            throw new InputError("shearCoefficient", "The given kGA already includes this. Remove it.");
        }
        return Check.given("properties.kGA", shearStiffness, "the shear stiffness kGA");
    }

    private void requireKind(Kind wanted) {
        if (wanted != kind) {
            throw new InputError("properties", "These describe a " + kind.word() + ". Give a " + wanted.word() + "'s.");
        }
    }
}
