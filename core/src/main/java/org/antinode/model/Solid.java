package org.antinode.model;

import java.util.function.ToDoubleFunction;

/** A material in the shape of a section. */
public record Solid(Material material, Section section) implements Body {
    private static final String CORE = "section.coreMaterial";

    @Override
    public double stiffness(Kind kind) {
        return switch (kind) {
            case BEAM -> byModulus(Section::secondMoment);
            case BAR -> byModulus(Section::area);
            case SHAFT -> torsionalRigidity();
            case STRING -> 0;
        };
    }

    @Override
    public double massPerLength(Kind kind) {
        return byDensity(kind == Kind.SHAFT ? Section::polarMoment : Section::area);
    }

    /** EI for bending in the other plane, in N·m². */
    public double lateralStiffness() {
        return byModulus(Section::lateralSecondMoment);
    }

    private double byModulus(ToDoubleFunction<Section> property) {
        double own = material.neededYoungsModulus("material") * property.applyAsDouble(section);
        return section instanceof Sandwich sandwich
                ? own
                        + sandwich.coreMaterial().neededYoungsModulus(CORE)
                                * property.applyAsDouble(sandwich.coreSection())
                : own;
    }

    private double byDensity(ToDoubleFunction<Section> property) {
        double own = material.density() * property.applyAsDouble(section);
        return section instanceof Sandwich sandwich
                ? own + sandwich.coreMaterial().density() * property.applyAsDouble(sandwich.coreSection())
                : own;
    }

    private double torsionalRigidity() {
        double modulus = material.neededShearModulus("material");
        double own = modulus * section.torsionConstant();
        return section instanceof Sandwich sandwich
                ? own + sandwich.joinedRigidity(modulus, sandwich.coreMaterial().neededShearModulus(CORE))
                : own;
    }
}
