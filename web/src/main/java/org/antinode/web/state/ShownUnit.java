package org.antinode.web.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antinode.json.Json;
import org.antinode.units.Decimal;
import org.antinode.units.Dimension;
import org.antinode.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A unit that the page shows values in.
 *
 * @param size its value in SI
 * @param from the smallest value in SI for which it is preferred to the next smaller unit; infinite for one that is shown only where the user wrote it
 * @param isUsual whether an empty field shows it
 */
public record ShownUnit(String symbol, double size, double from, boolean isUsual) {
    private static final Map<Dimension, List<ShownUnit>> SI = new HashMap<>();
    private static final Map<Dimension, List<ShownUnit>> US = new HashMap<>();

    /** A dimension's units in a system, ascending. */
    static List<ShownUnit> choices(UnitSystem system, Dimension dimension) {
        return system == UnitSystem.SI
                ? SI.computeIfAbsent(dimension, ShownUnit::metric)
                : US.computeIfAbsent(dimension, ShownUnit::customary);
    }

    private static List<ShownUnit> metric(Dimension d) {
        return switch (d) {
            case NUMBER -> List.of(usual(d, "", 0));
            case FREQUENCY -> List.of(usual(d, "Hz", 0), unit(d, "rpm", Double.POSITIVE_INFINITY));
            case RATIO -> List.of(usual(d, "%", 0));
            case TIME -> List.of(unit(d, "µs", 0), usual(d, "ms", 0.1), unit(d, "s", 1));
            case ANGLE -> List.of(usual(d, "deg", 0), unit(d, "rad", Double.POSITIVE_INFINITY));
            case ANGULAR_ACCELERATION -> List.of(usual(d, "rad/s²", 0));
            case BEDDING -> List.of(unit(d, "N/m²", 0), usual(d, "kN/m²", 1), unit(d, "MN/m²", 1));
            case ROTATIONAL_BEDDING -> List.of(usual(d, "N/rad", 0));
            case TORQUE -> List.of(usual(d, "N·m", 0), unit(d, "kN·m", 10));
            case FORCE_PER_LENGTH -> List.of(usual(d, "N/m", 0), unit(d, "kN/m", 10));
            case ACCELERATION -> List.of(usual(d, "m/s²", 0), unit(d, "g", Double.POSITIVE_INFINITY));
            case LENGTH -> List.of(unit(d, "nm", 0), unit(d, "µm", 1), usual(d, "mm", 0.05), unit(d, "m", 10));
            case AREA -> List.of(usual(d, "mm²", 0), unit(d, "m²", 0.1));
            case SECOND_MOMENT -> List.of(unit(d, "mm⁴", 0), usual(d, "cm⁴", 10), unit(d, "m⁴", 0.01));
            case MASS -> List.of(unit(d, "mg", 0), unit(d, "g", 0.1), usual(d, "kg", 1), unit(d, "t", 10));
            case MASS_PER_LENGTH -> List.of(unit(d, "g/m", 0), usual(d, "kg/m", 0.1));
            case DENSITY -> List.of(usual(d, "kg/m³", 0));
            case INERTIA -> List.of(unit(d, "g·cm²", 0), usual(d, "kg·m²", 1e-4));
            case INERTIA_PER_LENGTH -> List.of(usual(d, "kg·m", 0));
            case FORCE ->
                List.of(
                        usual(d, "N", 0),
                        unit(d, "kgf", Double.POSITIVE_INFINITY),
                        unit(d, "kN", 10),
                        unit(d, "MN", 10));
            case STRESS -> List.of(unit(d, "kPa", 0), unit(d, "MPa", 1), usual(d, "GPa", 2.5));
            case STIFFNESS -> List.of(usual(d, "N/m", 0), unit(d, "kN/m", 1), unit(d, "MN/m", 1));
            case ROTATIONAL_STIFFNESS -> List.of(usual(d, "N·m/rad", 0), unit(d, "kN·m/rad", 10));
            case RIGIDITY -> List.of(usual(d, "N·m²", 0), unit(d, "kN·m²", 10), unit(d, "MN·m²", 10));
        };
    }

    private static List<ShownUnit> customary(Dimension d) {
        return switch (d) {
            case NUMBER -> List.of(usual(d, "", 0));
            case FREQUENCY, RATIO, TIME, ANGLE, ANGULAR_ACCELERATION -> metric(d);
            case BEDDING -> List.of(usual(d, "lbf/in²", 0));
            case ROTATIONAL_BEDDING -> List.of(usual(d, "lbf/rad", 0));
            case TORQUE -> List.of(usual(d, "lbf·in", 0));
            case FORCE_PER_LENGTH -> List.of(usual(d, "lbf/in", 0));
            case ACCELERATION -> List.of(usual(d, "g", 0));
            case LENGTH -> List.of(usual(d, "in", 0), unit(d, "ft", 40));
            case AREA -> List.of(usual(d, "in²", 0));
            case SECOND_MOMENT -> List.of(usual(d, "in⁴", 0));
            case MASS -> List.of(unit(d, "oz", 0), usual(d, "lbm", 0.1));
            case MASS_PER_LENGTH -> List.of(unit(d, "lbm/in", 0), usual(d, "lbm/ft", 0.01));
            case DENSITY -> List.of(usual(d, "lbm/in³", 0));
            case INERTIA -> List.of(usual(d, "lbm·in²", 0));
            case INERTIA_PER_LENGTH -> List.of(usual(d, "lbm·in", 0));
            case FORCE -> List.of(usual(d, "lbf", 0), unit(d, "kip", 10));
            case STRESS -> List.of(unit(d, "psi", 0), usual(d, "ksi", 1));
            case STIFFNESS -> List.of(usual(d, "lbf/in", 0));
            case ROTATIONAL_STIFFNESS -> List.of(usual(d, "lbf·in/rad", 0));
            case RIGIDITY -> List.of(usual(d, "lbf·in²", 0));
        };
    }

    private static ShownUnit unit(Dimension dimension, String symbol, double fromCount) {
        double size = Quantity.sizeOf(symbol, dimension);
        return new ShownUnit(symbol, size, fromCount * size, false);
    }

    private static ShownUnit usual(Dimension dimension, String symbol, double fromCount) {
        ShownUnit unit = unit(dimension, symbol, fromCount);
        return new ShownUnit(symbol, unit.size, unit.from, true);
    }

    /** Whether a document's value is written in this unit. */
    public boolean ends(@Nullable Json written) {
        return written instanceof Json.Text text
                && text.value().endsWith(symbol)
                && Quantity.isBareNumber(text.value().substring(0, text.value().length() - symbol.length()));
    }

    /** A value in SI as a number of this unit, at no more than so many figures. */
    public String number(double value, int figures) {
        return Decimal.brief(value / size, figures);
    }

    /** The same with the unit's symbol, as a document can hold it. */
    public String format(double value, int figures) {
        return attach(number(value, figures));
    }

    /** A typed number with this unit's symbol. */
    public String attach(String number) {
        return symbol.isEmpty() ? number : number + " " + symbol;
    }
}
