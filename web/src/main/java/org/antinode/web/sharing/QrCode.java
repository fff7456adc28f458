package org.antinode.web.sharing;

import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** A QR code of a link. The libraries for this need regular expressions or charset tables, which the download cannot afford. */
final class QrCode {
    /** Level L with mask 0. A link in base64 is random enough to need no choice of mask. */
    private static final int FORMAT = 0b01000;

    final int size;

    private final int version;
    private final boolean[][] dark;
    private final boolean[][] taken;
    private int free;

    private QrCode(int version) {
        this.version = version;
        size = 17 + 4 * version;
        dark = new boolean[size][size];
        taken = new boolean[size][size];
        free = size * size;
        drawMarks();
        drawInformation();
    }

    /** The smallest that holds the text; empty if none does. */
    static Optional<QrCode> of(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        for (int version = 1; version <= QrData.LAST_VERSION; version++) {
            QrCode code = new QrCode(version);
            if (bytes.length <= QrData.capacity(version, code.free / 8)) {
                code.fill(QrData.codewords(bytes, version, code.free / 8));
                return Optional.of(code);
            }
        }
        return Optional.empty();
    }

    boolean isDark(int x, int y) {
        return dark[y][x];
    }

    /** An SVG path of the dark modules, moved right and down by a margin. */
    String outline(int margin) {
        StringBuilder path = new StringBuilder();
        for (int y = 0; y < size; y++) {
            for (int x = 0; x < size; x++) {
                path.append(isDark(x, y) ? "M" + (x + margin) + " " + (y + margin) + "h1v1h-1z" : "");
            }
        }
        return path.toString();
    }

    private void drawMarks() {
        drawRings(3, 3, 4, 0b01011);
        drawRings(size - 4, 3, 4, 0b01011);
        drawRings(3, size - 4, 4, 0b01011);
        int count = version == 1 ? 0 : version / 7 + 2;
        int step = version == 32 ? 26 : 2 * (int) Math.ceil((size - 13) / (2.0 * Math.max(1, count - 1)));
        for (int i = 0; i < count * count; i++) {
            int x = i % count == count - 1 ? 6 : size - 7 - i % count * step;
            int y = i / count == count - 1 ? 6 : size - 7 - i / count * step;
            if (!taken[y][x]) {
                drawRings(x, y, 2, 0b101);
            }
        }
        for (int i = 0; i < size; i++) {
            put(i, 6, i % 2 == 0);
            put(6, i, i % 2 == 0);
        }
    }

    /** Bit n of {@code rings} says whether the square ring n modules from the centre is dark. */
    private void drawRings(int centreX, int centreY, int radius, int rings) {
        for (int y = Math.max(0, centreY - radius); y <= Math.min(size - 1, centreY + radius); y++) {
            for (int x = Math.max(0, centreX - radius); x <= Math.min(size - 1, centreX + radius); x++) {
                put(x, y, isSet(rings, Math.max(Math.abs(x - centreX), Math.abs(y - centreY))));
            }
        }
    }

    private void drawInformation() {
        int format = withChecks(FORMAT, 0x537, 10) ^ 0x5412;
        for (int i = 0; i < 15; i++) {
            if (i < 8) {
                put(8, i < 6 ? i : i + 1, isSet(format, i));
                put(size - 1 - i, 8, isSet(format, i));
            } else {
                put(i == 8 ? 7 : 14 - i, 8, isSet(format, i));
                put(8, size - 15 + i, isSet(format, i));
            }
        }
        put(8, size - 8, true);
        int stated = withChecks(version, 0x1f25, 12);
        for (int i = 0; version >= 7 && i < 18; i++) {
            put(size - 11 + i % 3, i / 3, isSet(stated, i));
            put(i / 3, size - 11 + i % 3, isSet(stated, i));
        }
    }

    /** Up and down in strips of two columns, from the right, stepping over the timing column. */
    private void fill(int[] codewords) {
        int bit = 0;
        boolean upward = true;
        for (int right = size - 1; right > 0; right -= right == 8 ? 3 : 2, upward = !upward) {
            for (int i = 0; i < 2 * size; i++) {
                int x = right - i % 2;
                int y = upward ? size - 1 - i / 2 : i / 2;
                if (!taken[y][x]) {
                    boolean set = bit / 8 < codewords.length && isSet(codewords[bit / 8], 7 - bit % 8);
                    put(x, y, set != ((x + y) % 2 == 0));
                    bit++;
                }
            }
        }
    }

    private void put(int x, int y, boolean isDark) {
        if (!taken[y][x]) {
            taken[y][x] = true;
            dark[y][x] = isDark;
            free--;
        }
    }

    /** A value followed by its BCH check bits. */
    private static int withChecks(int value, int divisor, int degree) {
        int rest = value << degree;
        for (int shift = 6; shift >= 0; shift--) {
            rest ^= isSet(rest, degree + shift) ? divisor << shift : 0;
        }
        return (value << degree) | rest;
    }

    private static boolean isSet(int bits, int index) {
        return ((bits >> index) & 1) == 1;
    }
}
