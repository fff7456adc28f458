package org.antinode.format;

import java.util.Optional;
import org.antinode.input.InputError;
import org.antinode.input.Limits;

/** Decodes a text file as Windows, spreadsheets and instruments save it. */
public final class TextFile {
    private TextFile() {}

    /**
     * The text of a file in UTF-8 or UTF-16, with or without a byte-order mark. In a legacy code page, digits and
     * separators come out right, and other letters may not.
     */
    public static String decode(byte[] bytes) {
        if (bytes.length > 2 * Limits.TEXT) {
            throw new InputError("", "The file is over the limit of 5 MB of text. Make it smaller.");
        }
        int zerosFirst = 0;
        int zerosSecond = 0;
        int looked = Math.min(bytes.length, 400) / 2;
        for (int i = 0; i < looked; i++) {
            zerosFirst += bytes[2 * i] == 0 ? 1 : 0;
            zerosSecond += bytes[2 * i + 1] == 0 ? 1 : 0;
        }
        if (2 * Math.max(zerosFirst, zerosSecond) <= looked) {
            return asUtf8(bytes).orElseGet(() -> byUnits(bytes, 1, 0));
        }
        return byUnits(bytes, 2, zerosFirst > zerosSecond ? 1 : 0);
    }

    /** Each unit of one or two bytes as one character; {@code low} is the place of its low byte. */
    private static String byUnits(byte[] bytes, int width, int low) {
        char[] text = new char[bytes.length / width];
        for (int i = 0; i < text.length; i++) {
            text[i] =
                    (char) ((bytes[width * i + low] & 0xff) | (width == 2 ? (bytes[2 * i + 1 - low] & 0xff) << 8 : 0));
        }
        return new String(text);
    }

    /** Empty if it is not UTF-8. The JDK's decoder would make TeaVM keep Commons Math's message formats, 140 KB of them. */
    private static Optional<String> asUtf8(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        int due = 0;
        int code = 0;
        for (byte b : bytes) {
            boolean continues = (b & 0xc0) == 0x80;
            if (continues != (due > 0)) {
                return Optional.empty();
            }
            due = continues ? due - 1 : b >= 0 ? 0 : (b & 0xe0) == 0xc0 ? 1 : (b & 0xf0) == 0xe0 ? 2 : 3;
            code = continues ? code << 6 | (b & 0x3f) : b >= 0 ? b : b & (0x3f >> due);
            if (due == 0) {
                text.append(code <= Character.MAX_VALUE ? (char) code : '?');
            }
        }
        return due == 0 ? Optional.of(text.toString()) : Optional.empty();
    }
}
