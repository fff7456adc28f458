package org.antinode.equation;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.antinode.model.End;
import org.antinode.model.Kind;
import org.antinode.model.Member;

/**
 * A frequency equation and shape as textbooks give them. In {@link #shape}, distance runs from the left end, or from the
 * right one if {@code mirrored}.
 *
 * @param ratios the working for the equation's own symbols
 * @param sigma the formula for the shape's coefficient; empty if it has none
 */
record ClosedForm(
        String equation,
        List<String> ratios,
        String shape,
        String sigma,
        DoubleUnaryOperator sigmaAt,
        boolean mirrored) {
    /** That of a uniform, classical member with at most one mass or spring, at a free end. */
    static Optional<ClosedForm> of(Member member, Substitution numbers) {
        if (member.segments().size() > 1
                || member.attachments().size() > 1
                || !Features.of(member).isClassical()
                || member.massPerLength(0) == 0) {
            return Optional.empty();
        }
        if (member.attachments().isEmpty()) {
            return Optional.of(
                    member.kind() == Kind.BEAM
                            ? BeamForms.bare(member.left(), member.right())
                            : RodForms.bare(member.left(), member.right(), member.kind()));
        }
        double at = member.axis().onMember("", member.attachments().get(0).at());
        boolean mirrored = at == 0;
        if ((!mirrored && at != member.length()) || (mirrored ? member.left() : member.right()) != End.FREE) {
            return Optional.empty();
        }
        End root = mirrored ? member.right() : member.left();
        if (member.kind() != Kind.BEAM) {
            return RodForms.loaded(member, root, mirrored, numbers);
        }
        return root == End.FIXED ? BeamForms.cantilever(member, mirrored, numbers) : Optional.empty();
    }
}
