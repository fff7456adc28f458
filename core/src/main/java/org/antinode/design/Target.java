package org.antinode.design;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.model.Check;
import org.antinode.units.Decimal;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Finds the value of a variable, nearest its present one, that puts a mode at a frequency. */
public final class Target {
    /** The share by which a frequency may miss. A root that misses by more is a jump, as where two supports merge. */
    private static final double HIT = 1e-9;

    /** Closer than this is a hit as it stands, even where the frequency only touches the target. */
    private static final double TOUCH = 1e-12;

    /** A frequency that has moved by this ratio is taken to have no bound. */
    private static final double BOUNDLESS = 1e6;

    private static final int MOST_EVALUATIONS = 10_000;

    private final double present;
    private final Landscape landscape;
    private final Set<Landscape.Spot> searched = new HashSet<>();
    private double nearest = Double.POSITIVE_INFINITY;

    private Target(Variable variable, int mode, double hz, DoubleConsumer progress) {
        present = variable.present();
        landscape = new Landscape(
                variable, mode, value -> Math.log(variable.frequencies(value, mode)[mode - 1] / hz), progress);
    }

    /**
     * The value, in SI.
     *
     * @param mode from 1; rigid-body modes are not counted
     * @param progress told the share of the search done, from 0 to 1
     * @throws InputError with the range that can be reached, if the frequency is not in it
     */
    public static double valueFor(Variable variable, int mode, double hz, DoubleConsumer progress) {
        if (mode < 1 || mode > Limits.MODES) {
            throw new InputError("mode", "Give a whole number from 1 to the limit of 10,000 modes.");
        }
        Target target = new Target(variable, mode, Check.positive("hz", hz), progress);
        do {
            target.searchNewSpots();
        } while (target.nearest != target.present && target.landscape.widen(Math.abs(target.nearest - target.present)));
        if (Double.isInfinite(target.nearest)) {
            throw target.unreachable(mode, hz);
        }
        return target.nearest;
    }

    private void searchNewSpots() {
        List<Landscape.Spot> spots = landscape.spots;
        for (int i = 0; i < spots.size(); i++) {
            Landscape.Spot spot = spots.get(i);
            if (searched.add(spot)) {
                offer(spot, TOUCH);
                between(spots.get(Math.max(0, i - 1)), spot);
                between(spot, spots.get(Math.min(spots.size() - 1, i + 1)));
            }
        }
    }

    private void between(Landscape.Spot left, Landscape.Spot right) {
        if (!(left.height() * right.height() < 0)) {
            return;
        }
        UnivariateFunction height = value -> {
            Landscape.Spot spot = landscape.at(value);
            return spot.exists() ? spot.height() : 0; // ends the search, and then fails as a hit
        };
        offer(
                landscape.at(
                        new BrentSolver(1e-15, 1e-100, 0).solve(MOST_EVALUATIONS, height, left.value(), right.value())),
                HIT);
    }

    private void offer(Landscape.Spot spot, double tolerance) {
        if (Math.abs(spot.height()) <= tolerance && Math.abs(spot.value() - present) < Math.abs(nearest - present)) {
            nearest = spot.value();
        }
    }

    private InputError unreachable(int mode, double hz) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = 0;
        double now = 0;
        double distance = Double.POSITIVE_INFINITY;
        for (Landscape.Spot spot : landscape.existing()) {
            double own = hz * Math.exp(spot.height());
            lowest = Math.min(lowest, own);
            highest = Math.max(highest, own);
            now = Math.abs(spot.value() - present) < distance ? own : now;
            distance = Math.min(distance, Math.abs(spot.value() - present));
        }
        String start = "Mode " + mode + " cannot be put at " + Decimal.compact(hz, 8) + " Hz by this input";
        if (highest - lowest < Landscape.LEVEL * highest) {
            return new InputError(
                    "hz",
                    start + ", which leaves it at " + Decimal.compact(now, 6)
                            + " Hz whatever its value. Vary another.");
        }
        String from = lowest < now / BOUNDLESS && lowest < hz ? "almost 0" : Decimal.compact(lowest, 6);
        String to = highest > now * BOUNDLESS && highest > hz
                ? " Hz upwards"
                : " to " + Decimal.compact(highest, 6) + " Hz";
        return new InputError(
                "hz",
                start + ". It can reach from " + from + to
                        + (lowest < hz && hz < highest
                                ? ", but jumps past this. Choose another frequency or input."
                                : ". Choose a frequency in that range, or vary another input."));
    }
}
