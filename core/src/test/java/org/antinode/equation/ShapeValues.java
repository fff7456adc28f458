package org.antinode.equation;

import java.util.Map;
import java.util.stream.Stream;
import org.antinode.modal.Field;
import org.antinode.modal.ModalSolver;
import org.antinode.modal.Mode;
import org.antinode.modal.ModeOptions;
import org.antinode.modal.ModeShape;
import org.antinode.model.Coefficients;
import org.antinode.model.Kind;
import org.antinode.model.Member;

/** The symbols of the equations, with the values that the solver's second mode gives them at one place. */
final class ShapeValues {
    private static final double STEP = 2e-4;

    /** The value of ωt. */
    private static final double PHASE = 0.3;

    private ShapeValues() {}

    /** With derivatives by differences, if nothing is attached near. */
    static void tell(Evaluator reader, Member member, double x, boolean derivatives) {
        double step = derivatives ? STEP : 1e-11;
        double[] at = {Math.max(0, x - step), x, Math.min(member.length(), x + step)};
        Mode mode = ModalSolver.solve(
                        member, ModeOptions.DEFAULT.withFirst(2).withCount(1).withPositions(at))
                .modes()
                .get(0);
        ModeShape shape = mode.shape().orElseThrow();
        int segment = member.axis().segmentAt(x);
        Coefficients c = member.coefficients(segment, member.axis().share(segment, x));
        Map<String, Double> known = reader.symbols;
        double[] w = shape.values(Field.DISPLACEMENT);
        double lambda = mode.omega() * mode.omega();
        put(known, "W U Θ", w[1]);
        put(known, "w u θ", w[1] * Math.cos(PHASE));
        put(known, "∂²w∂t² ∂²u∂t² ∂²θ∂t²", -lambda * w[1] * Math.cos(PHASE));
        put(known, "EI EA GJ T", c.stiffness());
        put(known, "m ρI_p", c.mass());
        known.putAll(Map.of(
                "ω",
                mode.omega(),
                "ωt",
                PHASE,
                "P",
                c.axialForce(),
                "k_f",
                c.foundation(),
                "ρI",
                c.rotaryInertia(),
                "kGA",
                c.shearStiffness()));
        known.put("floor", shape.peak() * (derivatives ? 1e-3 : 100));
        if (member.kind() != Kind.BEAM) {
            double[] force = shape.values(Field.FORCE);
            put(known, "W′ U′ Θ′", derivatives ? slope(w) : force[1] / c.stiffness());
            put(known, "W″ U″ Θ″", curvature(w));
            put(known, "∂²w∂x² ∂²u∂x² ∂²θ∂x²", curvature(w) * Math.cos(PHASE));
            known.putAll(Map.of("N", force[1], "N′", slope(force), "ΔN", force[1] - force[0]));
            return;
        }
        double[] turn = shape.values(Field.SLOPE);
        double[] moment = shape.values(Field.MOMENT);
        double[] shear = shape.values(Field.SHEAR);
        known.putAll(Map.of(
                "M", moment[1], "Q", shear[1], "ΔM", moment[1] - moment[0], "ΔQ", shear[1] - shear[0], "ψ", turn[1]));
        known.putAll(Map.of("M′", slope(moment), "Q′", slope(shear), "ψ′", slope(turn)));
        known.put("W′", derivatives ? slope(w) : turn[1]);
        known.put("W″", derivatives ? slope(turn) : moment[1] / c.stiffness());
        known.put("∂²w∂x²", slope(turn) * Math.cos(PHASE));
        known.put("W‴", derivatives ? curvature(turn) : shear[1] / c.stiffness());
        known.put("W⁗", curvature(moment) / c.stiffness());
        known.put("∂⁴w∂x⁴", known.get("W⁗") * Math.cos(PHASE));
    }

    private static void put(Map<String, Double> known, String names, double value) {
        Stream.of(names.split(" ")).forEach(name -> known.put(name, value));
    }

    private static double slope(double[] values) {
        return (values[2] - values[0]) / (2 * STEP);
    }

    private static double curvature(double[] values) {
        return (values[2] - 2 * values[1] + values[0]) / (STEP * STEP);
    }
}
