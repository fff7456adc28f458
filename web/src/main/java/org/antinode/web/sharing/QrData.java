package org.antinode.web.sharing;

import java.util.Arrays;

/** The codewords of a QR code in byte mode at error-correction level L, as ISO/IEC 18004 lays them out. */
final class QrData {
    static final int LAST_VERSION = 40;

    private static final int[] CHECKS_PER_BLOCK = {
        7, 10, 15, 20, 26, 18, 20, 24, 30, 18, 20, 24, 26, 30, 22, 24, 28, 30, 28, 28, 28, 28, 30, 30, 26, 28, 30, 30,
        30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30
    };
    private static final int[] BLOCKS = {
        1, 1, 1, 1, 1, 2, 2, 2, 2, 4, 4, 4, 4, 4, 6, 6, 6, 6, 7, 8, 8, 9, 9, 10, 12, 12, 12, 13, 14, 15, 16, 17, 18, 19,
        19, 20, 21, 22, 24, 25
    };

    private QrData() {}

    /** The bytes that fit in a version with room for this many codewords. */
    static int capacity(int version, int codewords) {
        return codewords - BLOCKS[version - 1] * CHECKS_PER_BLOCK[version - 1] - (version < 10 ? 2 : 3);
    }

    /** The data and then the checks, each interleaved across the blocks. */
    static int[] codewords(byte[] bytes, int version, int total) {
        int blocks = BLOCKS[version - 1];
        int checks = CHECKS_PER_BLOCK[version - 1];
        int[] data = padded(bytes, version, total - blocks * checks);
        int shortLength = data.length / blocks;
        int shortBlocks = blocks - data.length % blocks;
        int[] out = new int[total];
        for (int block = 0, start = 0; block < blocks; block++) {
            int[] own = Arrays.copyOfRange(data, start, start + shortLength + (block < shortBlocks ? 0 : 1));
            start += own.length;
            for (int i = 0; i < own.length; i++) {
                out[i * blocks + block - (i == shortLength ? shortBlocks : 0)] = own[i];
            }
            int[] remainder = remainder(own, checks);
            for (int i = 0; i < checks; i++) {
                out[data.length + i * blocks + block] = remainder[i];
            }
        }
        return out;
    }

    /** The mode takes half a codeword and so does the terminator, which shifts all between by four bits. */
    private static int[] padded(byte[] bytes, int version, int length) {
        int head = version < 10 ? 1 : 2;
        int[] data = new int[length];
        data[0] = 0x40;
        for (int i = 0; i < head + bytes.length; i++) {
            int value = (i < head ? bytes.length >> (8 * (head - 1 - i)) : bytes[i - head]) & 0xff;
            data[i] |= value >> 4;
            data[i + 1] = (value << 4) & 0xff;
        }
        int used = head + bytes.length + 1;
        for (int i = used; i < length; i++) {
            data[i] = (i - used) % 2 == 0 ? 0xec : 0x11;
        }
        return data;
    }

    /** Reed–Solomon: what is left on dividing by (x − 1)(x − 2)(x − 4)… in GF(256). */
    private static int[] remainder(int[] block, int degree) {
        int[] divisor = new int[degree + 1];
        divisor[0] = 1;
        for (int factor = 0, root = 1; factor < degree; factor++, root = times(root, 2)) {
            for (int i = factor + 1; i > 0; i--) {
                divisor[i] ^= times(divisor[i - 1], root);
            }
        }
        int[] rest = Arrays.copyOf(block, block.length + degree);
        for (int i = 0; i < block.length; i++) {
            for (int j = 1; j <= degree; j++) {
                rest[i + j] ^= times(divisor[j], rest[i]);
            }
        }
        return Arrays.copyOfRange(rest, block.length, rest.length);
    }

    private static int times(int a, int b) {
        int product = 0;
        for (int bit = 7; bit >= 0; bit--) {
            product = (product << 1) ^ (product >= 0x80 ? 0x11d : 0) ^ (((b >> bit) & 1) * a);
        }
        return product;
    }
}
