package org.antinode.modal;

import java.util.ArrayList;
import java.util.List;
import org.antinode.input.Warning;
import org.antinode.model.Coefficients;
import org.antinode.model.Kind;
import org.antinode.model.Material;
import org.antinode.model.Member;
import org.antinode.model.Sandwich;
import org.antinode.model.Section;
import org.antinode.model.Segment;
import org.antinode.model.Solid;
import org.antinode.model.Theory;
import org.antinode.units.Decimal;

/** Says where the theory stops describing the real member. Each kind of warning is given once, for the worst segment. */
final class TheoryWarnings {
    /** Length over depth below which a beam is stubby. */
    private static final double STUBBY = 10;

    /** The share by which Euler–Bernoulli may overstate a frequency without a warning. */
    private static final double TOLERATED_ERROR = 0.05;

    /** E/kG of a solid metal section. */
    private static final double SHEAR_RATIO = 3.1;

    /** The segment with the highest score, or -1 with a score of zero if none has a section. */
    private record Worst(int segment, double score) {}

    private interface Score {
        double of(int segment, Solid solid);
    }

    private final Member member;
    private final List<Warning> warnings = new ArrayList<>();

    private TheoryWarnings(Member member) {
        this.member = member;
    }

    static List<Warning> of(Member member, List<Mode> modes) {
        TheoryWarnings check = new TheoryWarnings(member);
        if (member.kind() == Kind.BEAM) {
            if (member.theory() != Theory.TIMOSHENKO) {
                check.shortWaves(modes);
            }
            check.softerPlane();
        } else if (member.kind() == Kind.SHAFT) {
            check.thinWalls();
        } else if (member.kind() == Kind.STRING) {
            check.breaking();
        }
        return check.warnings;
    }

    private void shortWaves(List<Mode> modes) {
        double slenderness =
                member.length() / worst((i, solid) -> solid.section().depth()).score;
        if (slenderness < STUBBY) {
            warnings.add(new Warning(
                    "theory",
                    "This beam is stubby: " + Decimal.compact(slenderness, 2) + " times as long as it is deep."
                            + " This theory overstates its frequencies; it needs Timoshenko theory."));
            return;
        }
        // To first order, shear and rotary inertia lower a frequency by β²(EI/kGA + I/A)/2, less the share due to
        // tension.
        Worst worst =
                worst((i, solid) -> Math.sqrt(member.massPerLength(i) / member.stiffness(i)) * neglectedArea(i, solid));
        for (Mode mode : worst.segment < 0 ? List.<Mode>of() : modes) {
            Coefficients c = member.coefficients(worst.segment, 0);
            double squared = Math.pow(Exponents.travelling(c, true, mode.omega() * mode.omega()), 2);
            double bendingShare =
                    Math.min(1, c.stiffness() * squared * squared / (c.mass() * mode.omega() * mode.omega()));
            if (squared * bendingShare * worst.score / Math.sqrt(c.mass() / c.stiffness()) / 2 > TOLERATED_ERROR) {
                warnings.add(new Warning(
                        "theory",
                        (mode.number() > 1 && mode.equals(modes.get(0))
                                        ? "By mode " + mode.number()
                                        : "From mode " + mode.number() + " on")
                                + ", the waves are too short for this theory: it"
                                + " overstates them by about 5 % or more. They need Timoshenko theory."));
                return;
            }
        }
    }

    /** EI/kGA + I/A. A sandwich shears in its core. */
    private double neglectedArea(int segment, Solid solid) {
        double gyration = solid.section().secondMoment() / solid.section().area();
        if (solid.section() instanceof Sandwich sandwich) {
            double shearArea = sandwich.width() * sandwich.spacing() * sandwich.spacing() / sandwich.core();
            return gyration
                    + member.stiffness(segment)
                            / (sandwich.coreMaterial().shearModulus().getAsDouble() * shearArea);
        }
        return gyration * (1 + SHEAR_RATIO);
    }

    private void softerPlane() {
        Worst worst = worst(
                (i, solid) -> member.isInOtherPlane() ? 0 : solid.stiffness(Kind.BEAM) / solid.lateralStiffness());
        if (worst.score > 1.02) {
            warn(
                    worst,
                    "section",
                    "This section is " + Decimal.compact(worst.score, 3) + " times softer sideways. Unless it is"
                            + " braced, it also vibrates in that plane, at lower frequencies than these.");
        }
    }

    private void thinWalls() {
        Worst worst = worst((i, solid) -> {
            Section section = solid.section();
            return section instanceof Section.Box || section instanceof Section.IBeam || section instanceof Sandwich
                    ? 1
                    : 0;
        });
        if (worst.score > 0) {
            warn(
                    worst,
                    "section",
                    "This section's torsion constant is a thin-wall estimate, with warping left free. For a"
                            + " tabulated J, use a custom section.");
        }
    }

    private void breaking() {
        Worst worst = worst((i, solid) -> member.tension(i)
                / solid.section().area()
                / solid.material().strength().orElse(Double.POSITIVE_INFINITY));
        if (worst.score >= Material.NEAR_BREAKING) {
            warn(
                    worst,
                    "material",
                    "The stress is " + Decimal.compact(100 * worst.score, 3) + " % of the material's strength, so the"
                            + " string " + (worst.score >= 1 ? "would break" : "is near breaking")
                            + ". Lower the tension.");
        }
    }

    private Worst worst(Score score) {
        Worst worst = new Worst(-1, 0);
        for (int i = 0; i < member.segments().size(); i++) {
            Segment segment = member.segments().get(i);
            for (int end = 0; end <= (segment.isTapered() ? 1 : 0); end++) {
                double value = segment.bodyAt(end) instanceof Solid solid ? score.of(i, solid) : 0;
                worst = value > worst.score ? new Worst(i, value) : worst;
            }
        }
        return worst;
    }

    private void warn(Worst worst, String key, String message) {
        warnings.add(new Warning("segments[" + worst.segment + "]." + key, message));
    }
}
