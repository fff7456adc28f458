package org.antinode.tuning;

import java.util.ArrayList;
import java.util.List;
import org.antinode.input.InputError;
import org.antinode.model.Check;
import org.antinode.model.Material;
import org.antinode.units.Decimal;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one string: three of its pitch, length, tension and mass, or all four. Fill it in, then call {@link
 * #solve}. Values are in SI and above zero; errors have the paths of the tuning format.
 */
public final class StringSpec {
    /** How far the pitch may be from what the other three give, when all four are stated. */
    private static final double AGREEMENT = 0.005;

    // Zero stands for a value that was not given.
    private @Nullable Note note;
    private double frequency;
    private double length;
    private double tension;
    private double massPerLength;
    private double ratedMass;
    private double diameter;
    private double core;
    private Material material = Material.ofDensity(0);

    /** Sets the pitch by name. */
    public StringSpec note(Note pitch) {
        note = pitch;
        return this;
    }

    /** Sets the pitch, in Hz. */
    public StringSpec frequency(double hz) {
        frequency = Check.positive("frequency", hz);
        return this;
    }

    /** Sets the vibrating length, in m. */
    public StringSpec length(double metres) {
        length = Check.positive("length", metres);
        return this;
    }

    /** Sets the tension, in N. */
    public StringSpec tension(double newtons) {
        tension = Check.positive("tension", newtons);
        return this;
    }

    /** Sets the mass, in kg/m. It takes precedence over a rating and a diameter. */
    public StringSpec massPerLength(double mass) {
        massPerLength = Check.positive("massPerLength", mass);
        return this;
    }

    /** Sets the mass by a maker's figure: the tension in N at a note, with A4 at 440 Hz, and a length in m. */
    public StringSpec rated(double newtons, Note pitch, double metres) {
        double speed = 2 * Check.positive("rated.length", metres) * Scale.CONCERT.frequency(pitch);
        ratedMass = Check.positive("rated.tension", newtons) / (speed * speed);
        return this;
    }

    /** Sets the outer diameter, in m. With the material's density it gives the mass, if nothing else does. */
    public StringSpec diameter(double metres) {
        diameter = Check.positive("diameter", metres);
        return this;
    }

    /** Sets the diameter that bears the load in a wound string, in m. */
    public StringSpec core(double metres) {
        core = Check.positive("core", metres);
        return this;
    }

    /** Sets the material of a plain string, or of a wound one's core. */
    public StringSpec material(Material of) {
        material = of;
        return this;
    }

    /**
     * Finds the unknown, from f = √(T/μ) / 2L.
     *
     * @throws InputError if more than one is unknown, or none is and they disagree
     */
    public TunedString solve(Scale scale) {
        if (core > diameter && diameter > 0) {
            throw new InputError("core", "The core is thicker than the string. Give at most the diameter.");
        }
        double hz = pitch(scale);
        double mass =
                massPerLength > 0 ? massPerLength : ratedMass > 0 ? ratedMass : material.density() * area(diameter);
        requireThree(hz, mass);
        double solvedLength = length > 0 ? length : Math.sqrt(tension / mass) / (2 * hz);
        double speed = hz > 0 ? 2 * solvedLength * hz : Math.sqrt(tension / mass);
        double solvedMass = mass > 0 ? mass : tension / (speed * speed);
        double solvedTension = tension > 0 ? tension : mass * speed * speed;
        double solvedHz = Math.sqrt(solvedTension / solvedMass) / (2 * solvedLength);
        if (hz > 0 && !(Math.abs(solvedHz / hz - 1) <= AGREEMENT)) {
            throw new InputError(
                    "",
                    "This tension, length and mass give " + Decimal.brief(solvedHz, 5) + " Hz, not "
                            + Decimal.brief(hz, 5) + " Hz. Leave out the one to be found.");
        }
        solvedHz = hz > 0 ? hz : solvedHz;
        for (double value : new double[] {solvedHz, solvedLength, solvedTension, solvedMass}) {
            Check.finite("", value);
        }
        boolean plain = diameter == 0 && core == 0 && material.density() > 0;
        double outer = plain ? Math.sqrt(solvedMass / material.density() / area(1)) : diameter;
        Note name = note != null ? note : scale.nearest(solvedHz);
        return new TunedString(
                name,
                Scale.cents(solvedHz, scale.frequency(name)),
                solvedHz,
                solvedLength,
                solvedTension,
                solvedMass,
                new TunedString.Make(outer, core > 0 ? core : outer, material));
    }

    static double area(double diameter) {
        return Math.PI / 4 * diameter * diameter;
    }

    private double pitch(Scale scale) {
        double named = note == null ? 0 : scale.frequency(note);
        if (named > 0 && frequency > 0 && Math.abs(frequency / named - 1) > AGREEMENT) {
            throw new InputError(
                    "frequency", "The note is at " + Decimal.brief(named, 5) + " Hz. Give the note or the frequency.");
        }
        return frequency > 0 ? frequency : named;
    }

    private void requireThree(double hz, double mass) {
        List<String> missing = new ArrayList<>();
        String[] names = {
            "pitch", "length", "tension", diameter > 0 ? "mass (a diameter needs a material's density)" : "mass"
        };
        double[] values = {hz, length, tension, mass};
        for (int i = 0; i < values.length; i++) {
            if (values[i] == 0) {
                missing.add(names[i]);
            }
        }
        if (missing.size() > 1) {
            throw new InputError(
                    "",
                    "This string lacks its " + String.join(" and its ", missing)
                            + ". Give three of pitch, length, tension and mass.");
        }
    }
}
