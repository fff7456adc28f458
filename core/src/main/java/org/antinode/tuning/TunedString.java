package org.antinode.tuning;

import java.util.OptionalDouble;
import org.antinode.model.Material;

/** A string with its pitch, length, tension and mass all known, and what follows as far as its make is known. */
public final class TunedString {
    /** The outer and the load-bearing diameter, each zero if unknown. */
    record Make(double diameter, double core, Material material) {}

    private final Note note;
    private final double cents;
    private final double frequency;
    private final double length;
    private final double tension;
    private final double massPerLength;
    private final Make make;

    TunedString(
            Note note, double cents, double frequency, double length, double tension, double massPerLength, Make make) {
        this.note = note;
        this.cents = cents;
        this.frequency = frequency;
        this.length = length;
        this.tension = tension;
        this.massPerLength = massPerLength;
        this.make = make;
    }

    /** As given, or else the nearest. */
    public Note note() {
        return note;
    }

    /** How far the pitch is above {@link #note()}. */
    public double cents() {
        return cents;
    }

    /** That of the ideal string, with no bending stiffness, in Hz. */
    public double frequency() {
        return frequency;
    }

    /** In m. */
    public double length() {
        return length;
    }

    /** In N. */
    public double tension() {
        return tension;
    }

    /** In kg/m. */
    public double massPerLength() {
        return massPerLength;
    }

    /** In m: as given, or that of a plain string of this mass and material. */
    public OptionalDouble diameter() {
        return known(make.diameter);
    }

    /** Whether its whole diameter bears the load. */
    public boolean isPlain() {
        return make.diameter > 0 && make.core == make.diameter;
    }

    /** In the load-bearing diameter, in Pa. */
    public OptionalDouble stress() {
        return known(tension / StringSpec.area(make.core));
    }

    public OptionalDouble strain() {
        return known(stress().orElse(0) / modulus());
    }

    /** The elastic stretch of the vibrating length, in m. */
    public OptionalDouble stretch() {
        return known(strain().orElse(0) * length);
    }

    /** Stress over strength. A steel string of the library counts as music wire, which is stronger when thinner. */
    public OptionalDouble load() {
        double strength = MusicWire.is(make.material)
                ? MusicWire.strength(make.core)
                : make.material.strength().orElse(0);
        return known(stress().orElse(0) / strength);
    }

    /** B = π³Ed⁴/(64TL²), for the load-bearing diameter d. */
    public OptionalDouble inharmonicity() {
        return known(Math.pow(Math.PI, 3) * modulus() * Math.pow(make.core, 4) / (64 * tension * length * length));
    }

    /** The frequency of a partial, numbered from 1, in Hz: n f √(1 + Bn²), with B zero where it is unknown. */
    public double partial(int number) {
        return number * frequency * Math.sqrt(1 + inharmonicity().orElse(0) * number * number);
    }

    /** The distance from the nut, in m, at which stopping the string multiplies its pitch by {@code ratio}. */
    public double stopFor(double ratio) {
        return length * (1 - 1 / ratio);
    }

    /** What to add to the tension, in N, to bring this string to its pitch when it sounds at {@code hz}. */
    public double tensionToMend(double hz) {
        return tension * (1 - (hz / frequency) * (hz / frequency));
    }

    boolean coreOutweighsString() {
        return make.material.density() * StringSpec.area(make.core) > 1.05 * massPerLength;
    }

    private double modulus() {
        return make.material.youngsModulus().orElse(0);
    }

    /** What depends on a missing value comes out as zero, infinite or NaN. */
    private static OptionalDouble known(double value) {
        return value > 0 && Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
