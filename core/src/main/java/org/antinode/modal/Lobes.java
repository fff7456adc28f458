package org.antinode.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Traces a shape from turning point to turning point, for its peak, its nodes and the sign of its first lobe. */
final class Lobes implements Basis.Tracer {
    /** A displacement below this share of the peak is zero: it is beyond the accuracy of a shape. */
    private static final double NEGLIGIBLE = 1e-10;

    /**
     * A place such that the displacement is monotonic up to the next one.
     *
     * @param crossing where the displacement crossed zero since the last mark; NaN if it did not
     */
    private record Mark(double x, double displacement, boolean held, double crossing) {}

    /** The largest displacement, without its sign. */
    double peak;

    private final List<Mark> marks = new ArrayList<>();

    private final CellCurve curve;

    // The cell being traced. The joint is that at its end, if it has one, where the displacement is known exactly.
    private double cellStart;

    private double cellLength;
    private double endDisplacement;
    private @Nullable Joint endJoint;

    Lobes(Shape shape, CellCurve curve) {
        this.curve = curve;
        Mesh mesh = shape.mesh;
        Chain chain = mesh.chain;
        mark(chain.start(), shape.vector[mesh.jointOffset(0)], chain.joints[0].held, Double.NaN);
        for (int p = 0; p < chain.pieces.length; p++) {
            for (int span = 0; span < mesh.spanCount(p); span++) {
                Basis basis = mesh.basis(p, span);
                cellStart = chain.pieces[p].start + span * basis.length;
                cellLength = basis.length;
                endJoint = span + 1 == mesh.spanCount(p) ? chain.joints[p + 1] : null;
                endDisplacement = shape.vector[mesh.jointOffset(p + 1)];
                basis.trace(shape.vector, mesh.spanOffset(p, span), this);
            }
        }
    }

    @Override
    public double[] series() {
        return curve.series;
    }

    @Override
    public void accept(double start, double length, int terms) {
        Joint end = start + 1.5 * length > cellLength && start + length > cellLength * (1 - 1e-14) ? endJoint : null;
        int turns = curve.findTurns(terms);
        double from = 0;
        for (int t = 0; t <= turns; t++) {
            double to = t == turns ? 1 : curve.turns[t];
            Joint joint = t == turns ? end : null;
            double before = marks.get(marks.size() - 1).displacement;
            double here = joint != null ? endDisplacement : curve.displacement(to);
            boolean crosses = before != 0 && here != 0 && (before < 0) != (here < 0);
            double crossing = crosses ? cellStart + start + length * curve.zero(from, to, before, here) : Double.NaN;
            mark(
                    joint != null ? joint.x : cellStart + start + length * to,
                    here,
                    joint != null && joint.held,
                    crossing);
            from = to;
        }
    }

    private void mark(double x, double displacement, boolean held, double crossing) {
        marks.add(new Mark(x, displacement, held, crossing));
        peak = Math.max(peak, Math.abs(displacement));
    }

    /** 1 if the first lobe from the left is positive, else −1. */
    double firstSign() {
        for (Mark mark : marks) {
            if (matters(mark)) {
                return mark.displacement < 0 ? -1 : 1;
            }
        }
        return 1;
    }

    /** The zeros strictly inside a member of this length, supports among them. */
    double[] nodes(double memberLength) {
        List<Double> nodes = new ArrayList<>();
        int lastLobe = -1;
        boolean heldSince = false;
        for (int i = 0; i < marks.size(); i++) {
            Mark mark = marks.get(i);
            if (mark.held && mark.x > 0 && mark.x < memberLength) {
                nodes.add(mark.x);
                heldSince = true;
            } else if (matters(mark)) {
                if (lastLobe >= 0 && !heldSince && (i > lastLobe + 1 || !Double.isNaN(mark.crossing))) {
                    nodes.add(zeroBetween(lastLobe, i));
                }
                lastLobe = i;
                heldSince = false;
            }
        }
        double[] packed = new double[nodes.size()];
        Arrays.setAll(packed, nodes::get);
        return packed;
    }

    /** Where the shape crosses zero between two lobes, or else where it touches. */
    private double zeroBetween(int from, int to) {
        Mark nearest = marks.get(from);
        for (int i = from + 1; i <= to; i++) {
            Mark mark = marks.get(i);
            if (!Double.isNaN(mark.crossing)) {
                return mark.crossing;
            }
            nearest = Math.abs(mark.displacement) < Math.abs(nearest.displacement) ? mark : nearest;
        }
        return nearest.x;
    }

    private boolean matters(Mark mark) {
        return Math.abs(mark.displacement) > NEGLIGIBLE * peak;
    }
}
