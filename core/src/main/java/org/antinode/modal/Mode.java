package org.antinode.modal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A natural frequency, with its shape unless frequencies alone were asked for. */
public final class Mode {
    private final int number;
    private final double omega;
    private final double wavenumber;
    private final double length;
    private final @Nullable ModeShape shape;

    /** @param wavenumber zero unless the whole member has one */
    Mode(int number, double omega, double wavenumber, double length, @Nullable ModeShape shape) {
        this.number = number;
        this.omega = omega;
        this.wavenumber = wavenumber;
        this.length = length;
        this.shape = shape;
    }

    /** From 1; zero for a rigid-body mode. */
    public int number() {
        return number;
    }

    /** In rad/s. */
    public double omega() {
        return omega;
    }

    /** In Hz. */
    public double hz() {
        return omega / (2 * Math.PI);
    }

    /** In s; infinite for a rigid-body mode. */
    public double period() {
        return 2 * Math.PI / omega;
    }

    /** The wavenumber times the length, where the whole member has one wavenumber. */
    public OptionalDouble betaL() {
        return ifUniform(wavenumber * length);
    }

    /** In m, where the whole member has one wavenumber. */
    public OptionalDouble wavelength() {
        return ifUniform(2 * Math.PI / wavenumber);
    }

    /** In m/s, where the whole member has one wavenumber. */
    public OptionalDouble phaseSpeed() {
        return ifUniform(omega / wavenumber);
    }

    /** Empty if frequencies alone were asked for. */
    public Optional<ModeShape> shape() {
        return Optional.ofNullable(shape);
    }

    private OptionalDouble ifUniform(double value) {
        return wavenumber > 0 ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
