package org.antinode.model;

import java.util.OptionalDouble;
import org.antinode.input.InputError;

/** A section given by its properties. Give only those that the kind of member needs; asking for another is an error. */
public final class CustomSection implements Section {
    /** A section with no property yet. */
    public static final CustomSection EMPTY = new CustomSection(
            OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

    private final OptionalDouble area;
    private final OptionalDouble secondMoment;
    private final OptionalDouble torsionConstant;
    private final OptionalDouble polarMoment;

    private CustomSection(
            OptionalDouble area,
            OptionalDouble secondMoment,
            OptionalDouble torsionConstant,
            OptionalDouble polarMoment) {
        this.area = area;
        this.secondMoment = secondMoment;
        this.torsionConstant = torsionConstant;
        this.polarMoment = polarMoment;
    }

    /** A copy with an area in m², above zero. */
    public CustomSection withArea(double value) {
        return new CustomSection(checked("area", value), secondMoment, torsionConstant, polarMoment);
    }

    /** A copy with a second moment of area in m⁴, above zero. */
    public CustomSection withSecondMoment(double value) {
        return new CustomSection(area, checked("I", value), torsionConstant, polarMoment);
    }

    /** A copy with a torsion constant in m⁴, above zero. */
    public CustomSection withTorsionConstant(double value) {
        return new CustomSection(area, secondMoment, checked("J", value), polarMoment);
    }

    /** A copy with a polar moment in m⁴, above zero. Without one, the torsion constant serves. */
    public CustomSection withPolarMoment(double value) {
        return new CustomSection(area, secondMoment, torsionConstant, checked("Ip", value));
    }

    @Override
    public double area() {
        return Check.given("section.area", area, "the area");
    }

    @Override
    public double secondMoment() {
        return Check.given("section.I", secondMoment, "the second moment of area I");
    }

    /** Not known, so taken as the same as in the plane of bending. */
    @Override
    public double lateralSecondMoment() {
        return secondMoment();
    }

    @Override
    public double torsionConstant() {
        return Check.given("section.J", torsionConstant, "the torsion constant J");
    }

    @Override
    public double polarMoment() {
        return polarMoment.isPresent() ? polarMoment.getAsDouble() : torsionConstant();
    }

    /** That of a solid section with the same properties. */
    @Override
    public double depth() {
        if (area.isEmpty()) {
            return Math.pow(32 * polarMoment() / Math.PI, 0.25);
        }
        return Math.sqrt(secondMoment.isPresent() ? 12 * secondMoment() / area() : area());
    }

    private static OptionalDouble checked(String path, double value) {
        return OptionalDouble.of(Check.positive(path, value));
    }

    CustomSection mixed(CustomSection end, Taper taper) {
        return new CustomSection(
                mixed("area", area, end.area, taper), mixed("I", secondMoment, end.secondMoment, taper),
                mixed("J", torsionConstant, end.torsionConstant, taper),
                        mixed("Ip", polarMoment, end.polarMoment, taper));
    }

    private static OptionalDouble mixed(String key, OptionalDouble from, OptionalDouble to, Taper taper) {
        if (from.isPresent() != to.isPresent()) {
            throw new InputError(
                    (to.isEmpty() ? "sectionEnd." : "section.") + key, "Only one end has this. Give it at both.");
        }
        return from.isEmpty() ? from : OptionalDouble.of(taper.mix(key, from.getAsDouble(), to.getAsDouble()));
    }
}
