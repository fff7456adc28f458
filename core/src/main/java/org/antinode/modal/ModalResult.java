package org.antinode.modal;

import java.util.List;
import org.antinode.input.Warning;

/** The modes of a member. */
public final class ModalResult {
    private final double[] x;
    private final double totalMass;
    private final List<Mode> rigidModes;
    private final List<Mode> modes;
    private final List<Warning> warnings;

    ModalResult(double[] x, double totalMass, List<Mode> rigidModes, List<Mode> modes, List<Warning> warnings) {
        this.x = x;
        this.totalMass = totalMass;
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
