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
        double[] cos = new double[n / 2];
        double[] sin = new double[n / 2];
        for (int half = 1; half < n; half *= 2) {
            // Every second turn is one of the stage before.
            for (int k = half - 1; k >= 0; k--) {
                cos[k] = k % 2 == 0 && k > 0 ? cos[k / 2] : Math.cos(Math.PI * k / half);
                sin[k] = k % 2 == 0 && k > 0 ? sin[k / 2] : -Math.sin(Math.PI * k / half);
            }
            for (int start = 0; start < n; start += 2 * half) {
                for (int k = 0, i = start; k < half; k++, i++) {
                    double turnedRe = cos[k] * re[i + half] - sin[k] * im[i + half];
                    double turnedIm = cos[k] * im[i + half] + sin[k] * re[i + half];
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
