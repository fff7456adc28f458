package org.antinode.modal;

import java.util.List;
import java.util.OptionalDouble;
import org.antinode.input.Warning;

/** The modes of a member. */
public final class ModalResult {
    private final double[] x;
    private final double totalMass;
    private final OptionalDouble bucklingFactor;
    private final List<Mode> rigidModes;
    private final List<Mode> modes;
    private final List<Warning> warnings;

    ModalResult(
            double[] x,
            double totalMass,
            OptionalDouble bucklingFactor,
            List<Mode> rigidModes,
            List<Mode> modes,
            List<Warning> warnings) {
        this.x = x;
        this.totalMass = totalMass;
        this.bucklingFactor = bucklingFactor;
        this.rigidModes = List.copyOf(rigidModes);
        this.modes = List.copyOf(modes);
        this.warnings = List.copyOf(warnings);
    }

    /** The stations of the shapes, in m. */
    public double[] x() {
        return x.clone();
    }

    /** With lumped masses and absorbers, in kg; for a shaft, the polar inertia in kg·m². */
    public double totalMass() {
        return totalMass;
    }

    /** What multiplies the axial forces to buckle the beam, if any of it is compressed. */
    public OptionalDouble bucklingFactor() {
        return bucklingFactor;
    }

    /** The modes at zero frequency, mechanisms included, translation first. */
    public List<Mode> rigidModes() {
        return rigidModes;
    }

    /** Ascending, a repeated frequency once for each of its shapes. Fewer than asked if no more exist. */
    public List<Mode> modes() {
        return modes;
    }

    public List<Warning> warnings() {
        return warnings;
    }
}
