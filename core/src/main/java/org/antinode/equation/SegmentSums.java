package org.antinode.equation;

import java.util.ArrayList;
import java.util.List;
import org.antinode.model.Coefficients;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.model.Sandwich;
import org.antinode.model.Section;
import org.antinode.model.Segment;
import org.antinode.model.Solid;
import org.antinode.model.Theory;

/** How a segment's stiffness and mass follow from its material and section. A taper's are those at its left end. */
final class SegmentSums {
    private final Member member;
    private final int index;
    private final Substitution numbers;
    private final Symbols symbols;
    private final List<String> given = new ArrayList<>();
    private final List<String> sums = new ArrayList<>();

    private SegmentSums(Member member, int index, Substitution numbers) {
        this.member = member;
        this.index = index;
        this.numbers = numbers;
        symbols = Symbols.of(member.kind());
    }

    static List<Step.Line> of(Member member, int index, Substitution numbers) {
        return new SegmentSums(member, index, numbers).lines();
    }

    private List<Step.Line> lines() {
        Segment segment = member.segments().get(index);
        Coefficients c = member.coefficients(index, 0);
        boolean several = member.segments().size() > 1;
        given.add(numbers.given(several ? "L_" + (index + 1) : "L", segment.length(), Measure.LENGTH));
        if (segment.body() instanceof Solid solid && !(solid.section() instanceof Sandwich)) {
            addSolid(solid, segment.addedMass(), c);
        } else {
            given.add(numbers.given(symbols.stiffness(), c.stiffness(), symbols.stiffnessMeasure()));
            given.add(numbers.given(symbols.mass(), c.mass(), symbols.massMeasure()));
        }
        addIf(c.axialForce() != 0, "P", c.axialForce(), Measure.FORCE);
        addIf(
                c.foundation() > 0,
                "k_f",
                c.foundation(),
                member.kind() == Kind.SHAFT ? Measure.ROTATIONAL_BEDDING : Measure.BEDDING);
        addIf(member.theory() != Theory.EULER_BERNOULLI, "ρI", c.rotaryInertia(), Measure.INERTIA_PER_LENGTH);
        addIf(member.theory() == Theory.TIMOSHENKO, "kGA", c.shearStiffness(), Measure.FORCE);
        String name = several ? "Segment " + (index + 1) : "";
        String place = segment.isTapered() ? (several ? ", at its left end" : "At the left end") : "";
        List<Step.Line> lines = new ArrayList<>(List.of(Step.Line.of(name + place, given)));
        sums.forEach(sum -> lines.add(Step.Line.of("", sum)));
        return lines;
    }

    private void addIf(boolean wanted, String symbol, double value, Measure measure) {
        if (wanted) {
            given.add(numbers.given(symbol, value, measure));
        }
    }

    private void addSolid(Solid solid, double addedMass, Coefficients c) {
        Section section = solid.section();
        Kind kind = member.kind();
        List<String> formulas = formulasOf(section);
        addIf(
                kind == Kind.BEAM || kind == Kind.BAR,
                "E",
                solid.material().youngsModulus().orElse(0),
                Measure.MODULUS);
        addIf(kind == Kind.SHAFT, "G", solid.material().shearModulus().orElse(0), Measure.MODULUS);
        addIf(kind == Kind.STRING, "T", c.stiffness(), Measure.FORCE);
        addIf(true, "ρ", solid.material().density(), Measure.DENSITY);
        addIf(addedMass > 0, "m_added", addedMass, Measure.MASS_PER_LENGTH);
        if (kind == Kind.SHAFT) {
            addProperty("I_p", formulas.get(2), section.polarMoment(), Measure.SECOND_MOMENT);
            addProperty(
                    "J", formulas.get(2).contains("π") ? "I_p" : "", section.torsionConstant(), Measure.SECOND_MOMENT);
        } else {
            addProperty("A", formulas.get(0), section.area(), Measure.AREA);
        }
        if (kind == Kind.BEAM) {
            addProperty("I", formulas.get(1), section.secondMoment(), Measure.SECOND_MOMENT);
        }
        String stiffness = symbols.stiffness();
        if (kind != Kind.STRING) {
            addProduct(
                    stiffness,
                    stiffness.charAt(0) + " * " + stiffness.charAt(1),
                    c.stiffness(),
                    symbols.stiffnessMeasure());
        }
        if (kind == Kind.SHAFT) {
            addProduct(symbols.mass(), "ρ * I_p", c.mass(), symbols.massMeasure());
        } else {
            addProperty("m", "ρ * A" + (addedMass > 0 ? " + m_added" : ""), c.mass(), symbols.massMeasure());
        }
    }

    private void addProperty(String symbol, String formula, double value, Measure measure) {
        addIf(formula.isEmpty(), symbol, value, measure);
        if (!formula.isEmpty()) {
            sums.add(numbers.worked(symbol, formula, value, measure));
        }
    }

    /** Leaves out "EI = E I", which says nothing. */
    private void addProduct(String symbol, String formula, double value, Measure measure) {
        sums.add(numbers.worked(symbol, formula, value, measure).replace(" = " + formula + " = ", " = "));
    }

    /** Gives the sizes, and returns the formulas for A, I and Ip; empty where there is no short one. */
    private List<String> formulasOf(Section section) {
        if (section instanceof Section.Rectangle s) {
            sizes("b h", s.width(), s.height());
            return List.of("b * h", "frac { b * h ^ 3 } 12", "frac { b * h * ( b ^ 2 + h ^ 2 ) } 12");
        } else if (section instanceof Section.Circle s) {
            sizes("d", s.diameter());
            return List.of("frac { π * d ^ 2 } 4", "frac { π * d ^ 4 } 64", "frac { π * d ^ 4 } 32");
        } else if (section instanceof Section.Tube s) {
            sizes("d t", s.diameter(), s.wall());
            String fourth = "frac { π * ( d ^ 4 − ( d − 2 * t ) ^ 4 ) } ";
            return List.of("π * t * ( d − t )", fourth + "64", fourth + "32");
        } else if (section instanceof Section.Box s) {
            sizes("b h t", s.width(), s.height(), s.wall());
            return List.of(
                    "2 * t * ( b + h − 2 * t )", "frac { b * h ^ 3 − ( b − 2 * t ) * ( h − 2 * t ) ^ 3 } 12", "");
        } else if (section instanceof Section.IBeam s) {
            sizes("b h t_w t_f", s.width(), s.height(), s.web(), s.flange());
            return List.of(
                    "2 * b * t_f + t_w * ( h − 2 * t_f )",
                    "frac { b * h ^ 3 − ( b − t_w ) * ( h − 2 * t_f ) ^ 3 } 12",
                    "");
        }
        return List.of("", "", "");
    }

    private void sizes(String names, double... values) {
        for (int i = 0; i < values.length; i++) {
            addIf(true, Notation.tokensOf(names).get(i), values[i], Measure.LENGTH);
        }
    }
}
