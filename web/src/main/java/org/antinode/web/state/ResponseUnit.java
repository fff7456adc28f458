package org.antinode.web.state;

import org.antinode.input.Words;
import org.antinode.model.Kind;
import org.antinode.units.Decimal;
import org.antinode.units.Dimension;

/**
 * The name and unit of a quantity of a response.
 *
 * @param size the unit's value in SI
 */
public record ResponseUnit(String name, String symbol, double size) {
    /** The word for transmissibility, beside those of the engine's outputs. */
    public static final String TRANSMISSIBILITY = "transmissibility";

    /** The unit that suits the output with this word, when its peak in SI is as given. */
    public static ResponseUnit of(String word, Kind kind, UnitSystem units, double peak) {
        boolean shaft = kind == Kind.SHAFT;
        String name = nameOf(word, kind);
        if (word.equals(TRANSMISSIBILITY)) {
            return new ResponseUnit(name, "", 1);
        }
        if (word.equals("velocity")) {
            ShownUnit length = units.unitFor(Dimension.LENGTH, peak >= 1 && units == UnitSystem.SI ? 10 : 0);
            return shaft
                    ? new ResponseUnit(name, "rad/s", 1)
                    : new ResponseUnit(name, length.symbol() + "/s", length.size());
        }
        ShownUnit unit = units.unitFor(
                switch (word) {
                    case "displacement" -> Cases.heightOf(kind);
                    case "acceleration" -> shaft ? Dimension.ANGULAR_ACCELERATION : Dimension.ACCELERATION;
                    case "moment" -> Dimension.TORQUE;
                    case "stress" -> Dimension.STRESS;
                    default -> shaft ? Dimension.TORQUE : Dimension.FORCE;
                },
                peak);
        return new ResponseUnit(name, unit.symbol(), unit.size());
    }

    public static String nameOf(String word, Kind kind) {
        return kind == Kind.SHAFT && word.equals("displacement")
                ? "Twist"
                : kind == Kind.SHAFT && word.equals("force") ? "Torque" : Words.capitalized(word);
    }

    /** The name with the unit in brackets. */
    public String heading() {
        return symbol.isEmpty() ? name : name + " (" + symbol + ")";
    }

    /** A value in SI with this unit, at so many figures. */
    public String format(double value, int figures) {
        return (Decimal.significant(value / size, figures) + " " + symbol).trim();
    }
}
