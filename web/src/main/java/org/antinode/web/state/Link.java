package org.antinode.web.state;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.antinode.input.InputError;
import org.antinode.input.Words;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;

/** A document in the address: "model=" and the base64url of its UTF-8 JSON. */
public final class Link {
    private static final String PREFIX = "model=";
    private static final String ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

    /** Chromium takes addresses of up to 2 MB. */
    private static final int LONGEST = 1_000_000;

    private Link() {}

    /** The part of the address after "#"; empty for a document too long for one. */
    public static String of(JsonObject document) {
        String text = document.toString();
        if (text.length() > LONGEST) {
            return "";
        }
        byte[] bytes = utf8(text);
        char[] code = new char[(4 * bytes.length + 2) / 3];
        for (int i = 0; i < code.length; i++) {
            int at = 3 * i / 4;
            int pair = ((bytes[at] & 0xff) << 8) | (at + 1 < bytes.length ? bytes[at + 1] & 0xff : 0);
            code[i] = ALPHABET.charAt((pair >> (10 - 6 * i % 8)) & 0x3f);
        }
        return PREFIX + new String(code);
    }

    /** The writer escapes surrogates, so each character stands alone. TeaVM's own encoders are slow on a large document. */
    private static byte[] utf8(String json) {
        byte[] bytes = new byte[3 * json.length()];
        int size = 0;
        for (int i = 0; i < json.length(); i++) {
            char c = json.charAt(i);
            int more = c < 0x80 ? 0 : c < 0x800 ? 1 : 2;
            bytes[size++] = (byte) (more == 0 ? c : (more == 1 ? 0xc0 : 0xe0) | (c >> (6 * more)));
            while (more-- > 0) {
                bytes[size++] = (byte) (0x80 | ((c >> (6 * more)) & 0x3f));
            }
        }
        return Arrays.copyOf(bytes, size);
    }

    public static boolean holdsDocument(String fragment) {
        return fragment.startsWith(PREFIX);
    }

    /**
     * The document in a fragment. Padding and plain base64 are taken too.
     *
     * @throws InputError if there is none to be read
     */
    public static JsonObject read(String fragment) {
        int end = fragment.indexOf('&') < 0 ? fragment.length() : fragment.indexOf('&');
        String code = fragment.substring(PREFIX.length(), end);
        for (int pad = 0; pad < 2 && (code.endsWith("=") || code.endsWith("%3D") || code.endsWith("%3d")); pad++) {
            code = code.substring(0, code.length() - (code.endsWith("=") ? 1 : 3));
        }
        Json json;
        try {
            json = Json.parse(new String(decode(code), StandardCharsets.UTF_8));
        } catch (InputError error) {
            throw new InputError("", "It is cut off or damaged; ask for the whole link. " + error.reason());
        }
        return Opening.of(json);
    }

    // TeaVM's decoder does not refuse what is not base64.
    private static byte[] decode(String code) {
        byte[] bytes = new byte[code.length() * 3 / 4];
        int[] values = new int[128];
        Arrays.setAll(values, letter -> ALPHABET.indexOf(letter == '+' ? '-' : letter == '/' ? '_' : letter));
        int bits = 0;
        int held = 0;
        int next = 0;
        for (int i = 0; i < code.length(); i++) {
            int value = code.charAt(i) < values.length ? values[code.charAt(i)] : -1;
            if (value < 0) {
                throw new InputError("", "It holds " + Words.quote(code.substring(i, i + 1)) + ", which no link does.");
            }
            bits = (bits << 6) | value;
            held += 6;
            if (held >= 8) {
                held -= 8;
                bytes[next++] = (byte) (bits >> held);
            }
        }
        return bytes;
    }
}
