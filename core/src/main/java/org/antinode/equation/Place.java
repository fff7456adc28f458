package org.antinode.equation;

import java.util.ArrayList;
import java.util.List;
import org.antinode.model.Attachment;
import org.antinode.model.End;
import org.antinode.model.Kind;

/** All that acts at one point of a member, as the terms that it adds to the conditions there. */
final class Place {
    final double x;
    final List<String> names = new ArrayList<>();

    /** The values of its symbols. */
    final List<String> values = new ArrayList<>();

    /** Signed terms of the force for a unit displacement, and of the moment for a unit slope. */
    final List<String> pushing = new ArrayList<>();

    final List<String> turning = new ArrayList<>();

    boolean held;
    boolean slopeHeld;
    boolean hinged;

    Place(double x) {
        this.x = x;
    }

    void end(End end) {
        names.add(end.word());
        held = end.holdsDisplacement();
        slopeHeld = end.holdsSlope();
    }

    /** Takes the attachment with this number, from 1. */
    void attach(Attachment attachment, int number, Kind kind, Substitution numbers) {
        Symbols s = Symbols.of(kind);
        String mass = s.lump() + "_" + number;
        String spring = "k_" + number;
        held |= attachment instanceof Attachment.Support || attachment instanceof Attachment.Clamp;
        slopeHeld |= attachment instanceof Attachment.Clamp;
        hinged |= attachment instanceof Attachment.Hinge;
        if (attachment instanceof Attachment.Mass lump) {
            names.add("mass");
            add(pushing, "− " + mass + " ω ^ 2", numbers.given(mass, lump.mass(), Measure.MASS));
            if (lump.inertia() > 0) {
                add(turning, "− J_" + number + " ω ^ 2", numbers.given("J_" + number, lump.inertia(), Measure.INERTIA));
            }
        } else if (attachment instanceof Attachment.Disc disc) {
            names.add("disc");
            add(pushing, "− " + mass + " ω ^ 2", numbers.given(mass, disc.inertia(), Measure.INERTIA));
        } else if (attachment instanceof Attachment.Spring own) {
            names.add("spring");
            add(pushing, "+ " + spring, numbers.given(spring, own.stiffness(), Measure.STIFFNESS));
        } else if (attachment instanceof Attachment.RimSpring own) {
            names.add("spring");
            add(
                    pushing,
                    "+ " + spring + " r_" + number + " ^ 2",
                    numbers.given(spring, own.stiffness(), Measure.STIFFNESS));
            values.add(numbers.given("r_" + number, own.radius(), Measure.LENGTH));
        } else if (attachment instanceof Attachment.RotationalSpring own) {
            names.add("rotational spring");
            add(
                    kind == Kind.BEAM ? turning : pushing,
                    "+ " + spring,
                    numbers.given(spring, own.stiffness(), Measure.ROTATIONAL_STIFFNESS));
        } else if (attachment instanceof Attachment.Absorber own) {
            names.add("absorber");
            String inertia = mass + " ω ^ 2";
            add(
                    pushing,
                    "− frac { " + spring + " " + inertia + " } { " + spring + " − " + inertia + " }",
                    numbers.given(mass, own.mass(), s.lumpMeasure()));
            values.add(numbers.given(spring, own.stiffness(), s.springMeasure()));
        } else {
            names.add(
                    attachment instanceof Attachment.Hinge
                            ? "hinge"
                            : attachment instanceof Attachment.Clamp ? "clamp" : "support");
        }
    }

    private void add(List<String> terms, String term, String value) {
        terms.add(term);
        values.add(value);
    }

    /** The sum of some terms, or its negative, times a symbol; "0" if there are none. */
    static String sum(List<String> terms, boolean negated, String symbol) {
        List<String> signed = new ArrayList<>();
        for (String term : terms) {
            boolean plus = term.startsWith("+") != negated;
            signed.add(plus ? 0 : signed.size(), (plus ? "+" : "−") + term.substring(1));
        }
        String sum = String.join(" ", signed);
        sum = sum.startsWith("+") ? sum.substring(2) : sum;
        return terms.isEmpty() ? "0" : (terms.size() > 1 ? "( " + sum + " )" : sum) + " " + symbol;
    }
}
