package org.antinode.design;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.input.Warning;
import org.antinode.model.Check;

/**
 * The value of a variable that brings predicted frequencies closest to measured ones, by least squares on the
 * logarithms of their ratios, so that a percent counts alike in every mode.
 *
 * @param value in SI
 * @param predicted the frequency of each pair's mode at that value, in Hz
 * @param misfit the root mean square of the logarithms left over, which is about their relative size
 */
public record Fit(double value, List<Double> predicted, double misfit, List<Warning> warnings) {
    /** Misfits this close are as good as each other, and the value nearer the present one wins. */
    private static final double TIE = 1e-7;

    /** A frequency in Hz, above zero, that was measured for a mode. */
    public record Pair(int mode, double hz) {
        public Pair {
            if (mode < 1 || mode > Limits.MODES) {
                throw new InputError("mode", "Give a whole number from 1 to the limit of 10,000 modes.");
            }
            Check.positive("hz", hz);
        }
    }

    /**
     * Searches all values that the variable can take.
     *
     * @param progress told the share of the search done, from 0 to 1
     * @throws InputError if the variable has no effect, or fits better and better without bound
     */
    public static Fit of(Variable variable, List<Pair> pairs, DoubleConsumer progress) {
        if (pairs.isEmpty()) {
            throw new InputError("measured", "There is nothing to fit to. Give a mode and its frequency.");
        }
        Landscape landscape = new Landscape(
                variable, highest(pairs), value -> misfit(predicted(variable, value, pairs), pairs), progress);
        boolean more = true;
        while (more) {
            more = landscape.widen(Double.POSITIVE_INFINITY);
        }
        List<Landscape.Spot> spots = landscape.existing();
        Landscape.Spot best = best(spots, variable.present());
        boolean atLeast = spots.get(0).height() < best.height() + Landscape.LEVEL;
        boolean atMost = spots.get(spots.size() - 1).height() < best.height() + Landscape.LEVEL;
        List<Warning> warnings = new ArrayList<>();
        if (isLevel(spots)) {
            throw new InputError("vary", "This input does not change these frequencies. Fit another.");
        } else if (atMost && !atLeast && variable.nature() == Variable.Nature.AMOUNT) {
            throw new InputError(
                    "vary", "No value fits best: the larger this is, the better, without end. Fit another input.");
        } else if (atLeast != atMost) {
            best = atLeast ? spots.get(0) : spots.get(spots.size() - 1);
            warnings.add(new Warning(
                    "vary",
                    "The best fit is the " + (atLeast ? "least" : "most")
                            + " that this input can be, so it is unlikely to be the cause of the difference."));
        }
        return new Fit(best.value(), predicted(variable, best.value(), pairs), best.height(), List.copyOf(warnings));
    }

    /** Of the bottoms that are about lowest, the nearest. */
    private static Landscape.Spot best(List<Landscape.Spot> spots, double present) {
        Landscape.Spot best = spots.get(0);
        for (Landscape.Spot spot : spots) {
            best = spot.height() < best.height() ? spot : best;
        }
        double lowest = best.height();
        for (int i = 0; i < spots.size(); i++) {
            Landscape.Spot spot = spots.get(i);
            boolean bottom = spot.height() <= spots.get(Math.max(0, i - 1)).height()
                    && spot.height()
                            <= spots.get(Math.min(spots.size() - 1, i + 1)).height();
            if (bottom
                    && spot.height() < lowest + TIE
                    && Math.abs(spot.value() - present) < Math.abs(best.value() - present)) {
                best = spot;
            }
        }
        return best;
    }

    private static boolean isLevel(List<Landscape.Spot> spots) {
        boolean level = true;
        for (Landscape.Spot spot : spots) {
            level &= Math.abs(spot.height() - spots.get(0).height()) < Landscape.LEVEL;
        }
        return level;
    }

    private static int highest(List<Pair> pairs) {
        int highest = 1;
        for (Pair pair : pairs) {
            highest = Math.max(highest, pair.mode);
        }
        return highest;
    }

    private static List<Double> predicted(Variable variable, double value, List<Pair> pairs) {
        double[] hz = variable.frequencies(value, highest(pairs));
        List<Double> predicted = new ArrayList<>();
        pairs.forEach(pair -> predicted.add(hz[pair.mode - 1]));
        return List.copyOf(predicted);
    }

    private static double misfit(List<Double> predicted, List<Pair> pairs) {
        double sum = 0;
        for (int i = 0; i < pairs.size(); i++) {
            sum += Math.pow(Math.log(predicted.get(i) / pairs.get(i).hz), 2);
        }
        return Math.sqrt(sum / pairs.size());
    }
}
