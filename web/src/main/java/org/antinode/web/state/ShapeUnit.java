package org.antinode.web.state;

import org.antinode.input.Words;
import org.antinode.modal.Field;
import org.antinode.model.Kind;
import org.antinode.units.Dimension;
import org.antinode.units.Quantity;

/**
 * The name, unit and size of a field of a shape, as the view asks for it.
 *
 * @param symbol empty for a pure number
 * @param factor turns the engine's mass-normalised value into the one shown
 */
public record ShapeUnit(String name, String symbol, double factor) {
    /** For the view's field of one mode. */
    public static ShapeUnit of(Solution solution, ModeRow mode, View view) {
        Kind kind = solution.member().kind();
        Field field = view.field(kind);
        boolean si = view.units() == UnitSystem.SI;
        boolean shaft = kind == Kind.SHAFT;
        String length = si ? "m" : "in";
        String force = si ? "N" : "lbf";
        double metres = Quantity.sizeOf(length, Dimension.LENGTH);
        double newtons = Quantity.sizeOf(force, Dimension.FORCE);
        // Each is per unit of displacement, which is a pure number in a shape.
        ShapeUnit plain =
                switch (field) {
                    case DISPLACEMENT -> new ShapeUnit("", "", 1);
                    case SLOPE -> new ShapeUnit("", "1/" + length, metres);
                    case MOMENT -> new ShapeUnit("", force + "·" + length + "/" + length, 1 / newtons);
                    case SHEAR, FORCE ->
                        shaft
                                ? new ShapeUnit("", force + "·" + length + "/rad", 1 / (newtons * metres))
                                : new ShapeUnit("", force + "/" + length, metres / newtons);
                };
        String name = nameOf(field, kind);
        if (view.scaling() != Scaling.MASS) {
            double size = view.scaling() == Scaling.PEAK ? 1 / mode.peak() : Math.sqrt(solution.totalMass());
            return new ShapeUnit(name, plain.symbol, plain.factor * size);
        }
        String root = si ? (shaft ? "√(kg·m²)" : "√kg") : (shaft ? "√(lbf·in·s²)" : "√(lbf·s²/in)");
        return new ShapeUnit(
                name,
                plain.symbol.isEmpty() ? "1/" + root : plain.symbol + " per " + root,
                plain.factor * Math.sqrt(shaft ? newtons * metres : newtons / metres));
    }

    /** What a field is called on a kind of member. */
    public static String nameOf(Field field, Kind kind) {
        if (kind == Kind.SHAFT) {
            return field == Field.FORCE ? "Torque" : "Twist";
        }
        return Words.capitalized(field.word());
    }

    /** The name with the unit in brackets. */
    public String heading() {
        return symbol.isEmpty() ? name : name + " (" + symbol + ")";
    }
}
