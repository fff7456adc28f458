package org.antinode.tuning;

import java.util.ArrayList;
import java.util.List;
import org.antinode.input.InputError;
import org.antinode.input.Warning;
import org.antinode.model.Material;
import org.antinode.units.Decimal;

/** The strings of one instrument, solved. */
public final class StringSet {
    private final Scale scale;
    private final List<TunedString> strings;

    /** Takes at least one string. */
    public StringSet(Scale scale, List<TunedString> strings) {
        if (strings.isEmpty()) {
            throw new InputError("strings", "A set needs a string. Give at least one.");
        }
        this.scale = scale;
        this.strings = List.copyOf(strings);
    }

    public Scale scale() {
        return scale;
    }

    public List<TunedString> strings() {
        return strings;
    }

    /** In N. */
    public double totalTension() {
        double total = 0;
        for (TunedString string : strings) {
            total += string.tension();
        }
        return total;
    }

    /** The index of the string whose pitch is the fewest cents from a frequency in Hz. */
    public int nearest(double hz) {
        int best = 0;
        for (int i = 1; i < strings.size(); i++) {
            double distance = Math.abs(Scale.cents(hz, strings.get(i).frequency()));
            best = distance < Math.abs(Scale.cents(hz, strings.get(best).frequency())) ? i : best;
        }
        return best;
    }

    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        for (int i = 0; i < strings.size(); i++) {
            TunedString string = strings.get(i);
            String name = "The " + string.note().label() + " string";
            double load = string.load().orElse(0);
            if (load >= Material.NEAR_BREAKING) {
                warnings.add(new Warning(
                        "strings[" + i + "]",
                        name + " is at " + Decimal.brief(100 * load, 3) + " % of its strength, and "
                                + (load >= 1 ? "would break" : "is near breaking")
                                + ". Lower its pitch, shorten it, or use a stronger material."));
            }
            if (string.coreOutweighsString()) {
                warnings.add(new Warning(
                        "strings[" + i + "]",
                        name + " is lighter than its core alone would be. Check the core and its material."));
            }
        }
        return warnings;
    }
}
