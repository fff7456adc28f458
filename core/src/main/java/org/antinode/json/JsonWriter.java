package org.antinode.json;

import java.util.function.IntConsumer;
import org.antinode.units.Decimal;

/** Writes compact JSON text. */
final class JsonWriter {
    private final StringBuilder out = new StringBuilder();

    private JsonWriter() {}

    static String write(Json value) {
        JsonWriter writer = new JsonWriter();
        writer.value(value);
        return writer.out.toString();
    }

    static String write(double[] numbers) {
        JsonWriter writer = new JsonWriter();
        writer.list('[', numbers.length, i -> writer.number(numbers[i]), ']');
        return writer.out.toString();
    }

    private void value(Json value) {
        if (value instanceof Json.Text text) {
            string(text.value());
        } else if (value instanceof Json.Num number) {
            number(number.value());

        } else if (value instanceof JsonArray array) {
            list('[', array.items().size(), i -> item(array.items().get(i)), ']');
        } else if (value instanceof JsonObject object) {
            list('{', object.size(), i -> entry(object.keyAt(i), object.valueAt(i)), '}');
        } else {
            out.append(value.toString());
        }
    }

    /** An object keeps its text, so that a long list of them is quick to write again after one has changed. */
    private void item(Json value) {
        if (value instanceof JsonObject object) {
            out.append(object.toString());
        } else {
            value(value);
        }
    }

    private void list(char open, int size, IntConsumer item, char close) {
        out.append(open);
        for (int i = 0; i < size; i++) {
            out.append(i > 0 ? "," : "");
            item.accept(i);
        }
        out.append(close);
    }

    private void entry(String key, Json value) {
        string(key);
        out.append(':');
        value(value);
    }

    /** JSON has no infinity, but an exponent out of range reads back as one. */
    private void number(double value) {
        out.append(Double.isFinite(value) ? Decimal.exact(value) : value > 0 ? "1e999" : value < 0 ? "-1e999" : "null");
    }

    private void string(String text) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (c < ' ' || (c >= '\ud800' && c <= '\udfff')) {
                // Escaped, half of a surrogate pair survives UTF-8.
                out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                out.append(c);
            }
        }
        out.append('"');
    }
}
