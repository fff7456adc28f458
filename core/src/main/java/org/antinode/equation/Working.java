package org.antinode.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.model.Theory;
import org.antinode.units.Decimal;

/** Where one natural frequency of a member comes from, step by step, with its numbers put in. */
public final class Working {
    private static final int MOST_SEGMENTS = 6;
    private static final int MOST_FIGURES = 15;

    private final Member member;
    private final Features features;
    private final Symbols symbols;
    private final int figures;
    private final Substitution numbers;
    private final Step conditions;
    private final List<Step.Line> properties = new ArrayList<>();
    private final Optional<ClosedForm> form;

    /**
     * Prepares the working.
     *
     * @param inches whether numbers are in inches, pounds of force and seconds, and not in SI
     * @param figures significant figures, from 1 to 15
     */
    public Working(Member member, boolean inches, int figures) {
        this.member = member;
        this.figures = figures;
        features = Features.of(member);
        symbols = Symbols.of(member.kind());
        numbers = new Substitution(inches, figures);
        conditions = Conditions.of(member, numbers);
        int segments = member.segments().size();
        for (int i = 0; i < Math.min(MOST_SEGMENTS, segments); i++) {
            properties.addAll(SegmentSums.of(member, i, numbers));
        }
        if (segments > MOST_SEGMENTS) {
            properties.add(Step.Line.of("The other " + (segments - MOST_SEGMENTS) + " segments are worked out alike."));
        }
        form = ClosedForm.of(member, numbers);
    }

    /** Whether the member has one wavenumber β, whose fourth power, or for a rod its square, is in proportion to ω². */
    public boolean isInBetaL() {
        return features.isClassical() && member.segments().size() == 1 && member.massPerLength(0) > 0;
    }

    /** The equation whose roots are the natural frequencies. */
    public Step frequencyEquation() {
        List<Step.Line> lines = new ArrayList<>();
        form.ifPresentOrElse(
                closed -> {
                    lines.add(Step.Line.of("", closed.equation()));
                    closed.ratios().forEach(ratio -> lines.add(Step.Line.of("with", ratio)));
                },
                () -> lines.add(
                        Step.Line.of("This member has no short formula. The conditions below can be met only where"
                                + " their determinant is zero, and the solver finds its roots.")));
        return new Step("Frequency equation", lines);
    }

    /** The governing equation, the conditions and the section's properties. */
    public List<Step> setting() {
        return List.of(Governing.of(member), conditions, new Step("Properties", properties));
    }

    /**
     * From a root to its frequency and shape.
     *
     * @param omega in rad/s, above zero
     * @param betaL NaN where the member has no one wavenumber
     */
    public Step root(int number, double omega, double betaL) {
        List<Step.Line> lines = new ArrayList<>();
        if (betaL > 0
                && member.segments().size() == 1
                && member.theory() != Theory.TIMOSHENKO
                && member.massPerLength(0) > 0) {
            lines.add(Step.Line.of("The root is", numbers.given("βL", betaL, Measure.NUMBER)));
            if (!isInBetaL()) {
                lines.add(Step.Line.of(
                        "", numbers.worked("β", "frac βL L", betaL / member.length(), Measure.WAVENUMBER)));
            }
            lines.add(Step.Line.of("", numbers.worked("ω", omegaFormula(), omega, Measure.OMEGA)));
        } else {
            lines.add(Step.Line.of("The root is", numbers.given("ω", omega, Measure.OMEGA)));
        }
        lines.add(Step.Line.of("", numbers.worked("f", "frac ω { 2 π }", omega / (2 * Math.PI), Measure.HERTZ)));
        form.ifPresent(closed -> addShape(lines, closed, betaL));
        return new Step("Mode " + number, lines);
    }

    private String omegaFormula() {
        String stiffness = symbols.stiffness();
        if (isInBetaL()) {
            return member.kind() == Kind.BEAM
                    ? "( βL ) ^ 2 * sqrt { frac EI { m * L ^ 4 } }"
                    : "frac βL L * sqrt { frac " + stiffness + " " + symbols.mass() + " }";
        }
        return "sqrt { frac { " + stiffness + (member.kind() == Kind.BEAM ? " * β ^ 4" : " * β ^ 2")
                + (features.loaded() ? " + P * β ^ 2" : "") + (features.bedded() ? " + k_f" : "") + " } { "
                + symbols.mass()
                + (member.theory() == Theory.RAYLEIGH ? " + ρI * β ^ 2" : "") + " } }";
    }

    private void addShape(List<Step.Line> lines, ClosedForm closed, double betaL) {
        String beta = numbers.worked("β", "frac βL L", betaL / member.length(), Measure.WAVENUMBER);
        lines.add(Step.Line.of(
                "Its shape is any multiple of",
                closed.mirrored() ? closed.shape().replace("βx", "βs") : closed.shape()));
        lines.add(closed.mirrored() ? Step.Line.of("with", "s = L − x", beta) : Step.Line.of("with", beta));
        if (closed.sigma().isEmpty()) {
            return;
        }
        // cosh and σ sinh cancel, so σ needs a further digit for each power of ten that they grow by.
        int needed = figures + (closed.shape().contains("σ (") ? (int) (betaL / Math.log(10)) : 0);
        String value = Decimal.significant(closed.sigmaAt().applyAsDouble(betaL), Math.min(MOST_FIGURES, needed));
        lines.add(Step.Line.of("and", "σ = " + closed.sigma() + " = " + value));
        if (needed > MOST_FIGURES) {
            lines.add(Step.Line.of(
                    "Here cosh and σ sinh cancel by more digits than are shown. Take values from the Shapes tab."));
        }
    }
}
