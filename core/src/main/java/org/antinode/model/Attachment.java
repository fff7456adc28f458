package org.antinode.model;

/** Something fixed to a member at one point. Values are in SI, and zero or more unless stated. */
public sealed interface Attachment {
    /** The distance from the left end, in m. */
    double at();

    /** Whether a member of this kind can carry it. */
    boolean fits(Kind kind);

    /** Holds the displacement. */
    record Support(double at) implements Attachment {
        @Override
        public boolean fits(Kind kind) {
            return true;
        }
    }

    /** Holds a beam's displacement and slope. */
    record Clamp(double at) implements Attachment {
        @Override
        public boolean fits(Kind kind) {
            return kind == Kind.BEAM;
        }
    }

    /** Releases a beam's moment. Whatever acts on the slope at the same point acts on the hinge's left side. */
    record Hinge(double at) implements Attachment {
        @Override
        public boolean fits(Kind kind) {
            return kind == Kind.BEAM;
        }
    }

    /**
     * A point mass.
     *
     * @param mass kg
     * @param inertia rotary, in kg·m²; zero except on a beam
     */
    record Mass(double at, double mass, double inertia) implements Attachment {
        public Mass {
            Check.notNegative("mass", mass);
            Check.notNegative("inertia", inertia);
        }

        /** A mass with no rotary inertia. */
        public Mass(double at, double mass) {
            this(at, mass, 0);
        }

        @Override
        public boolean fits(Kind kind) {
            return kind == Kind.BEAM || (kind != Kind.SHAFT && inertia == 0);
        }
    }

    /**
     * A disc on a shaft.
     *
     * @param inertia polar, in kg·m²
     */
    record Disc(double at, double inertia) implements Attachment {
        public Disc {
            Check.notNegative("inertia", inertia);
        }

        @Override
        public boolean fits(Kind kind) {
            return kind == Kind.SHAFT;
        }
    }

    /**
     * A spring to ground. A shaft takes a {@link RimSpring} instead.
     *
     * @param stiffness N/m
     */
    record Spring(double at, double stiffness) implements Attachment {
        public Spring {
            Check.notNegative("stiffness", stiffness);
        }

        @Override
        public boolean fits(Kind kind) {
            return kind != Kind.SHAFT;
        }
    }

    /**
     * A spring to ground that pulls on a shaft at a tangent.
     *
     * @param stiffness N/m
     * @param radius m, above zero
     */
    record RimSpring(double at, double stiffness, double radius) implements Attachment {
        public RimSpring {
            Check.notNegative("stiffness", stiffness);
            Check.positive("radius", radius);
        }

        @Override
        public boolean fits(Kind kind) {
            return kind == Kind.SHAFT;
        }
    }

    /**
     * A spring to ground against a beam's slope or a shaft's twist.
     *
     * @param stiffness N·m/rad
     */
    record RotationalSpring(double at, double stiffness) implements Attachment {
        public RotationalSpring {
            Check.notNegative("stiffness", stiffness);
        }

        @Override
        public boolean fits(Kind kind) {
            return kind == Kind.BEAM || kind == Kind.SHAFT;
        }
    }

    /**
     * A mass hung from the member on a spring.
     *
     * @param mass kg, or on a shaft kg·m²; above zero
     * @param stiffness N/m, or on a shaft N·m/rad; above zero
     */
    record Absorber(double at, double mass, double stiffness) implements Attachment {
        public Absorber {
            Check.positive("mass", mass);
            Check.positive("stiffness", stiffness);
        }

        @Override
        public boolean fits(Kind kind) {
            return true;
        }
    }
}
