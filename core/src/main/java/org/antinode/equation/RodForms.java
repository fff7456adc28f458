package org.antinode.equation;

import java.util.List;
import java.util.Optional;
import org.antinode.model.Attachment;
import org.antinode.model.End;
import org.antinode.model.Kind;
import org.antinode.model.Member;

/** The closed forms of bars, shafts and strings. */
final class RodForms {
    private RodForms() {}

    static ClosedForm bare(End left, End right, Kind kind) {
        return form(left == right ? "sin βL = 0" : "cos βL = 0", List.of(), left, kind, false);
    }

    /** With a mass or spring at the free end, opposite {@code root}. */
    static Optional<ClosedForm> loaded(Member member, End root, boolean mirrored, Substitution numbers) {
        Attachment tip = member.attachments().get(0);
        Symbols s = Symbols.of(member.kind());
        double mass = tip instanceof Attachment.Mass own
                ? own.mass()
                : tip instanceof Attachment.Disc disc ? disc.inertia() : 0;
        double spring = tip instanceof Attachment.Spring own
                ? own.stiffness()
                : tip instanceof Attachment.RotationalSpring own
                        ? own.stiffness()
                        : tip instanceof Attachment.RimSpring own ? own.stiffness() * own.radius() * own.radius() : 0;
        boolean fixed = root == End.FIXED;
        if (mass > 0) {
            String formula = "frac " + s.lump() + "_1 { " + s.mass() + " * L }";
            String ratio =
                    numbers.worked("μ", formula, mass / (member.massPerLength(0) * member.length()), Measure.NUMBER);
            return Optional.of(form(
                    fixed ? "βL tan βL = frac 1 μ" : "tan βL = − μ βL", List.of(ratio), root, member.kind(), mirrored));
        } else if (spring > 0) {
            String formula = "frac { k_1" + (tip instanceof Attachment.RimSpring ? " * r_1 ^ 2" : "") + " * L } "
                    + s.stiffness();
            String ratio = numbers.worked("κ", formula, spring * member.length() / member.stiffness(0), Measure.NUMBER);
            return Optional.of(form(
                    fixed ? "tan βL = − frac βL κ" : "βL tan βL = κ", List.of(ratio), root, member.kind(), mirrored));
        }
        return Optional.empty();
    }

    private static ClosedForm form(String equation, List<String> ratios, End root, Kind kind, boolean mirrored) {
        String shape = Symbols.of(kind).shape() + (root == End.FIXED ? " = sin βx" : " = cos βx");
        return new ClosedForm(equation, ratios, shape, "", z -> 0, mirrored);
    }
}
