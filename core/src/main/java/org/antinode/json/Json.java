package org.antinode.json;

import java.util.Arrays;
import java.util.List;
import org.antinode.input.InputError;
import org.antinode.input.Words;
import org.jspecify.annotations.Nullable;

/** An immutable JSON value. Its {@code toString} is its compact JSON text. */
public sealed interface Json permits Json.Text, Json.Num, Json.Literal, Json.Numbers, JsonArray, JsonObject {
    /** A string. */
    record Text(String value) implements Json {
        @Override
        public String toString() {
            return JsonWriter.write(this);
        }
    }

    /** A number. It may be infinite or NaN when a program supplied it, so readers must check. */
    record Num(double value) implements Json {
        @Override
        public String toString() {
            return JsonWriter.write(this);
        }
    }

    /** JSON's three keywords. */
    enum Literal implements Json {
        TRUE,
        FALSE,
        NULL;

        @Override
        public String toString() {
            return Words.lower(name());
        }
    }

    /** A long list of numbers, packed. Nobody may change the array once it is in here. */
    final class Numbers implements Json {
        private final double[] values;

        /** Kept, since a long list is slow to write and a document is written at every change. */
        private @Nullable String text;

        public Numbers(double[] values) {
            this.values = values;
        }

        /** Packs a list. */
        public static Numbers of(List<Double> list) {
            double[] values = new double[list.size()];
            Arrays.setAll(values, list::get);
            return new Numbers(values);
        }

        /** The numbers themselves, not a copy. */
        public double[] values() {
            return values;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Numbers numbers && (this == other || Arrays.equals(values, numbers.values));
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(values);
        }

        @Override
        public String toString() {
            if (text == null) {
                text = JsonWriter.write(values);
            }
            return text;
        }
    }

    /**
     * Parses JSON text, which may start with a byte-order mark.
     *
     * @throws InputError with the line and column of the fault
     */
    static Json parse(String text) {
        return JsonParser.parse(text);
    }
}
