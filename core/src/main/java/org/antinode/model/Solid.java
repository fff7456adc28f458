package org.antinode.model;

import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.antinode.input.InputError;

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

    @Override
    public double rotaryInertia() {
        return byDensity(Section::secondMoment);
    }

    @Override
    public double shearStiffness(OptionalDouble coefficient) {
        double modulus = material.neededShearModulus("material");
        double core = section instanceof Sandwich sandwich
                ? sandwich.coreMaterial().neededShearModulus(CORE)
                        * sandwich.coreSection().area()
                : 0;
        double poisson = material.neededYoungsModulus("material") / (2 * modulus) - 1;
        return (coefficient.isPresent() ? coefficient.getAsDouble() : cowper(poisson))
                * (modulus * section.area() + core);
    }

    /** The largest stress in the section for a unit of moment, axial force or torque; empty where that is not known. */
    public OptionalDouble stressPerForce(Kind kind) {
        if (kind == Kind.BAR) {
            return OptionalDouble.of(material.neededYoungsModulus("material") / stiffness(kind));
        }
        if (kind == Kind.BEAM && !(section instanceof CustomSection)) {
            return OptionalDouble.of(material.neededYoungsModulus("material") * section.depth() / 2 / stiffness(kind));
        }
        double arm = kind == Kind.SHAFT ? shearArm() : 0;
        return arm > 0 ? OptionalDouble.of(arm / section.torsionConstant()) : OptionalDouble.empty();
    }

    /** The largest shear strain for a unit rate of twist; zero if it is not known. */
    private double shearArm() {
        if (section instanceof Section.Rectangle rectangle) {
            double shorter = Math.min(rectangle.width(), rectangle.height());
            double sum = 0;
            for (int n = 1; n <= 21; n += 2) {
                double decay = Math.exp(-n * Math.PI / 2 * rectangle.area() / (shorter * shorter));
                sum += 2 * decay / (1 + decay * decay) / (n * n);
            }
            return shorter * (1 - 8 / (Math.PI * Math.PI) * sum);
        } else if (section instanceof Section.Box box) {
            return (box.width() - box.wall())
                    * (box.height() - box.wall())
                    / (box.width() + box.height() - 2 * box.wall());
        } else if (section instanceof Section.IBeam beam) {
            return Math.max(beam.web(), beam.flange());
        }
        return section instanceof Section.Circle || section instanceof Section.Tube ? section.depth() / 2 : 0;
    }

    /** Whether Timoshenko's theory can do without a given shear coefficient. */
    public boolean hasDefaultShearCoefficient() {
        return section instanceof Section.Rectangle
                || section instanceof Section.Circle
                || section instanceof Section.Tube;
    }

    /** Cowper (1966). */
    private double cowper(double poisson) {
        if (section instanceof Section.Rectangle) {
            return 10 * (1 + poisson) / (12 + 11 * poisson);
        }
        if (!hasDefaultShearCoefficient()) {
            throw new InputError(
                    "shearCoefficient",
                    "Timoshenko theory needs a shear coefficient, and this section has no default. Give shearCoefficient: about the web's share of the area.");
        }
        double bore = section instanceof Section.Tube tube ? 1 - 2 * tube.wall() / tube.diameter() : 0;
        double hollow = (1 + bore * bore) * (1 + bore * bore);
        return 6 * (1 + poisson) * hollow / ((7 + 6 * poisson) * hollow + (20 + 12 * poisson) * bore * bore);
    }

    /** ρI for bending in the other plane, in kg·m. */
    double lateralRotaryInertia() {
        return byDensity(Section::lateralSecondMoment);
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
