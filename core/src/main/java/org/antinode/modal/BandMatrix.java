package org.antinode.modal;

import java.util.Arrays;

/**
 * A square band matrix, solved by Gaussian elimination. Pivots are chosen as if each row were divided by the size of its
 * terms at a rough solution (Skeel, 1979). Every equation is then met to its own last digits, whatever its units and
 * however small it is beside the others. One instance serves many matrices in turn, since allocating is slow in
 * JavaScript.
 */
final class BandMatrix {
    private static final double TINY = 1e-250;

    private final int lower;

    /** From an entry to the one below it. Row exchanges widen the upper band by the lower one. */
    private final int down;

    private int size;
    private double[] entries = {};
    private double[] factors = {};
    private double[] weights = {};
    /** The first and last column that each row was given. Most rows are far narrower than the band. */
    private int[] starts = {};

    private int[] ends = {};

    /** How far each row of the factors reaches to the right, and each column down. */
    private int[] lastColumns = {};

    private int[] lastRows = {};
    private int[] pivots = {};

    BandMatrix(int lower, int upper) {
        this.lower = lower;

        down = 2 * lower + upper;
    }

    /** Makes this the zero matrix of the given size. */
    void clear(int newSize) {
        if (newSize > weights.length) {
            int room = Math.max(64, newSize + newSize / 2);
            entries = new double[room * (down + 1)];
            factors = new double[room * (down + 1)];
            weights = new double[room];
            starts = new int[room];
            ends = new int[room];
            lastColumns = new int[room];
            lastRows = new int[room];
            pivots = new int[room];
        } else {
            Arrays.fill(entries, 0, size * (down + 1), 0);
        }
        size = newSize;
        Arrays.fill(starts, 0, size, size);
        Arrays.fill(ends, 0, size, -1);
    }

    void set(int row, int column, double value) {
        entries[row * down + lower + column] = value;
        if (column < starts[row]) {
            starts[row] = column;
        }
        if (column > ends[row]) {
            ends[row] = column;
        }
    }

    /**
     * Weighs the rows by their terms at {@code x}, for the next {@link #factor}. A row with a single entry outweighs all,
     * since pivoting on it is exact.
     *
     * @return the largest entry of A·x − b, as a share of the terms in it
     */
    double weigh(double[] x, double[] b) {
        double[] a = entries;
        double worst = 0;
        for (int row = 0, base = lower; row < size; row++, base += down) {
            double sum = -b[row];
            double terms = TINY;
            int count = 0;
            for (int column = starts[row], end = ends[row]; column <= end; column++) {
                double term = a[base + column] * x[column];
                sum += term;
                terms += term < 0 ? -term : term;
                count += a[base + column] != 0 ? 1 : 0;
            }
            weights[row] = 1 / (count > 1 ? terms : TINY);
            worst = Math.max(worst, Math.abs(sum) / terms);
        }
        return worst;
    }

    /** Eliminates, and returns false if the matrix is singular to the last bit. */
    boolean factor() {
        System.arraycopy(entries, 0, factors, 0, size * (down + 1));
        for (int row = 0; row < size; row++) {
            lastColumns[row] = ends[row];
            lastRows[row] = row;
        }
        for (int row = 0; row < size; row++) {
            lastRows[Math.min(row, starts[row])] = row;
        }
        for (int k = 0, lastRow = 0; k < size; k++) {
            lastRow = Math.max(lastRow, lastRows[k]);
            lastRows[k] = lastRow;
            int pivot = pivotRow(k, lastRow);
            if (pivot < 0) {
                return false;
            }
            pivots[k] = pivot;
            if (pivot != k) {
                exchange(k, pivot);
            }
            eliminateBelow(k, lastRow);
        }
        return true;
    }

    /** Replaces {@code values}, a right-hand side, with the solution. */
    void solve(double[] values) {
        double[] a = factors;
        int step = down;
        for (int k = 0; k < size; k++) {
            double value = values[pivots[k]];
            values[pivots[k]] = values[k];
            values[k] = value;
            for (int row = lastRows[k], at = row * step + lower + k; row > k; row--, at -= step) {
                values[row] -= a[at] * value;
            }
        }
        for (int row = size - 1; row >= 0; row--) {
            int base = row * step + lower;
            double sum = values[row];
            for (int column = lastColumns[row]; column > row; column--) {
                sum -= a[base + column] * values[column];
            }
            values[row] = sum / a[base + row];
        }
    }

    private int pivotRow(int k, int lastRow) {
        double[] a = factors;
        double[] w = weights;
        int pivot = -1;
        double best = 0;
        for (int row = k, step = down, at = k * step + lower + k; row <= lastRow; row++, at += step) {
            double weighted = (a[at] < 0 ? -a[at] : a[at]) * w[row];
            if (weighted > best) {
                best = weighted;
                pivot = row;
            }
        }
        return pivot;
    }

    private void exchange(int k, int other) {
        double[] a = factors;
        int last = lastColumns[other];
        int base = k * down + lower;
        int otherBase = other * down + lower;
        for (int column = Math.max(last, lastColumns[k]); column >= k; column--) {
            double kept = a[base + column];
            a[base + column] = a[otherBase + column];
            a[otherBase + column] = kept;
        }
        lastColumns[other] = lastColumns[k];
        lastColumns[k] = last;
        weights[other] = weights[k]; // the pivot row's is not needed again
    }

    private void eliminateBelow(int k, int lastRow) {
        double[] a = factors;
        int step = down;
        int diagonal = k * step + lower + k;
        int last = lastColumns[k];
        for (int row = k + 1, at = diagonal + step; row <= lastRow; row++, at += step) {
            if (a[at] != 0) {
                double multiple = a[at] / a[diagonal];
                a[at] = multiple;
                for (int right = last - k; right > 0; right--) {
                    a[at + right] -= multiple * a[diagonal + right];
                }
                lastColumns[row] = Math.max(lastColumns[row], last);
            }
        }
    }
}
