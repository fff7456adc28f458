package org.antinode.numeric;

/** The fast Fourier transform. Commons Math's brings FastMath's tables along, 140 KB gzipped under TeaVM. */
public final class Fourier {
    private Fourier() {}

    /** Replaces a signal, whose length is a power of two, with its transform Σ xⱼ e^(−2πijk/n). */
    public static void transform(double[] re, double[] im) {
        int n = re.length;
        for (int i = 1, reversed = 0; i < n; i++) {
            int bit = n >> 1;
            for (; (reversed & bit) != 0; bit >>= 1) {
                reversed ^= bit;
            }
            reversed ^= bit;
            if (i < reversed) {
                swap(re, i, reversed);
                swap(im, i, reversed);
            }
        }
        for (int half = 1; half < n; half *= 2) {
            for (int k = 0; k < half; k++) {
                double cos = Math.cos(Math.PI * k / half);
                double sin = -Math.sin(Math.PI * k / half);
                for (int i = k; i < n; i += 2 * half) {
                    double turnedRe = cos * re[i + half] - sin * im[i + half];
                    double turnedIm = cos * im[i + half] + sin * re[i + half];
                    re[i + half] = re[i] - turnedRe;
                    im[i + half] = im[i] - turnedIm;
                    re[i] += turnedRe;
                    im[i] += turnedIm;
                }
            }
        }
    }

    private static void swap(double[] values, int i, int j) {
        double kept = values[i];
        values[i] = values[j];
        values[j] = kept;
    }
}
