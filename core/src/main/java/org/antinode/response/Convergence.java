package org.antinode.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Watches one output of a modal sum settle, from how much each further block of modes changes it. */
final class Convergence {
    /** The sum is checked each time the number of modes has grown by this. */
    static final double GROWTH = 1.5;

    /** A tail that falls as slowly as 1/N is twice the last block. */
    private static final double TAIL = 2;

    /** Stations that hardly move are judged against this share of the motion elsewhere. */
    private static final double QUIET = 1e-3;

    private static final double ROUNDING = 1e-12;
    private static final int BLOCKS_FOR_A_TREND = 3;

    final Output output;
    final double tolerance;

    /** The values at each station. */
    final double[][] rows;

    /** The largest contribution of any one mode anywhere on the member. */
    double largestTerm;

    /** The estimated error, as a share of the peak. */
    double error = Double.POSITIVE_INFINITY;

    private final double[][] before;
    private final List<Double> errors = new ArrayList<>();

    Convergence(Output output, double tolerance, int stations, int samples, boolean watched) {
        this.output = output;
        this.tolerance = tolerance;
        rows = new double[stations][samples];
        before = new double[stations][watched ? samples : 0];
    }

    /** Closes a block. {@code omitted} is another estimate of the error, in the output's own unit. */
    void check(double omitted, IntPredicate counts) {
        double peak = QUIET * largestTerm;
        double change = 0;
        for (int s = 0; s < rows.length; s++) {
            double[] now = rows[s];
            double[] then = before[s];
            for (int i = 0; i < now.length; i++) {
                peak = Math.max(peak, Math.abs(now[i]));
                double moved = Math.abs(now[i] - then[i]);
                change = moved > change && counts.test(i) ? moved : change;
                then[i] = now[i];
            }
        }
        double absolute = Math.max(TAIL * change, omitted);
        error = absolute == 0 ? 0 : absolute / Math.max(peak, absolute);
        errors.add(error);
    }

    /** Makes a true zero of what is only rounding, such as the moment at a free end. */
    void clearRounding() {
        for (double[] row : rows) {
            if (ModalSum.peakOf(row) < ROUNDING * largestTerm) {
                Arrays.fill(row, 0);
            }
        }
    }

    boolean isMet() {
        return error <= tolerance;
    }

    /** Whether the trend so far could meet the tolerance with this many times the modes. */
    boolean couldBeMet(double times) {
        if (errors.size() <= BLOCKS_FOR_A_TREND + 1) {
            return true;
        }
        double fall = errors.get(errors.size() - 1 - BLOCKS_FOR_A_TREND) / error;
        double order = Math.log(fall) / Math.log(GROWTH) / BLOCKS_FOR_A_TREND;
        return error * Math.pow(times, -order) <= tolerance;
    }
}
