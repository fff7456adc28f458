package org.antinode.format;

import org.antinode.input.InputError;
import org.antinode.input.Words;
import org.antinode.json.Json;
import org.antinode.model.Axis;
import org.antinode.units.Dimension;
import org.antinode.units.Quantity;

/** Reads the single values of a document. Errors have an empty path, for the caller to place. */
public final class Values {
    private Values() {}

    /** A JSON number, which is SI, or text with its unit. */
    public static double quantity(Json value, Dimension dimension) {
        if (value instanceof Json.Text text) {
            return Quantity.parse(text.value(), dimension);
        }
        if (value instanceof Json.Num number && Double.isFinite(number.value())) {
            return number.value();
        }
        throw new InputError("", "This is not a finite number. Give one in SI units, or text with its unit.");
    }

    /** A distance from the left end, "left", "right" or a percentage; whether it is on the member is not checked. */
    public static double position(Json value, double length) {
        if (!(value instanceof Json.Text text)) {
            return quantity(value, Dimension.LENGTH);
        }
        String word = Words.fold(text.value());
        if (word.equals("left") || word.equals("leftend")) {
            return 0;
        }
        if (word.equals("right") || word.equals("rightend")) {
            return length;
        }
        if (word.endsWith("%")) {
            return quantity(value, Dimension.RATIO) * length;
        }
        if (!word.isEmpty() && word.charAt(0) >= 'a' && word.charAt(0) <= 'z') {
            throw new InputError(
                    "",
                    "Unknown position " + Words.quote(text.value()) + ". Use left, right, a distance or a percentage.");
        }
        return quantity(value, Dimension.LENGTH);
    }

    static double position(Json value, Axis axis, String path) {
        try {
            return axis.onMember("", position(value, axis.length()));
        } catch (InputError error) {
            throw error.under(path);
        }
    }
}
