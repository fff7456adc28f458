package org.antinode.modal;

/**
 * A square band matrix, solved by Gaussian elimination. Pivots are chosen as if each row were divided by the size of its
 * terms at a rough solution (Skeel, 1979). Every equation is then met to its own last digits, whatever its units and
 * however small it is beside the others.
 */
final class BandMatrix {
    private final int size;
    private final int lower;
    private final int upper;
    private final int width;
    private final double[] entries;
    private final double[] factors;
    private final double[] weights;
    private final int[] lastColumns;

    BandMatrix(int size, int lower, int upper) {
        this.size = size;
        this.lower = lower;
        this.upper = upper;
        width = 2 * lower + upper + 1; // row exchanges widen the upper band by the lower one
        entries = new double[size * width];
        factors = new double[size * width];
        weights = new double[size];
        lastColumns = new int[size];
    }

    void set(int row, int column, double value) {
        entries[base(row) + column] = value;
    }

    /**
     * Weighs the rows by their terms at {@code x}, for the next {@link #solve}.
     *
     * @return the largest entry of A·x, as a share of the terms in it
     */
    double weigh(double[] x) {
        double worst = 0;
        for (int row = 0; row < size; row++) {
            int base = base(row);
            double sum = 0;
            double terms = 1e-250;
            for (int column = Math.max(0, row - lower), end = lastOf(row); column <= end; column++) {
                double term = entries[base + column] * x[column];
                sum += term;
                terms += Math.abs(term);
            }
            weights[row] = 1 / terms;
            worst = Math.max(worst, Math.abs(sum) * weights[row]);
        }
        return worst;
    }

    /**
     * Replaces {@code values}, a right-hand side, with the solution.
     *
     * @return false if the matrix is singular to the last bit
     */
    boolean solve(double[] values) {
        System.arraycopy(entries, 0, factors, 0, entries.length);
        for (int row = 0; row < size; row++) {
            lastColumns[row] = lastOf(row);
        }
        for (int k = 0; k < size; k++) {
            int pivot = pivotRow(k);
            if (pivot < 0) {
                return false;
            }
            if (pivot != k) {
                exchange(k, pivot, values);
            }
            eliminateBelow(k, values);
        }
        for (int row = size - 1; row >= 0; row--) {
            int base = base(row);
            double sum = values[row];
            for (int column = lastColumns[row]; column > row; column--) {
                sum -= factors[base + column] * values[column];
            }
            values[row] = sum / factors[base + row];
        }
        return true;
    }

    private int pivotRow(int k) {
        int pivot = -1;
        double best = 0;
        for (int row = k, end = Math.min(size - 1, k + lower); row <= end; row++) {
            double weighted = Math.abs(factors[base(row) + k]) * weights[row];
            if (weighted > best) {
                best = weighted;
                pivot = row;
            }
        }
        return pivot;
    }

    private void exchange(int k, int other, double[] values) {
        int last = lastColumns[other];
        int base = base(k);
        int otherBase = base(other);
        for (int column = Math.max(last, lastColumns[k]); column >= k; column--) {
            swap(factors, base + column, otherBase + column);
        }
        lastColumns[other] = lastColumns[k];
        lastColumns[k] = last;
        swap(values, k, other);
        swap(weights, k, other);
    }

    private void eliminateBelow(int k, double[] values) {
        double[] a = factors;
        int pivotBase = base(k);
        int last = lastColumns[k];
        for (int row = k + 1, end = Math.min(size - 1, k + lower); row <= end; row++) {
            int base = base(row);
            if (a[base + k] != 0) {
                double multiple = a[base + k] / a[pivotBase + k];
                for (int column = k + 1; column <= last; column++) {
                    a[base + column] -= multiple * a[pivotBase + column];
                }
                values[row] -= multiple * values[k];
                lastColumns[row] = Math.max(lastColumns[row], last);
            }
        }
    }

    private int base(int row) {
        return row * (width - 1) + lower;
    }

    private int lastOf(int row) {
        return Math.min(size - 1, row + upper);
    }

    private static void swap(double[] array, int i, int j) {
        double kept = array[i];
        array[i] = array[j];
        array[j] = kept;
    }
}
