package org.antinode.measure;

/**
 * Guesses which mode each measured frequency belongs to. A wrong modulus or size moves every mode by one factor, so it
 * goes by the pattern of the frequencies as well as by their nearness.
 */
public final class Pairing {
    /** The largest common factor, as a logarithm. */
    private static final double WIDEST_SHIFT = 0.6;

    /** How far a pair may be apart beyond that. */
    private static final double TOLERANCE = 0.1;

    /** What a shift costs, against 1 for each perfect pair. */
    private static final double SHIFT_COST = 1.5;

    private Pairing() {}

    /** For each measured frequency, the number of its mode, from 1; or 0 for none. No mode is used twice. */
    public static int[] guess(double[] measured, double[] predicted) {
        int[] best = new int[measured.length];
        double most = score(measured, predicted, 0, best);
        for (double hz : measured) {
            for (double mode : predicted) {
                double shift = Math.log(hz / mode);
                int[] modes = new int[measured.length];
                double score = Math.abs(shift) > WIDEST_SHIFT ? 0 : score(measured, predicted, shift, modes);
                best = score > most ? modes : best;
                most = Math.max(most, score);
            }
        }
        return best;
    }

    private static double score(double[] measured, double[] predicted, double shift, int[] modes) {
        double[] misses = new double[measured.length];
        double factor = Math.exp(shift);
        for (int i = 0; i < measured.length; i++) {
            misses[i] = TOLERANCE;
            for (int m = 0; m < predicted.length; m++) {
                double miss = Math.abs(measured[i] / (factor * predicted[m]) - 1);
                if (miss < misses[i] && !isTakenByNearer(m + 1, miss, i, modes, misses)) {
                    misses[i] = miss;
                    modes[i] = m + 1;
                }
            }
            for (int other = 0; other < i; other++) {
                modes[other] = modes[other] == modes[i] ? 0 : modes[other];
            }
        }
        double score = -SHIFT_COST * Math.abs(shift);
        for (int i = 0; i < measured.length; i++) {
            // High modes lie close, so that anything is near one of them; a match there says less.
            score += modes[i] == 0 ? 0 : (1 - misses[i] / TOLERANCE) / (1 + 0.05 * (modes[i] - 1));
        }
        return score;
    }

    private static boolean isTakenByNearer(int mode, double miss, int before, int[] modes, double[] misses) {
        for (int i = 0; i < before; i++) {
            if (modes[i] == mode && misses[i] <= miss) {
                return true;
            }
        }
        return false;
    }
}
