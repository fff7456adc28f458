package org.antinode.model;

/**
 * The coefficients of a member's equations at one place, in SI.
 *
 * @param stiffness EI, EA or GJ; for a string, its tension
 * @param mass per length; for a shaft, the polar inertia per length
 * @param rotaryInertia ρI; zero unless the theory counts it
 * @param shearStiffness kGA; infinite unless the theory counts shear
 * @param axialForce in a beam, positive in tension; zero for the other kinds
 * @param foundation stiffness per length
 */
public record Coefficients(
        double stiffness,
        double mass,
        double rotaryInertia,
        double shearStiffness,
        double axialForce,
        double foundation) {}
