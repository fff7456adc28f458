package org.antinode.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.modal.ModalResult;
import org.antinode.model.Check;

/** The first frequencies of a member over a range of one variable: a sweep. */
public final class Survey {
    /** The most values asked for. Refining can treble them. */
    public static final int MOST_POINTS = 10_000;

    private static final int PASSES = 8;

    /** How far a curve may bend between samples: as a share of its frequency, and of the gap to the next curve. */
    private static final double BEND = 2e-3;

    private static final double BEND_IN_GAP = 0.05;

    /**
     * The frequencies at one value.
     *
     * @param hz ascending. A mode that has become a rigid-body mode at this value keeps its place, at zero.
     * @param reason why there are none; empty if the member is valid
     */
    public record Point(double value, List<Double> hz, String reason) {}

    /** Evenly spaced values from one to another, or evenly on a logarithmic scale. */
    public record Range(double from, double to, int points, boolean logarithmic) {
        public Range {
            if (points < 2 || points > MOST_POINTS) {
                throw new InputError("points", "Give a whole number from 2 to the limit of 10,000 points.");
            }
            if (logarithmic && !(from > 0 && to > 0)) {
                throw new InputError(
                        from > 0 ? "to" : "from",
                        "A logarithmic sweep cannot reach zero or below. Give a value above zero, or sweep linearly.");
            }
            if (!(Math.abs(Check.finite("from", from) - Check.finite("to", to)) > 1e-9 * Math.abs(to))) {
                throw new InputError("to", "The range is empty. Give a value other than the first.");
            }
        }

        private double at(double share) {
            if (share == 0 || share == 1) {
                return share == 0 ? from : to;
            }
            return logarithmic ? from * Math.pow(to / from, share) : from * (1 - share) + to * share;
        }
    }

    private record Sample(double share, Point point, int rigidModes) {}

    private final Variable variable;
    private final Range range;
    private final int count;
    private final List<Sample> samples = new ArrayList<>();

    private Survey(Variable variable, Range range, int count) {
        this.variable = variable;
        this.range = range;
        this.count = count;
    }

    /**
     * Solves at each value.
     *
     * @param count how many modes
     * @param refined whether to add values where curves cross, veer, bend or end, so that straight lines can join them
     * @param progress told the share of the work done, from 0 to 1
     */
    public static List<Point> of(Variable variable, Range range, int count, boolean refined, DoubleConsumer progress) {
        if (count < 1 || count > Limits.MODES || 3.0 * count * range.points > Limits.RESULT_NUMBERS) {
            throw new InputError(
                    "count",
                    "Give from 1 to 10,000 modes, few enough for the limit of 20 million numbers in a result.");
        }
        Survey survey = new Survey(variable, range, count);
        double even = refined ? 0.5 : 1;
        for (int i = 0; i < range.points; i++) {
            survey.samples.add(survey.sample((double) i / (range.points - 1)));
            progress.accept(even * (i + 1) / range.points);
        }
        for (int pass = 0; refined && pass < PASSES; pass++) {
            survey.splitWorst();
            progress.accept(even + (1 - even) * (pass + 1) / PASSES);
        }
        return survey.points();
    }

    private Sample sample(double share) {
        double value = range.at(share);
        try {
            ModalResult result = variable.solve(value, count);
            List<Double> hz = new ArrayList<>();
            result.modes().forEach(mode -> hz.add(mode.hz()));
            return new Sample(
                    share, new Point(value, hz, ""), result.rigidModes().size());
        } catch (InputError error) {
            return new Sample(share, new Point(value, List.of(), error.reason()), Integer.MAX_VALUE);
        }
    }

    private void splitWorst() {
        List<Point> points = points();
        double[] need = new double[points.size() - 1];
        for (int i = 0; i < need.length; i++) {
            boolean ends = points.get(i).hz.size() != points.get(i + 1).hz.size();
            need[i] = ends ? Double.POSITIVE_INFINITY : Math.max(bend(points, i), bend(points, i + 1));
        }
        double[] sorted = need.clone();
        Arrays.sort(sorted);
        double least = Math.max(1, sorted[Math.max(0, sorted.length - Math.max(4, range.points / 4))]);
        for (int i = need.length - 1; i >= 0; i--) {
            if (need[i] >= least) {
                samples.add(i + 1, sample((samples.get(i).share + samples.get(i + 1).share) / 2));
            }
        }
    }

    /** How far the curves at a sample are from the chords of its neighbours, as a multiple of what is allowed. */
    private double bend(List<Point> points, int index) {
        if (index == 0 || index == points.size() - 1) {
            return 0;
        }
        List<Double> before = points.get(index - 1).hz;
        List<Double> here = points.get(index).hz;
        List<Double> after = points.get(index + 1).hz;
        double start = samples.get(index - 1).share;
        double along = (samples.get(index).share - start) / (samples.get(index + 1).share - start);
        double worst = 0;
        for (int m = 0; m < Math.min(here.size(), Math.min(before.size(), after.size())); m++) {
            double hz = here.get(m);
            double allowed = BEND * hz;
            for (int other = Math.max(0, m - 1); other <= Math.min(here.size() - 1, m + 1); other++) {
                double gap = Math.abs(here.get(other) - hz);
                allowed = other == m ? allowed : Math.min(allowed, Math.max(1e-6 * hz, BEND_IN_GAP * gap));
            }
            double off = Math.abs(before.get(m) * (1 - along) + after.get(m) * along - hz);
            worst = allowed > 0 ? Math.max(worst, off / allowed) : worst;
        }
        return worst;
    }

    private List<Point> points() {
        int fewest = Integer.MAX_VALUE;
        for (Sample sample : samples) {
            fewest = Math.min(fewest, sample.rigidModes);
        }
        List<Point> points = new ArrayList<>();
        for (Sample sample : samples) {
            List<Double> hz = new ArrayList<>(
                    Collections.nCopies(sample.point.reason.isEmpty() ? sample.rigidModes - fewest : 0, 0.0));
            hz.addAll(sample.point.hz);
            points.add(new Point(
                    sample.point.value, List.copyOf(hz.subList(0, Math.min(count, hz.size()))), sample.point.reason));
        }
        return points;
    }
}
