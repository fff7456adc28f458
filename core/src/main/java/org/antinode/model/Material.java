package org.antinode.model;

import java.util.OptionalDouble;
import org.antinode.input.InputError;

/** Elastic constants, density and strength. Give only what the kind of member needs. */
public final class Material {
    /** Poisson's ratio where neither it nor the shear modulus is given. */
    public static final double DEFAULT_POISSON = 0.3;

    /** The share of its strength from which a string is near breaking. */
    public static final double NEAR_BREAKING = 0.8;

    private final double density;
    private final OptionalDouble youngsModulus;
    private final OptionalDouble shearModulus;
    private final OptionalDouble poisson;
    private final OptionalDouble strength;

    private Material(
            double density,
            OptionalDouble youngsModulus,
            OptionalDouble shearModulus,
            OptionalDouble poisson,
            OptionalDouble strength) {
        this.density = density;
        this.youngsModulus = youngsModulus;
        this.shearModulus = shearModulus;
        this.poisson = poisson;
        this.strength = strength;
    }

    /** A material with only a density, in kg/m³ and zero or more. */
    public static Material ofDensity(double density) {
        OptionalDouble none = OptionalDouble.empty();
        return new Material(Check.notNegative("density", density), none, none, none, none);
    }

    /** A material with Young's modulus in Pa, above zero, and a density in kg/m³, zero or more. */
    public static Material of(double youngsModulus, double density) {
        return ofDensity(density).withYoungsModulus(youngsModulus);
    }

    /** A copy with Young's modulus in Pa, above zero. */
    public Material withYoungsModulus(double modulus) {
        return new Material(density, OptionalDouble.of(Check.positive("E", modulus)), shearModulus, poisson, strength);
    }

    /** A copy with a shear modulus in Pa, above zero. It takes precedence over Poisson's ratio. */
    public Material withShearModulus(double modulus) {
        return new Material(density, youngsModulus, OptionalDouble.of(Check.positive("G", modulus)), poisson, strength);
    }

    /** A copy with Poisson's ratio, above −1 and at most 0.5. */
    public Material withPoisson(double ratio) {
        if (!(ratio > -1 && ratio <= 0.5)) {
            throw new InputError(
                    "poisson", "No solid has this Poisson's ratio. Give one above -1 and at most 0.5, or give G.");
        }
        return new Material(density, youngsModulus, shearModulus, OptionalDouble.of(ratio), strength);
    }

    /** A copy with a tensile strength in Pa, above zero. */
    public Material withStrength(double stress) {
        return new Material(
                density, youngsModulus, shearModulus, poisson, OptionalDouble.of(Check.positive("strength", stress)));
    }

    /** In kg/m³. */
    public double density() {
        return density;
    }

    /** In Pa. */
    public OptionalDouble youngsModulus() {
        return youngsModulus;
    }

    /** In Pa: as given, or else from Young's modulus and Poisson's ratio. */
    public OptionalDouble shearModulus() {
        return shearModulus.isPresent() || youngsModulus.isEmpty()
                ? shearModulus
                : OptionalDouble.of(youngsModulus.getAsDouble() / (2 + 2 * poisson.orElse(DEFAULT_POISSON)));
    }

    /** Whether the other has the same density and elastic constants. */
    boolean isLike(Material other) {
        return density == other.density
                && youngsModulus.equals(other.youngsModulus)
                && shearModulus().equals(other.shearModulus());
    }

    /** Whether the shear modulus rests on given data, and not on the default Poisson's ratio. */
    public boolean hasShearData() {
        return shearModulus.isPresent() || (poisson.isPresent() && youngsModulus.isPresent());
    }

    /** In Pa. */
    public OptionalDouble strength() {
        return strength;
    }

    double neededYoungsModulus(String path) {
        return Check.given(path + ".E", youngsModulus, "Young's modulus E");
    }

    double neededShearModulus(String path) {
        return Check.given(path + ".G", shearModulus(), "the shear modulus G, or E");
    }
}
