package org.antinode.response;

import java.util.ArrayList;
import java.util.List;
import org.antinode.formula.Formula;
import org.antinode.model.Check;
import org.jspecify.annotations.Nullable;

/** How a member starts, and the loads on it from then on. All that is added acts together. */
public final class Excitation {
    private static final double GRAVITY = 9.80665;

    /** A load with its history. */
    record Driven(Load load, History history) {}

    final List<Driven> loads = new ArrayList<>();

    @Nullable
    Formula displacement;

    @Nullable
    Formula velocity;

    double dropVelocity;
    double pluckAt;
    double pluckHeight;

    /** Starts from this displacement, in m. Absorbers go with their point, and sections turn with the slope. */
    public Excitation displacement(Formula formula) {
        displacement = formula;
        return this;
    }

    /** Starts with this velocity, in m/s. */
    public Excitation velocity(Formula formula) {
        velocity = formula;
        return this;
    }

    /** Starts from the static shape under a force at a point, pulled to a height there; both in m. */
    public Excitation pluck(double at, double height) {
        pluckAt = at;
        pluckHeight = Check.finite("initial.pluck.height", height);
        return this;
    }

    /** Starts with the uniform velocity −√(2gh) of a fall from a height in m, zero or more. Gravity acts no further. */
    public Excitation drop(double height) {
        dropVelocity = -Math.sqrt(2 * GRAVITY * Check.notNegative("initial.drop", height));
        return this;
    }

    /** Adds a load. */
    public Excitation load(Load load, History history) {
        loads.add(new Driven(load, history));
        return this;
    }
}
