package org.antinode.response;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.antinode.formula.Formula;
import org.antinode.input.InputError;
import org.antinode.input.Warning;
import org.antinode.modal.Field;
import org.antinode.modal.ModalResult;
import org.antinode.modal.ModalSolver;
import org.antinode.modal.ModeOptions;
import org.antinode.modal.ModeShape;
import org.antinode.model.Member;

/**
 * Rayleigh's estimate of the first frequency from a trial shape: ω² = stiffness / mass. For a restrained member it is
 * never below the exact value.
 */
public final class Estimate {
    /**
     * The single mass and spring that stand for the member at one point, in SI. A value is empty where its shape does
     * not move there.
     *
     * @param mass by the trial shape
     * @param stiffness by the trial shape
     * @param exactMass by the exact first mode
     * @param exactStiffness by the exact first mode
     */
    public record Equivalent(
            OptionalDouble mass, OptionalDouble stiffness, OptionalDouble exactMass, OptionalDouble exactStiffness) {}

    /** A shape that moves less than this share of its peak has a node there. */
    private static final double STILL = 1e-9;

    private final Member member;
    private final TrialShape shape;
    private final double stiffness;
    private final double mass;
    private final double exactOmega;
    private final List<Warning> warnings;

    private Estimate(Member member, Formula formula) {
        this.member = member;
        ModalResult exact =
                ModalSolver.solve(member, ModeOptions.DEFAULT.withCount(1).withPoints(0));
        if (exact.modes().isEmpty()) {
            throw new InputError(
                    "segments", "This member has no mode of vibration to estimate. Give it some mass that can move.");
        }
        exactOmega = exact.modes().get(0).omega();
        warnings = new ArrayList<>(exact.warnings());
        try {
            shape = new TrialShape(member, formula);
            stiffness = Math.max(0, shape.stiffness());
            mass = shape.mass();
        } catch (InputError error) {
            throw error.under("shape");
        }
        if (!(mass > 1e-20 * member.totalMass() * shape.peak() * shape.peak())) {
            throw new InputError("shape", "This shape moves no mass. Choose one that does.");
        }
        if (!exact.rigidModes().isEmpty()) {
            warnings.add(
                    new Warning(
                            "shape",
                            "This member can also move as a rigid body. A shape with some of that motion in it estimates too low."));
        }
    }

    /**
     * Works out the estimate, with every attachment counted.
     *
     * @throws InputError with the path "shape" if the shape breaks a support's condition, which it names
     */
    public static Estimate of(Member member, Formula shape) {
        return new Estimate(member, shape);
    }

    /** Twice the shape's strain energy; in N/m if the shape is a pure number. */
    public double stiffness() {
        return stiffness;
    }

    /** Twice the shape's kinetic energy at 1 rad/s; in kg if the shape is a pure number. */
    public double mass() {
        return mass;
    }

    /** In rad/s. */
    public double omega() {
        return Math.sqrt(stiffness / mass);
    }

    /** That of the exact first mode, in rad/s. */
    public double exactOmega() {
        return exactOmega;
    }

    /** By what share the estimate is too high. */
    public double error() {
        return omega() / exactOmega - 1;
    }

    /** The trial shape at a distance from the left end, in m. */
    public double valueAt(double x) {
        return shape.value(x);
    }

    /** The single mass and spring at a distance from the left end, in m. */
    public Equivalent equivalentAt(double x) {
        ModeShape exact = ModalSolver.solve(
                        member, ModeOptions.DEFAULT.withCount(1).withPositions(x))
                .modes()
                .get(0)
                .shape()
                .orElseThrow();
        double moved = exact.values(Field.DISPLACEMENT)[0];
        return new Equivalent(
                referred(mass, valueAt(x), shape.peak()),
                referred(stiffness, valueAt(x), shape.peak()),
                referred(1, moved, exact.peak()),
                referred(exactOmega * exactOmega, moved, exact.peak()));
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    private static OptionalDouble referred(double modal, double moved, double peak) {
        return Math.abs(moved) > STILL * peak ? OptionalDouble.of(modal / (moved * moved)) : OptionalDouble.empty();
    }
}
