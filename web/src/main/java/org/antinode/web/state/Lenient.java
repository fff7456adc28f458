package org.antinode.web.state;

import org.antinode.format.Values;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.model.Check;
import org.antinode.units.Dimension;
import org.jspecify.annotations.Nullable;

/** Reads values that may be half typed, where a fallback will do. */
public final class Lenient {
    private Lenient() {}

    /** The value in SI if it is readable and above zero, else {@code fallback}. */
    public static double quantity(@Nullable Json value, Dimension dimension, double fallback) {
        try {
            return value == null ? fallback : Check.positive("", Values.quantity(value, dimension));
        } catch (InputError fault) {
            return fallback;
        }
    }
}
