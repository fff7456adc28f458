package org.antinode.modal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.antinode.input.InputError;
import org.antinode.model.Axis;
import org.antinode.units.Decimal;

/** A curve along a member, weighted by its inertia and ready to be expanded in modes. {@link ModalSeries} makes it. */
public final class Profile {
    /** A displacement or velocity along a member. Absorbers go with their point, and sections turn with the slope. */
    public interface Curve {
        /** The value at a distance from the left end, in m. */
        double value(double x);

        /** Its derivative. */
        double slope(double x);
    }

    /** The curve is compared with its panels at this many places, so that a narrow bump is not missed. */
    private static final int CHECKS = 2000;

    private static final double TOLERANCE = 1e-9;
    private static final double NARROWEST = 1e-9;
    private static final int MOST_SPLITS = 3000;

    private final Curve curve;
    private final double length;
    private final Map<Piece, List<Panel>> moving = new HashMap<>();
    private final Map<Piece, List<Panel>> turning = new HashMap<>();
    private double norm;
    private int splits;

    Profile(Layout layout, double length, Curve curve) {
        this.curve = curve;
        this.length = length;
        double peak = 0;
        double steepest = 0;
        for (int i = 0; i <= CHECKS; i++) {
            peak = Math.max(peak, Math.abs(curve.value(length * i / CHECKS)));
        }
        for (Chain chain : layout.chains) {
            for (Piece piece : chain.pieces) {
                if (piece.left.rotaryInertia() > 0 && steepest == 0) {
                    steepest = steepest();
                }
                moving.put(piece, panels(piece, false, peak));
                turning.put(piece, panels(piece, true, steepest));
            }
            for (Joint joint : chain.joints) {
                double mass = joint.held ? 0 : joint.mass;
                for (Absorber absorber : joint.absorbers) {
                    mass += absorber.mass();
                }
                norm += mass * Math.pow(curve.value(joint.x), 2) + joint.inertia * Math.pow(slopeAt(joint), 2);
            }
        }
    }

    /** Its square, weighted by all the inertia that can move. The squares of its modal coordinates add up to this. */
    public double norm() {
        return norm;
    }

    private double steepest() {
        double steepest = 0;
        for (int i = 0; i < CHECKS; i++) {
            steepest = Math.max(steepest, Math.abs(curve.slope(length * (i + 0.5) / CHECKS)));
        }
        return steepest;
    }

    /** Just left of a joint, where a rotary inertia acts; zero if it has none that can turn. */
    private double slopeAt(Joint joint) {
        double side = joint.x > 0 ? -1 : 1;
        return joint.inertia > 0 && !joint.slopeHeld ? curve.slope(joint.x + side * Axis.SAME_POINT * length) : 0;
    }

    private List<Panel> panels(Piece piece, boolean turns, double size) {
        List<Panel> panels = new ArrayList<>();
        double inertia = Math.max(inertia(piece, turns, 0), inertia(piece, turns, piece.length));
        if (inertia > 0 && size > 0) {
            DoubleUnaryOperator bare =
                    along -> turns ? curve.slope(piece.start + along) : curve.value(piece.start + along);
            refine(
                    0,
                    piece.length,
                    along -> inertia(piece, turns, along) * bare.applyAsDouble(along),
                    inertia * size,
                    panels);
            for (Panel panel : panels) {
                norm += panel.integrate(0, piece.length, piece.length, bare);
            }
        }
        return panels;
    }

    private static double inertia(Piece piece, boolean turns, double along) {
        Slice slice = piece.slice;
        if (slice == null) {
            return turns ? piece.left.rotaryInertia() : piece.left.mass();
        }
        double[] polynomial = turns ? slice.rotaryInertia : slice.mass;
        return Slice.value(polynomial, polynomial.length, along / piece.length);
    }

    /** A narrow panel may be further off, since only integrals are wanted of it. */
    private void refine(double from, double to, DoubleUnaryOperator function, double size, List<Panel> panels) {
        Panel panel = new Panel(from, to, function);
        double share = (to - from) / length;
        int checks = 7 + (int) (CHECKS * share);
        double error = 0;
        for (int i = 0; i <= checks; i++) {
            double x = from + (to - from) * Math.max(1e-6, Math.min(1 - 1e-6, (double) i / checks));
            error = Math.max(error, Math.abs(panel.at(x) - function.applyAsDouble(x)));
        }
        if (error * share <= TOLERANCE * size / 10) {
            panels.add(panel);
        } else if (share < NARROWEST / 100 || ++splits > MOST_SPLITS) {
            throw new InputError(
                    "",
                    "This varies too sharply, or without bound, near x = " + Decimal.compact(from, 4)
                            + " m. Use a smoother curve.");
        } else {
            refine(from, panel.middle(), function, size, panels);
            refine(panel.middle(), to, function, size, panels);
        }
    }

    /** The inner product with a shape. */
    double project(Shape shape) {
        Mesh mesh = shape.mesh;
        double sum = 0;
        for (int p = 0; p < mesh.chain.pieces.length; p++) {
            for (int component = 0; component < 2; component++) {
                for (Panel panel : (component == 0 ? moving : turning).getOrDefault(mesh.chain.pieces[p], List.of())) {
                    for (int span = mesh.spanAt(p, panel.from), last = mesh.spanAt(p, panel.to); span <= last; span++) {
                        Basis basis = mesh.basis(p, span);
                        sum += basis.project(
                                component, shape.vector, mesh.spanOffset(p, span), panel, span * basis.length);
                    }
                }
            }
        }
        for (int j = 0; j < mesh.chain.joints.length; j++) {
            Joint joint = mesh.chain.joints[j];
            double momentum = joint.mass * shape.vector[mesh.jointOffset(j)];
            for (int a = 0; a < joint.absorbers.length; a++) {
                momentum += joint.absorbers[a].mass() * shape.vector[mesh.absorberOffset(j, a)];
            }
            sum += (momentum == 0 ? 0 : momentum * curve.value(joint.x))
                    + joint.inertia * slopeAt(joint) * shape.vector[mesh.jointOffset(j) + 1];
        }
        return sum;
    }
}
