package org.antinode.web.js;

import java.util.ArrayList;
import java.util.List;
import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSByRef;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSBoolean;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSString;
import org.teavm.jso.typedarrays.Float64Array;
import org.teavm.jso.typedarrays.Int8Array;

/** Converts plain JavaScript values to the core's JSON tree and back. */
public final class JsValues {
    /** Bounds an argument whose objects refer to one another many times over. */
    private static final int MOST_VALUES = Limits.TEXT;

    private static final int ABSENT = 0;
    private static final int NUMBER = 1;
    private static final int STRING = 2;
    private static final int ARRAY = 3;
    private static final int NUMBERS = 4;
    private static final int OBJECT = 5;
    private static final int TRUE = 6;
    private static final int FALSE = 7;

    private int values;

    private JsValues() {}

    /**
     * Reads a value; undefined is read as null, and a typed array as packed numbers.
     *
     * @throws InputError if it is not plain data, or passes a limit
     */
    public static Json read(@Nullable JSObject value) {
        return new JsValues().read(value, 1);
    }

    /** Writes a value; packed numbers become a Float64Array. */
    public static @Nullable JSObject write(Json value) {
        if (value instanceof Json.Num number) {
            return JSNumber.valueOf(number.value());
        }
        if (value instanceof Json.Numbers numbers) {
            return shared(numbers.values());
        }
        if (value instanceof Json.Text text) {
            return JSString.valueOf(text.value());
        }
        if (value instanceof JsonObject object) {
            JSObject out = newObject();
            for (int i = 0; i < object.size(); i++) {
                put(out, object.keyAt(i), write(object.valueAt(i)));
            }
            return out;
        }
        if (value instanceof JsonArray array) {
            JSObject out = newArray();
            for (Json item : array.items()) {
                push(out, write(item));
            }
            return out;
        }
        return value == Json.Literal.NULL ? null : JSBoolean.valueOf(value == Json.Literal.TRUE);
    }

    /** The bytes of an ArrayBuffer or of an array of bytes; null for any other value. */
    @JSBody(
            params = "v",
            script =
                    "return ArrayBuffer.isView(v) ? (v.BYTES_PER_ELEMENT > 1 ? null : new Int8Array(v.buffer, v.byteOffset, v.byteLength))"
                            + " : Object.prototype.toString.call(v) === '[object ArrayBuffer]' ? new Int8Array(v) : null;")
    public static native @Nullable Int8Array bytesOf(@Nullable JSObject v);

    private Json read(@Nullable JSObject value, int depth) {
        int type = typeOf(value);
        if (++values > MOST_VALUES) {
            throw new InputError("", "This is over the limit of 5 MB for a document. Make it smaller.");
        }
        if ((type == ARRAY || type == OBJECT) && depth > Limits.NESTING) {
            throw new InputError("", "This is nested more than 32 deep, the limit, or contains itself. Flatten it.");
        }
        return switch (type) {
            case ABSENT -> Json.Literal.NULL;
            case NUMBER -> new Json.Num(asNumber(value));
            case STRING -> new Json.Text(asString(value));
            case ARRAY -> readArray(value, depth);
            case NUMBERS -> new Json.Numbers(asDoubles(value).copyToJavaArray());
            case OBJECT -> readObject(value, depth);
            case TRUE -> Json.Literal.TRUE;
            case FALSE -> Json.Literal.FALSE;
            default -> throw new InputError("", "This is not plain data. Give a number, text, list or object.");
        };
    }

    private Json readArray(@Nullable JSObject array, int depth) {
        List<Json> items = new ArrayList<>();
        for (int i = 0, length = length(array); i < length; i++) {
            try {
                items.add(read(item(array, i), depth + 1));
            } catch (InputError error) {
                throw error.under("[" + i + "]");
            }
        }
        return new JsonArray(items);
    }

    private Json readObject(@Nullable JSObject object, int depth) {
        JSObject keys = keys(object);
        JsonObject.Builder builder = JsonObject.builder(length(keys));
        for (int i = 0, length = length(keys); i < length; i++) {
            JSObject key = item(keys, i);
            JSObject value = property(object, key);
            try {
                if (typeOf(value) != ABSENT) {
                    builder.put(asString(key), read(value, depth + 1));
                }
            } catch (InputError error) {
                throw error.under(asString(key));
            }
        }
        return builder.build();
    }

    @JSBody(
            params = "v",
            script = "return typeof v === 'number' ? 1 : typeof v === 'string' ? 2 : v == null ? 0"
                    + " : Array.isArray(v) ? 3 : ArrayBuffer.isView(v) ? (typeof v[0] === 'bigint' ? -1 : 4)"
                    + " : typeof v === 'object' ? 5 : v === true ? 6 : v === false ? 7 : -1;")
    private static native int typeOf(@Nullable JSObject v);

    @JSBody(params = "v", script = "return v;")
    private static native double asNumber(@Nullable JSObject v);

    @JSBody(params = "v", script = "return v;")
    private static native String asString(@Nullable JSObject v);

    @JSBody(params = "v", script = "return v instanceof Float64Array ? v : new Float64Array(v);")
    private static native Float64Array asDoubles(@Nullable JSObject v);

    @JSBody(params = "v", script = "return Math.min(v.length, 2147483647);")
    private static native int length(@Nullable JSObject v);

    @JSBody(
            params = {"v", "i"},
            script = "return v[i];")
    private static native JSObject item(@Nullable JSObject v, int i);

    @JSBody(params = "v", script = "return Object.keys(v);")
    private static native JSObject keys(@Nullable JSObject v);

    @JSBody(
            params = {"v", "key"},
            script = "return v[key];")
    private static native JSObject property(@Nullable JSObject v, JSObject key);

    // JavaScript shares the array; only Wasm has to copy it.
    @JSBody(params = "values", script = "return values;")
    private static native JSObject shared(@JSByRef(optional = true) double[] values);

    @JSBody(script = "return {};")
    private static native JSObject newObject();

    @JSBody(script = "return [];")
    private static native JSObject newArray();

    // Assigning to "__proto__" would change the prototype and lose the key.
    @JSBody(
            params = {"v", "key", "value"},
            script = "if (key === '__proto__') Object.defineProperty(v, key, {value: value, enumerable: true});"
                    + " else v[key] = value;")
    private static native void put(JSObject v, String key, @Nullable JSObject value);

    @JSBody(
            params = {"v", "value"},
            script = "v.push(value);")
    private static native void push(JSObject v, @Nullable JSObject value);
}
