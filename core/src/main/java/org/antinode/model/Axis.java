package org.antinode.model;

import java.util.List;
import org.antinode.input.InputError;
import org.antinode.units.Decimal;

/** The positions along a member: where its segments meet, and which positions count as the same. */
public final class Axis {
    /** Positions closer than this share of the length are one. */
    public static final double SAME_POINT = 1e-12;

    private final double[] joints;

    /** The axis of these segments, laid end to end from zero. */
    public Axis(List<Segment> segments) {
        joints = new double[segments.size() + 1];
        double lost = 0; // Kahan's sum: ten thousand segments must still end where the user thinks they do
        for (int i = 0; i < segments.size(); i++) {
            double step = segments.get(i).length() - lost;
            joints[i + 1] = joints[i] + step;
            lost = (joints[i + 1] - joints[i]) - step;
        }
    }

    /** In m. */
    public double length() {
        return joints[joints.length - 1];
    }

    /** Where a segment starts, in m; one past the last segment gives the length. */
    public double start(int segment) {
        return joints[segment];
    }

    /** The distance within which positions are one, in m. */
    public double tolerance() {
        return SAME_POINT * length();
    }

    /**
     * The position, moved onto the end if it is within {@link #tolerance()} of one.
     *
     * @throws InputError if it is off the member
     */
    public double onMember(String path, double position) {
        if (!(position >= -tolerance() && position <= length() + tolerance())) {
            throw new InputError(
                    path, "This is off the member. Give a position from 0 to " + Decimal.compact(length(), 13) + " m.");
        }
        return position <= tolerance() ? 0 : position >= length() - tolerance() ? length() : position;
    }

    /** The segment that holds a position; at a joint, that to the right. */
    public int segmentAt(double position) {
        int low = 0;
        int high = joints.length - 2;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (joints[middle] <= position + tolerance()) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** How far along a segment a position is, from 0 to 1. */
    public double share(int segment, double position) {
        double width = joints[segment + 1] - joints[segment];
        return width > 0 ? Math.max(0, Math.min(1, (position - joints[segment]) / width)) : 0;
    }
}
