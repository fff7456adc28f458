package org.antinode.model;

import java.util.OptionalDouble;

/** A length of a member with one material and section. */
public final class Segment {
    private final double length;
    private final Body body;
    private final double addedMass;
    private final OptionalDouble tension;

    private Segment(double length, Body body, double addedMass, OptionalDouble tension) {
        this.length = length;
        this.body = body;
        this.addedMass = addedMass;
        this.tension = tension;
    }

    /** A segment of this length in m, above zero. */
    public static Segment of(double length, Body body) {
        return new Segment(Check.positive("length", length), body, 0, OptionalDouble.empty());
    }

    /** A solid segment of this length in m, above zero. */
    public static Segment of(double length, Material material, Section section) {
        return of(length, new Solid(material, section));
    }

    /** A copy that carries this mass in kg/m, which adds no stiffness: a pipe's contents, say. */
    public Segment withAddedMass(double massPerLength) {
        return new Segment(length, body, Check.notNegative("addedMass", massPerLength), tension);
    }

    /** A copy with its own tension in N, in place of the member's. */
    public Segment withTension(double force) {
        return new Segment(length, body, addedMass, OptionalDouble.of(Check.finite("tension", force)));
    }

    /** In m. */
    public double length() {
        return length;
    }

    public Body body() {
        return body;
    }

    /** In kg/m. */
    public double addedMass() {
        return addedMass;
    }

    /** The segment's own tension in N, if it overrides the member's. */
    public OptionalDouble tension() {
        return tension;
    }
}
