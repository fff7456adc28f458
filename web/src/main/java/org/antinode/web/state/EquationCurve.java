package org.antinode.web.state;

import java.util.ArrayList;
import java.util.List;
import org.antinode.json.Json;

/**
 * Where to sample a frequency equation around a page of its roots, and how to scale it for a plot. Its size can change by
 * hundreds of powers of ten, so each lobe is scaled to about 1.
 */
public final class EquationCurve {
    private static final int PER_LOBE = 24;

    /** Ascending, in the unit of the plot's axis. */
    public final double[] x;

    /** The samples in the middle of each lobe. */
    private final List<Integer> anchors = new ArrayList<>();

    /**
     * Samples from {@code from} to {@code to}, which are about the middles of the lobes outside the roots.
     *
     * @param from zero, to start at the foot of the first lobe
     */
    public EquationCurve(double from, List<Double> roots, double to) {
        List<Double> knots = new ArrayList<>(roots);
        knots.add(to);
        List<Double> places = new ArrayList<>(List.of(from > 0 ? from : roots.get(0) / 200));
        double start = from;
        for (int k = 0; k < knots.size(); k++) {
            double end = knots.get(k);
            if (end > start * (1 + 1e-11)) {
                boolean outer = k == 0 && from > 0;
                anchors.add(outer ? 0 : places.size() - 1 + (k == roots.size() ? PER_LOBE : PER_LOBE / 2));
                for (int i = 1; i <= PER_LOBE; i++) {
                    places.add(start + (end - start) * i / PER_LOBE);
                }
                start = end;
            }
        }
        x = Json.Numbers.of(places).values();
    }

    /** The values to plot, from the determinant's sign and logarithm at each of {@link #x}. */
    public double[] scaled(double[] sign, double[] log) {
        double[] y = new double[x.length];
        for (int i = 0, next = 0; i < y.length; i++) {
            next += next < anchors.size() && anchors.get(next) <= i ? 1 : 0;
            int left = anchors.get(Math.max(0, next - 1));
            int right = anchors.get(Math.min(anchors.size() - 1, next));
            double share = left == right ? 0 : (x[i] - x[left]) / (x[right] - x[left]);
            double size = Math.exp(Math.min(20, log[i] - log[left] - share * (log[right] - log[left])));
            y[i] = sign[i] * size / Math.pow(1 + Math.pow(size / 1.4, 8), 1.0 / 8); // eases an overshoot into the frame
        }
        return y;
    }
}
