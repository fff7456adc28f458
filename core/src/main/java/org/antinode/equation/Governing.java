package org.antinode.equation;

import java.util.ArrayList;
import java.util.List;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.model.Theory;

/** The differential equation of a member, with only the terms that it has. */
final class Governing {
    private Governing() {}

    static Step of(Member member) {
        Features features = Features.of(member);
        Symbols s = Symbols.of(member.kind());
        List<Step.Line> lines = new ArrayList<>();
        String bed = features.bedded() ? " + k_f " : "";
        String acceleration = " frac { ∂²" + s.motion() + " } { ∂t² }";
        boolean beam = member.kind() == Kind.BEAM;
        if (!features.tapered() && member.theory() == Theory.EULER_BERNOULLI) {
            String elastic = beam
                    ? "EI frac { ∂⁴w } { ∂x⁴ }" + (features.loaded() ? " − P frac { ∂²w } { ∂x² }" : "")
                    : s.stiffness() + " frac { ∂²" + s.motion() + " } { ∂x² }";
            String inertia = s.mass() + acceleration + (features.bedded() ? bed + s.motion() : "");
            lines.add(Step.Line.of("", beam ? elastic + " + " + inertia + " = 0" : elastic + " = " + inertia));
        }
        lines.add(Step.Line.of("A mode is a motion", s.motion() + " = " + s.shape() + " cos ωt"));
        String load = (features.bedded() ? "( " + s.mass() + " ω ^ 2 − k_f ) " : s.mass() + " ω ^ 2 ") + s.shape();
        if (beam) {
            addBeam(lines, features, load);
        } else {
            String change = features.tapered() ? "N′" : s.stiffness() + " " + s.shape() + "″";
            lines.add(Step.Line.of("whose shape obeys", change + " + " + load + " = 0"));
            lines.add(Step.Line.of(
                    member.kind() == Kind.SHAFT ? "Its torque is" : "Its force is",
                    "N = " + s.stiffness() + " " + s.shape() + "′"));
        }
        return new Step("Governing equation", lines);
    }

    private static void addBeam(List<Step.Line> lines, Features features, String load) {
        boolean turning = features.theory() != Theory.EULER_BERNOULLI;
        String slope = features.slope();
        String axial = features.loaded() ? " − P W′" : "";
        if (features.theory() == Theory.TIMOSHENKO) {
            lines.add(Step.Line.of(
                    "whose shape, and its sections' rotation ψ, obey",
                    "Q′ = " + load,
                    "Q = M′" + axial + " + ρI ω ^ 2 ψ"));
            lines.add(Step.Line.of("Its moment and shear are", "M = EI ψ′", "Q = kGA ( ψ − W′ )" + axial));
            return;
        }
        String shear = (features.tapered() ? "M′" : "EI W‴") + axial + (turning ? " + ρI ω ^ 2 " + slope : "");
        String change = features.tapered()
                ? "Q′"
                : "EI W⁗" + (features.loaded() ? " − P W″" : "") + (turning ? " + ρI ω ^ 2 W″" : "");
        lines.add(Step.Line.of("whose shape obeys", change + " = " + load));
        lines.add(Step.Line.of("Its moment and shear are", "M = EI W″", "Q = " + shear));
    }
}
