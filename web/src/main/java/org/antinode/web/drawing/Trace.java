package org.antinode.web.drawing;

/** A curve over a member, scaled so that its peak is 1, with no more points than there is room to show. */
public final class Trace {
    private final double[] x;
    private final double[] y;
    private final double peak;

    /**
     * Takes the first {@code grid.length} of the values.
     *
     * @param columns how many places can be told apart; in each, only the lowest and highest value is kept
     */
    public Trace(double[] grid, double[] values, int columns) {
        double largest = 0;
        for (int i = 0; i < grid.length; i++) {
            largest = Math.max(largest, Math.abs(values[i]));
        }
        peak = largest;
        int perColumn = grid.length / Math.max(1, columns);
        boolean thinned = perColumn > 2;
        int count = thinned ? 2 * ((grid.length + perColumn - 1) / perColumn) : grid.length;
        x = new double[count];
        y = new double[count];
        for (int i = 0; i < count; i++) {
            int source = thinned
                    ? extreme(values, i / 2 * perColumn, Math.min(grid.length, (i / 2 + 1) * perColumn), i % 2 == 0)
                    : i;
            x[i] = grid[source];
            y[i] = peak > 0 ? values[source] / peak : 0;
        }
    }

    /** The earlier or the later of the lowest and the highest value in a range. */
    private static int extreme(double[] values, int from, int to, boolean earlier) {
        int lowest = from;
        int highest = from;
        for (int i = from + 1; i < to; i++) {
            lowest = values[i] < values[lowest] ? i : lowest;
            highest = values[i] > values[highest] ? i : highest;
        }
        return earlier ? Math.min(lowest, highest) : Math.max(lowest, highest);
    }

    public int size() {
        return x.length;
    }

    public double x(int index) {
        return x[index];
    }

    public double y(int index) {
        return y[index];
    }

    /** The largest of the values that it was made from, without its sign. */
    public double peak() {
        return peak;
    }

    /** The last point at or before a position. */
    int indexAt(double position) {
        int low = 0;
        int high = x.length - 1;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (x[middle] <= position) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The curve at a position, linear between points. */
    double at(double position) {
        int i = indexAt(position);
        if (i == x.length - 1 || position <= x[i]) {
            return y[i];
        }
        return y[i] + (y[i + 1] - y[i]) * (position - x[i]) / (x[i + 1] - x[i]);
    }

    /** Takes other values at the same positions, on the same scale. It must not have been thinned. */
    void replace(double[] values) {
        for (int i = 0; i < y.length; i++) {
            y[i] = peak > 0 ? values[i] / peak : 0;
        }
    }
}
