package org.antinode.web.state;

import java.util.ArrayList;
import java.util.List;
import org.antinode.formula.Formula;
import org.antinode.formula.Jet;
import org.antinode.input.Limits;
import org.antinode.model.Attachment;
import org.antinode.model.End;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.units.Decimal;

/** The usual trial shapes for Rayleigh's estimate, and which of them suit a member. */
public final class TrialShapes {
    /** A trial shape with its name. */
    public record Trial(String name, String formula) {}

    private static final double ZERO = 1e-9;

    private static final List<Trial> FOR_RIGID_BODIES = List.of(
            new Trial("Parabola about the mean", "6(x/L)^2 - 6x/L + 1"),
            new Trial("Half cosine", "cos(pi x/L)"),
            new Trial("Line about the middle", "1 - 2x/L"));

    private static final List<Trial> USUAL = List.of(
            new Trial("Quarter cosine", "1 - cos(pi x/(2L))"),
            new Trial("Quarter cosine", "1 - sin(pi x/(2L))"),
            new Trial("Half sine", "sin(pi x/L)"),
            new Trial("Quarter sine", "sin(pi x/(2L))"),
            new Trial("Quarter sine", "cos(pi x/(2L))"),
            new Trial("Raised cosine", "(1 - cos(2pi x/L))/2"),
            new Trial("Half a raised cosine", "(1 - cos(pi x/L))/2"),
            new Trial("Half a raised cosine", "(1 + cos(pi x/L))/2"),
            new Trial("Parabola", "4(x/L)(1 - x/L)"));

    private static final List<Trial> DEFLECTIONS = List.of(
            new Trial("Under a tip load", "(x/L)^2 (3 - x/L)/2"),
            new Trial("Under a tip load", "(1 - x/L)^2 (2 + x/L)/2"),
            new Trial("Under its own weight", "(x/L)^2 (6 - 4x/L + (x/L)^2)/3"),
            new Trial("Under its own weight", "3.2(x/L - 2(x/L)^3 + (x/L)^4)"),
            new Trial("Under its own weight", "(x/L)^2 (1 - x/L)(3 - 2x/L)"),
            new Trial("Under its own weight", "(x/L)(1 - x/L)^2 (1 + 2x/L)"));

    private TrialShapes() {}

    /** Those that are held just where the member is; at least the simplest polynomial that is. */
    public static List<Trial> suiting(Solution solution) {
        Member member = solution.member();
        boolean beam = member.kind() == Kind.BEAM;
        List<Trial> trials = new ArrayList<>(solution.rigidModes().isEmpty() ? List.of() : FOR_RIGID_BODIES);
        trials.removeIf(trial -> trial.name.startsWith(beam ? "Line" : "Parabola"));
        trials.addAll(USUAL);
        trials.addAll(beam ? DEFLECTIONS : List.of());
        trials.removeIf(trial -> !fits(Formula.parse(trial.formula), member)
                || (!beam && trial.formula.contains("1 - ") && trial.name.contains("osine")));
        trials.add(new Trial("Simplest polynomial", polynomial(member)));
        return trials;
    }

    private static boolean fits(Formula formula, Member member) {
        boolean fits =
                fitsEnd(formula.at(0, 1), member.left(), member) && fitsEnd(formula.at(1, 1), member.right(), member);
        for (int i = 0; fits && i < member.attachments().size(); i++) {
            Attachment attachment = member.attachments().get(i);
            fits = !(attachment instanceof Attachment.Clamp)
                    && (!(attachment instanceof Attachment.Support)
                            || Math.abs(formula.at(attachment.at() / member.length(), 1)
                                            .value())
                                    < ZERO);
        }
        return fits;
    }

    private static boolean fitsEnd(Jet jet, End end, Member member) {
        boolean slopeFits = member.kind() != Kind.BEAM || (Math.abs(jet.slope()) < ZERO) == end.holdsSlope();
        return (Math.abs(jet.value()) < ZERO) == end.holdsDisplacement() && slopeFits;
    }

    /** A factor for each thing held, squared where the slope is held too. A sliding end bends the coordinate itself. */
    private static String polynomial(Member member) {
        boolean leftSlides = member.left() == End.SLIDING;
        boolean rightSlides = member.right() == End.SLIDING;
        String s = leftSlides && rightSlides
                ? "(x/L)^2 (3 - 2x/L)"
                : leftSlides ? "(x/L)^2" : rightSlides ? "(x/L)(2 - x/L)" : "x/L";
        String clamped = member.kind() == Kind.BEAM ? "^2" : "";
        Formula coordinate = Formula.parse(s);
        StringBuilder product = new StringBuilder();
        if (member.left().holdsDisplacement()) {
            product.append("(").append(s).append(")").append(member.left().holdsSlope() ? clamped : "");
        }
        if (member.right().holdsDisplacement()) {
            product.append("(1 - ").append(s).append(")").append(member.right().holdsSlope() ? clamped : "");
        }
        for (Attachment attachment : member.attachments()) {
            if ((attachment instanceof Attachment.Support || attachment instanceof Attachment.Clamp)
                    && product.length() < Limits.FORMULA - 60) {
                product.append("(")
                        .append(s)
                        .append(" - ")
                        .append(Decimal.compact(
                                coordinate
                                        .at(attachment.at() / member.length(), 1)
                                        .value(),
                                8))
                        .append(attachment instanceof Attachment.Clamp ? ")^2" : ")");
            }
        }
        return product.length() == 0 ? "1" : product.toString();
    }
}
