package org.antinode.response;

import java.util.function.DoubleUnaryOperator;
import org.antinode.formula.Formula;
import org.antinode.formula.Jet;
import org.antinode.input.InputError;
import org.antinode.model.Attachment;
import org.antinode.model.Axis;
import org.antinode.model.Coefficients;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.numeric.Gauss;
import org.antinode.units.Decimal;

/** A formula tried as a member's shape: checked against the supports, and integrated for its energies. */
final class TrialShape {
    /** How far from zero a held displacement or slope may be, as a share of its peak: typed constants are rounded. */
    private static final double SLACK = 1e-5;

    private static final int SAMPLES = 512;
    private static final int FIRST_PANELS = 32;
    private static final int DEEPEST = 45;
    private static final int MOST_SPLITS = 20_000;

    private final Member member;
    private final Formula formula;
    private final double length;
    private double peak;
    private int splits;

    TrialShape(Member member, Formula formula) {
        this.member = member;
        this.formula = formula;
        length = member.length();
        for (int i = 0; i <= SAMPLES; i++) {
            peak = Math.max(peak, Math.abs(value(length * i / SAMPLES)));
        }
        if (peak == 0) {
            throw new InputError("", "This shape is zero everywhere. Give one that moves.");
        }
        checkSupports();
        checkUnbroken();
    }

    double peak() {
        return peak;
    }

    double value(double x) {
        return formula.valueAt(Math.max(0, Math.min(length, x)), length);
    }

    /** Just left of a point, or at the left end just right of it. */
    private double slopeAt(double x) {
        return formula.slopeAt(x > 0 ? x - 1e-13 * length : 1e-13 * length, length);
    }

    private void checkSupports() {
        checkHeld(
                "the " + member.left().word() + " left end",
                0,
                member.left().holdsDisplacement(),
                member.left().holdsSlope());
        checkHeld(
                "the " + member.right().word() + " right end",
                length,
                member.right().holdsDisplacement(),
                member.right().holdsSlope());
        for (Attachment attachment : member.attachments()) {
            boolean clamp = attachment instanceof Attachment.Clamp;
            if (clamp || attachment instanceof Attachment.Support) {
                checkHeld(
                        "the " + (clamp ? "clamp" : "support") + " at " + Decimal.compact(attachment.at(), 6) + " m",
                        attachment.at(),
                        true,
                        clamp);
            }
        }
    }

    private void checkHeld(String where, double x, boolean displacement, boolean slope) {
        if (displacement && Math.abs(value(x)) > SLACK * peak) {
            throw broken("displacement", where, value(x));
        }
        boolean hingedEnd = (x == 0 || x == length) && hingesBetween(x, x);
        if (slope && member.kind() == Kind.BEAM && !hingedEnd && Math.abs(slopeAt(x)) * length > SLACK * peak) {
            throw broken("slope", where, slopeAt(x));
        }
    }

    private static InputError broken(String what, String where, double value) {
        return new InputError(
                "",
                "The " + what + " must be zero at " + where + ", and this shape's is " + Decimal.compact(value, 3)
                        + ". Choose one that meets that condition.");
    }

    private boolean hingesBetween(double from, double to) {
        double slack = member.axis().tolerance();
        for (Attachment attachment : member.attachments()) {
            if (attachment instanceof Attachment.Hinge
                    && attachment.at() >= from - slack
                    && attachment.at() <= to + slack) {
                return true;
            }
        }
        return false;
    }

    /** A jump, or a kink in a beam, has no finite energy, and would be left out of the integrals unseen. */
    private void checkUnbroken() {
        for (int i = 0; i < FIRST_PANELS; i++) {
            // Off the round positions, where kinks tend to be.
            double from = i == 0 ? 1e-13 * length : length * (i - 0.382) / FIRST_PANELS;
            double to = i + 1 == FIRST_PANELS ? length * (1 - 1e-13) : length * (i + 0.618) / FIRST_PANELS;
            double rise = integral(from, to, x -> formula.at(x, length).slope(), peak / length);
            boolean jumps = Math.abs(value(to) - value(from) - rise) > SLACK * peak;
            boolean kinks = !jumps
                    && member.kind() == Kind.BEAM
                    && !hingesBetween(from, to)
                    && Math.abs(formula.slopeAt(to, length)
                                            - formula.slopeAt(from, length)
                                            - integral(
                                                    from,
                                                    to,
                                                    x -> formula.at(x, length).curvature(),
                                                    peak / (length * length)))
                                    * length
                            > SLACK * peak;
            if (jumps || kinks) {
                throw new InputError(
                        "",
                        "This shape's " + (jumps ? "displacement" : "slope") + " jumps near x = "
                                + Decimal.compact((from + to) / 2, 2)
                                + " m, where the member is continuous. Choose a smooth one.");
            }
        }
    }

    /** Twice the strain energy. A section stays square to the axis, so there is none in shear. */
    double stiffness() {
        boolean beam = member.kind() == Kind.BEAM;
        double sum = along((c, jet) -> {
            double strain = beam ? jet.curvature() : jet.slope();
            return c.stiffness() * strain * strain
                    + c.axialForce() * jet.slope() * jet.slope()
                    + c.foundation() * jet.value() * jet.value();
        });
        for (Attachment attachment : member.attachments()) {
            double moved = value(attachment.at());
            if (attachment instanceof Attachment.Spring spring) {
                sum += spring.stiffness() * moved * moved;
            } else if (attachment instanceof Attachment.RimSpring spring) {
                sum += spring.stiffness() * Math.pow(spring.radius() * moved, 2);
            } else if (attachment instanceof Attachment.RotationalSpring spring) {
                sum += spring.stiffness() * Math.pow(beam ? slopeAt(spring.at()) : moved, 2);
            }
        }
        return sum;
    }

    /** Twice the kinetic energy at ω = 1. An absorber moves with its point. */
    double mass() {
        double sum = along((c, jet) -> c.mass() * jet.value() * jet.value()
                + (c.rotaryInertia() > 0 ? c.rotaryInertia() * jet.slope() * jet.slope() : 0));
        for (Attachment attachment : member.attachments()) {
            double squared = Math.pow(value(attachment.at()), 2);
            if (attachment instanceof Attachment.Mass mass) {
                sum += mass.mass() * squared
                        + (mass.inertia() > 0 ? mass.inertia() * Math.pow(slopeAt(mass.at()), 2) : 0);
            } else if (attachment instanceof Attachment.Disc disc) {
                sum += disc.inertia() * squared;
            } else if (attachment instanceof Attachment.Absorber absorber) {
                sum += absorber.mass() * squared;
            }
        }
        return sum;
    }

    private interface Density {
        double of(Coefficients coefficients, Jet shape);
    }

    private double along(Density density) {
        double sum = 0;
        Axis axis = member.axis();
        for (int s = 0; s < member.segments().size(); s++) {
            int segment = s;
            double start = axis.start(s);
            double width = member.segments().get(s).length();
            int panels = 1 + (int) (FIRST_PANELS * width / length);
            double typical = Math.abs(
                    density.of(member.coefficients(s, 0.5), new Jet(peak, peak / length, peak / (length * length))));
            for (int p = 0; p < panels; p++) {
                sum += integral(
                        start + width * p / panels,
                        start + width * (p + 1) / panels,
                        x -> density.of(member.coefficients(segment, axis.share(segment, x)), formula.at(x, length)),
                        typical);
            }
        }
        return sum;
    }

    private double integral(double from, double to, DoubleUnaryOperator function, double typical) {
        double rough = gauss(from, to, function);
        return refine(from, to, function, rough, 1e-12 * Math.max(Math.abs(rough), typical * (to - from)), 0);
    }

    private double refine(
            double from, double to, DoubleUnaryOperator function, double rough, double tolerance, int depth) {
        double middle = (from + to) / 2;
        double left = gauss(from, middle, function);
        double right = gauss(middle, to, function);
        double change = Math.abs(left + right - rough);
        if (change <= tolerance || (depth == DEEPEST && change <= 1e5 * tolerance)) {
            return left + right;
        }
        if (depth == DEEPEST || ++splits > MOST_SPLITS || !Double.isFinite(change)) {
            throw new InputError(
                    "",
                    "This shape bends too sharply near x = " + Decimal.compact(from, 3)
                            + " m to have a finite energy. Choose a smoother one.");
        }
        return refine(from, middle, function, left, tolerance, depth + 1)
                + refine(middle, to, function, right, tolerance, depth + 1);
    }

    private static double gauss(double from, double to, DoubleUnaryOperator function) {
        double sum = 0;
        for (int g = 0; g < Gauss.COUNT; g++) {
            sum += Gauss.weight(g) * function.applyAsDouble(from + (to - from) * Gauss.point(g));
        }
        return sum * (to - from);
    }
}
