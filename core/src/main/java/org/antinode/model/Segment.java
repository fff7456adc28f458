package org.antinode.model;

import java.util.OptionalDouble;
import org.antinode.input.InputError;
import org.jspecify.annotations.Nullable;

/** A length of a member with one material and section. */
public final class Segment {
    private final double length;
    private final Body body;

    // Set only on a fresh copy, before anyone else sees it.
    private double addedMass;
    private double foundation;
    private OptionalDouble tension = OptionalDouble.empty();
    private OptionalDouble shearCoefficient = OptionalDouble.empty();
    private @Nullable Section sectionEnd;

    private Segment(double length, Body body) {
        this.length = length;
        this.body = body;
    }

    /** A segment of this length in m, above zero. */
    public static Segment of(double length, Body body) {
        return new Segment(Check.positive("length", length), body);
    }

    /** A solid segment of this length in m, above zero. */
    public static Segment of(double length, Material material, Section section) {
        return of(length, new Solid(material, section));
    }

    /** The error for a size at {@code path} that is zero, where the other end of its taper has {@code otherEnd}. */
    public static InputError pointedTaper(String path, double otherEnd) {
        return Taper.tooPointed(path, otherEnd);
    }

    /** A copy that carries this mass in kg/m, which adds no stiffness: a pipe's contents, say. */
    public Segment withAddedMass(double massPerLength) {
        Segment copy = copy();
        copy.addedMass = Check.notNegative("addedMass", massPerLength);
        return copy;
    }

    /** A copy with its own tension in N, in place of the member's. In a beam, a negative one compresses. */
    public Segment withTension(double force) {
        Segment copy = copy();
        copy.tension = OptionalDouble.of(Check.finite("tension", force));
        return copy;
    }

    /** A copy on an elastic foundation, in N/m per m; for a shaft in N·m/rad per m. */
    public Segment withFoundation(double stiffnessPerLength) {
        Segment copy = copy();
        copy.foundation = Check.notNegative("foundation", stiffnessPerLength);
        return copy;
    }

    /** A copy with Timoshenko's shear coefficient, above zero, in place of Cowper's. */
    public Segment withShearCoefficient(double coefficient) {
        Segment copy = copy();
        copy.shearCoefficient = OptionalDouble.of(Check.positive("shearCoefficient", coefficient));
        return copy;
    }

    /** A copy whose every dimension varies linearly to those of this section at its right end, by at most a millionfold. */
    public Segment withTaperTo(Section end) {
        if (!(body instanceof Solid solid)) {
            throw new InputError(
                    "sectionEnd", "Only a section can taper. Give a material and a section in place of properties.");
        }
        Segment copy = copy();
        copy.sectionEnd = Taper.steepness(solid.section(), end) > 1 ? end : null;
        return copy;
    }

    private Segment copy() {
        Segment copy = new Segment(length, body);
        copy.addedMass = addedMass;
        copy.foundation = foundation;
        copy.tension = tension;
        copy.shearCoefficient = shearCoefficient;
        copy.sectionEnd = sectionEnd;
        return copy;
    }

    public boolean isTapered() {
        return sectionEnd != null;
    }

    /** What it is made of at a share of its length, from 0 to 1. */
    public Body bodyAt(double share) {
        return sectionEnd != null && body instanceof Solid solid
                ? new Solid(solid.material(), Taper.between(solid.section(), sectionEnd, share))
                : body;
    }

    /** The largest ratio by which any dimension differs between two shares of its length. */
    public double steepness(double from, double to) {
        return bodyAt(from) instanceof Solid first && bodyAt(to) instanceof Solid second
                ? Taper.steepness(first.section(), second.section())
                : 1;
    }

    /** Stiffness per length; zero without a foundation. */
    public double foundation() {
        return foundation;
    }

    public OptionalDouble shearCoefficient() {
        return shearCoefficient;
    }

    /** In m. */
    public double length() {
        return length;
    }

    /** What it is made of; for a taper, at its left end. */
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
