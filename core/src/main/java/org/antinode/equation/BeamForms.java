package org.antinode.equation;

import java.util.List;
import java.util.Optional;
import org.antinode.model.Attachment;
import org.antinode.model.End;
import org.antinode.model.Member;

/** The closed forms of beams. */
final class BeamForms {
    private static final String FROM_FIXED = "W = cosh βx − cos βx − σ ( sinh βx − sin βx )";
    private static final String CANTILEVER = "1 + cos βL cosh βL";
    private static final String PUSHED = " ( cos βL sinh βL − sin βL cosh βL )";
    private static final String TURNED = " ( cos βL sinh βL + sin βL cosh βL )";

    /** A hyperbolic function plus or minus its circular one, both divided by e^z so that neither overflows. */
    private record Pair(boolean even, int sign) {
        double at(double z) {
            double decay = Math.exp(-z);
            return (1 + (even ? 1 : -1) * decay * decay) / 2 + sign * decay * (even ? Math.cos(z) : Math.sin(z));
        }

        String notation() {
            return (even ? "cosh βL" : "sinh βL") + (sign > 0 ? " +" : " −") + (even ? " cos βL" : " sin βL");
        }

        /** Its derivative with respect to z. */
        Pair next() {
            return new Pair(!even, even ? -sign : sign);
        }
    }

    private BeamForms() {}

    static ClosedForm bare(End left, End right) {
        String equation = equation(left, right);
        if (left == End.FIXED || left == End.FREE) {
            // σ comes from the lowest derivative that is zero at the right end.
            Pair even = new Pair(true, left == End.FIXED ? -1 : 1);
            Pair odd = new Pair(false, even.sign);
            for (int order = right.holdsDisplacement() ? 0 : right.holdsSlope() ? 1 : 2; order > 0; order--) {
                even = even.next();
                odd = odd.next();
            }
            return ratio(
                    equation,
                    List.of(),
                    left == End.FIXED
                            ? FROM_FIXED
                            : FROM_FIXED.replace(" − cos", " + cos").replace(" − sin", " + sin"),
                    even,
                    odd,
                    false);
        }
        String wave = left == End.PINNED ? "sin" : "cos";
        if (right == End.PINNED || right == End.SLIDING) {
            return new ClosedForm(equation, List.of(), "W = " + wave + " βx", "", z -> 0, false);
        }
        int sign = right == End.FIXED ? -1 : 1;
        return new ClosedForm(
                equation,
                List.of(),
                "W = " + wave + " βx + σ " + wave + "h βx",
                (sign < 0 ? "− " : "") + "frac { " + wave + " βL } { " + wave + "h βL }",
                z -> sign
                        * Math.exp(-z)
                        * (left == End.PINNED ? Math.sin(z) : Math.cos(z))
                        / new Pair(left != End.PINNED, 0).at(z),
                false);
    }

    private static String equation(End left, End right) {
        boolean leftLayer = left == End.FIXED || left == End.FREE;
        boolean rightLayer = right == End.FIXED || right == End.FREE;
        if (leftLayer && rightLayer) {
            return left == right ? "cos βL cosh βL = 1" : "cos βL cosh βL = −1";
        } else if (leftLayer || rightLayer) {
            return left == End.PINNED || right == End.PINNED ? "tan βL = tanh βL" : "tan βL = − tanh βL";
        }
        return left == right ? "sin βL = 0" : "cos βL = 0";
    }

    private static ClosedForm ratio(
            String equation, List<String> ratios, String shape, Pair above, Pair below, boolean mirrored) {
        String sigma = "frac { " + above.notation() + " } { " + below.notation() + " }";
        return new ClosedForm(equation, ratios, shape, sigma, z -> above.at(z) / below.at(z), mirrored);
    }

    static Optional<ClosedForm> cantilever(Member member, boolean mirrored, Substitution numbers) {
        Attachment tip = member.attachments().get(0);
        double length = member.length();
        Pair even = new Pair(true, 1);
        Pair odd = new Pair(false, 1);
        if (tip instanceof Attachment.Spring spring) {
            double ratio = spring.stiffness() * Math.pow(length, 3) / member.stiffness(0);
            List<String> ratios = List.of(numbers.worked("κ", "frac { k_1 * L ^ 3 } EI", ratio, Measure.NUMBER));
            return Optional.of(
                    ratio(CANTILEVER + " = frac κ { ( βL ) ^ 3 }" + PUSHED, ratios, FROM_FIXED, even, odd, mirrored));
        } else if (tip instanceof Attachment.RotationalSpring spring) {
            double ratio = spring.stiffness() * length / member.stiffness(0);
            List<String> ratios = List.of(numbers.worked("κ", "frac { k_1 * L } EI", ratio, Measure.NUMBER));
            return Optional.of(ratio(
                    CANTILEVER + " = − frac κ βL" + TURNED, ratios, FROM_FIXED, even.next(), odd.next(), mirrored));
        }
        if (!(tip instanceof Attachment.Mass mass)) {
            return Optional.empty();
        }
        double own = member.massPerLength(0) * length;
        double mu = mass.mass() / own;
        String massRatio = numbers.worked("μ", "frac m_1 { m * L }", mu, Measure.NUMBER);
        String equation = CANTILEVER + " + μ βL" + PUSHED;
        if (mass.inertia() == 0) {
            return Optional.of(ratio(equation + " = 0", List.of(massRatio), FROM_FIXED, even, odd, mirrored));
        }
        Pair evenDifference = new Pair(true, -1);
        Pair oddDifference = new Pair(false, -1);
        return Optional.of(new ClosedForm(
                equation + " = η ( βL ) ^ 3" + TURNED + " − μ η ( βL ) ^ 4 ( 1 − cos βL cosh βL )",
                List.of(
                        massRatio,
                        numbers.worked(
                                "η",
                                "frac J_1 { m * L ^ 3 }",
                                mass.inertia() / (own * length * length),
                                Measure.NUMBER)),
                FROM_FIXED,
                "frac { " + oddDifference.notation() + " + μ βL ( " + evenDifference.notation() + " ) } { "
                        + even.notation() + " + μ βL ( " + oddDifference.notation() + " ) }",
                z -> (oddDifference.at(z) + mu * z * evenDifference.at(z))
                        / (even.at(z) + mu * z * oddDifference.at(z)),
                mirrored));
    }
}
