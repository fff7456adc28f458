package org.antinode.modal;

import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.model.Axis;
import org.jspecify.annotations.Nullable;

/** Which modes to find, and where to give their shapes. Immutable. */
public final class ModeOptions {
    /** The first six modes, mass-normalised at 101 stations. */
    public static final ModeOptions DEFAULT = new ModeOptions(1, 6, 101, null, Normalization.MASS);

    private final int first;
    private final int count;
    private final int points;
    private final double @Nullable [] positions;
    private final Normalization normalization;

    private ModeOptions(int first, int count, int points, double @Nullable [] positions, Normalization normalization) {
        this.first = first;
        this.count = count;
        this.points = points;
        this.positions = positions;
        this.normalization = normalization;
    }

    /** Asks for this many modes, from 1 to {@link Limits#MODES}. Rigid-body modes come on top. */
    public ModeOptions withCount(int modes) {
        return new ModeOptions(first, modeNumber("count", modes), points, positions, normalization);
    }

    /** Starts at this mode number, from 1. The shapes of the modes below it are not worked out. */
    public ModeOptions withFirst(int number) {
        return new ModeOptions(modeNumber("first", number), count, points, positions, normalization);
    }

    /** Asks for shapes at this many stations from end to end: at least 2, or 0 for frequencies alone. */
    public ModeOptions withPoints(int stations) {
        if (stations < 0 || stations == 1) {
            throw new InputError("points", "Stations run from end to end. Give 2 or more, or 0 for frequencies alone.");
        }
        return new ModeOptions(first, count, stations, null, normalization);
    }

    /** Asks for shapes at these distances from the left end, in m and in any order. */
    public ModeOptions withPositions(double... stations) {
        return new ModeOptions(first, count, stations.length, stations.clone(), normalization);
    }

    public ModeOptions withNormalization(Normalization choice) {
        return new ModeOptions(first, count, points, positions, choice);
    }

    int first() {
        return first;
    }

    int count() {
        return count;
    }

    int points() {
        return points;
    }

    boolean wantsShapes() {
        return points > 0 || positions != null;
    }

    String stationsPath() {
        return positions == null ? "points" : "at";
    }

    Normalization normalization() {
        return normalization;
    }

    double[] stations(Axis axis) {
        double[] x = new double[points];
        double length = axis.length();
        for (int i = 0; i < points && positions == null; i++) {
            x[i] = i + 1 < points ? length * i / (points - 1) : length;
        }
        for (int i = 0; positions != null && i < points; i++) {
            try {
                x[i] = axis.onMember("", positions[i]);
            } catch (InputError error) {
                throw error.under("at[" + i + "]");
            }
        }
        return x;
    }

    private static int modeNumber(String path, int number) {
        if (number < 1 || number > Limits.MODES) {
            throw new InputError(path, "Give a whole number from 1 to the limit of 10,000 modes.");
        }
        return number;
    }
}
