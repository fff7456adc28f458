package org.antinode.design;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import org.antinode.input.InputError;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.jspecify.annotations.Nullable;

/**
 * A function of one variable, explored outwards from the present value. It finds the edges of the ranges where the
 * function exists, and the tops and bottoms between its samples.
 */
final class Landscape {
    /** Heights that differ by less are level, as far as rounding can tell. */
    static final double LEVEL = 1e-9;

    private static final int EDGE_BISECTIONS = 48;
    private static final int MOST_EVALUATIONS = 500;

    /** A sample. Its height is NaN where there is no member, or no such mode. */
    record Spot(double value, double height) {
        boolean exists() {
            return !Double.isNaN(height);
        }
    }

    /** Ascending in value. */
    final List<Spot> spots = new ArrayList<>();

    private final double present;
    private final DoubleUnaryOperator function;
    private final List<Double> above;
    private final List<Double> below;
    private final int rungs;
    private final DoubleConsumer progress;
    private @Nullable InputError firstFault;

    /** Takes a function that throws an {@link InputError} where it does not exist. */
    Landscape(Variable variable, int mode, DoubleUnaryOperator function, DoubleConsumer progress) {
        this.function = function;
        this.progress = progress;
        present = variable.present();
        above = Ladder.of(variable, 1, mode);
        below = Ladder.of(variable, -1, mode);
        rungs = above.size() + below.size();
        spots.add(at(present));
    }

    Spot at(double value) {
        try {
            return new Spot(value, function.applyAsDouble(value));
        } catch (InputError fault) {
            firstFault = firstFault == null ? fault : firstFault;
            return new Spot(value, Double.NaN);
        }
    }

    /** Explores one rung further, on the side where that is nearer; false if all within this distance is known. */
    boolean widen(double distance) {
        // A top or a bottom is seen only from the sample after it.
        boolean up = !above.isEmpty() && spots.get(Math.max(0, spots.size() - 2)).value - present < distance;
        boolean down = !below.isEmpty() && present - spots.get(Math.min(1, spots.size() - 1)).value < distance;
        if (!up && !down) {
            return false;
        }
        boolean upwards = up && (!down || above.get(0) - present <= present - below.get(0));
        Spot last = spots.get(upwards ? spots.size() - 1 : 0);
        Spot next = at((upwards ? above : below).remove(0));
        if (last.exists() != next.exists()) {
            add(last.exists() ? edge(last, next) : edge(next, last));
        }
        add(next);
        refineTurn(last);
        progress.accept(1 - (double) (above.size() + below.size()) / rungs);
        return true;
    }

    /** The spots that exist; if none does, the reason is thrown. */
    List<Spot> existing() {
        List<Spot> existing = new ArrayList<>(spots);
        existing.removeIf(spot -> !spot.exists());
        if (existing.isEmpty()) {
            throw requireNonNull(firstFault);
        }
        return existing;
    }

    private void add(Spot spot) {
        int index = spots.size();
        while (index > 0 && spots.get(index - 1).value > spot.value) {
            index--;
        }
        if (spot.exists() && index > 0 && spots.get(index - 1).value == spot.value) {
            return;
        }
        spots.add(index, spot);
    }

    private Spot edge(Spot inside, Spot outside) {
        Spot in = inside;
        Spot out = outside;
        for (int i = 0; i < EDGE_BISECTIONS && out.value != 0; i++) {
            Spot middle = at((in.value + out.value) / 2);
            in = middle.exists() ? middle : in;
            out = middle.exists() ? out : middle;
        }
        return in;
    }

    private void refineTurn(Spot middle) {
        int index = spots.indexOf(middle);
        if (index < 1 || index + 1 >= spots.size()) {
            return;
        }
        Spot left = spots.get(index - 1);
        Spot right = spots.get(index + 1);
        double rise = middle.height - left.height;
        double fall = middle.height - right.height;
        if (!(rise * fall >= 0 && Math.abs(rise + fall) > LEVEL) || (rise * fall == 0 && middle.value == present)) {
            return;
        }
        double sign = rise + fall > 0 ? -1 : 1;
        UnivariateFunction depth = value -> {
            Spot spot = at(value);
            return spot.exists() ? sign * spot.height : Double.MAX_VALUE;
        };
        add(at(new BrentOptimizer(1e-11, 1e-13 * (right.value - left.value))
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        new UnivariateObjectiveFunction(depth),
                        GoalType.MINIMIZE,
                        new SearchInterval(left.value, right.value, middle.value))
                .getPoint()));
    }
}
