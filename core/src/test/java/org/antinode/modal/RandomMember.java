package org.antinode.modal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.antinode.input.InputError;
import org.antinode.model.Attachment;
import org.antinode.model.End;
import org.antinode.model.Kind;
import org.antinode.model.Material;
import org.antinode.model.Member;
import org.antinode.model.Properties;
import org.antinode.model.Section;
import org.antinode.model.Segment;
import org.antinode.model.Theory;

/** A seeded random member, kept as its parts so that tests can vary it. Everything sits on a grid of 1/8 m. */
public record RandomMember(
        Kind kind, Theory theory, End left, End right, List<Part> parts, List<Attachment> attachments) {
    static final double GRID = 0.125;

    /** A segment, by its coefficients at the left end. A taper is the ratio of its height at the right end to that. */
    public record Part(
            double length,
            double stiffness,
            double mass,
            double rotary,
            double shear,
            double tension,
            double foundation,
            double taper) {
        Part withLength(double other) {
            return new Part(other, stiffness, mass, rotary, shear, tension, foundation, taper);
        }

        /** What a size has grown by at a share of the length. */
        double size(double share) {
            return 1 + (taper - 1) * share;
        }

        /** The part between two shares of the length. Stiffness goes as the size cubed for a beam, and all else as the size. */
        Part between(double from, double to, Kind kind) {
            double size = size(from);
            double bending = kind == Kind.BEAM ? size * size * size : size;
            return new Part(
                    length * (to - from),
                    stiffness * (kind == Kind.STRING ? 1 : bending),
                    mass * size,
                    rotary * bending,
                    shear * size,
                    tension,
                    foundation,
                    size(to) / size);
        }
    }

    /** From seed 60 on, members also draw a theory, axial forces, foundations and tapers. Those that would buckle are pulled instead. */
    public static RandomMember draw(int seed) {
        RandomMember member = draw(seed, -1);
        try {
            ModalSolver.solve(
                    member.scaledLoads(2).build(),
                    ModeOptions.DEFAULT.withCount(1).withPoints(0));
            return member;
        } catch (InputError buckled) {
            return draw(seed, 1);
        }
    }

    private static RandomMember draw(int seed, int compression) {
        Random random = new Random(seed * 7919L);
        random.nextDouble();
        Kind kind = seed % 2 == 0 ? Kind.BEAM : Kind.values()[1 + seed / 2 % 3];
        boolean real = seed >= 60;
        Theory theory = real && kind == Kind.BEAM ? Theory.values()[seed / 2 % 3] : Theory.EULER_BERNOULLI;
        List<Part> parts = new ArrayList<>();
        int cells = 0;
        for (int i = random.nextInt(3); i >= 0; i--) {
            int size = 2 + random.nextInt(4);
            cells += size;
            double tension = !real || kind != Kind.BEAM || random.nextBoolean()
                    ? 0
                    : random.nextBoolean() ? spread(random, 40) : compression * spread(random, 1);
            parts.add(new Part(
                    size * GRID,
                    spread(random, 1),
                    spread(random, 1),
                    spread(random, 1e-3),
                    spread(random, 400),
                    tension,
                    real && random.nextInt(3) == 0 ? spread(random, kind == Kind.BEAM ? 500 : 20) : 0,
                    real && kind != Kind.SHAFT && random.nextInt(3) == 0 ? spread(random, 1) : 1));
        }
        List<Attachment> attachments = new ArrayList<>();
        Set<Double> hinges = new HashSet<>();
        if (kind == Kind.BEAM && random.nextInt(3) == 0) {
            hinges.add((1 + random.nextInt(cells - 1)) * GRID);
            hinges.add((1 + random.nextInt(cells - 1)) * GRID);
            hinges.forEach(at -> attachments.add(new Attachment.Hinge(at)));
        }
        for (int i = random.nextInt(6); i > 0; i--) {
            double at = random.nextInt(cells + 1) * GRID;
            // What acts on the slope at a hinge acts on one side only, which a mirror would change.
            attachments.add(attachment(random, kind, at, kind == Kind.BEAM && !hinges.contains(at)));
        }
        List<End> ends = kind.ends();
        return new RandomMember(
                kind,
                theory,
                ends.get(random.nextInt(ends.size())),
                ends.get(random.nextInt(ends.size())),
                parts,
                attachments);
    }

    private static Attachment attachment(Random random, Kind kind, double at, boolean turns) {
        boolean shaft = kind == Kind.SHAFT;
        return switch (random.nextInt(turns ? 7 : 4)) {
            case 0 -> new Attachment.Support(at);
            case 1 ->
                shaft ? new Attachment.Disc(at, spread(random, 0.3)) : new Attachment.Mass(at, spread(random, 0.3));
            case 2 ->
                shaft
                        ? new Attachment.RotationalSpring(at, spread(random, 30))
                        : new Attachment.Spring(at, spread(random, 30));
            case 3 -> new Attachment.Absorber(at, spread(random, 0.1), spread(random, 20));
            case 4 -> new Attachment.Mass(at, spread(random, 0.3), spread(random, 0.002));
            case 5 -> new Attachment.RotationalSpring(at, spread(random, 3));
            default -> new Attachment.Clamp(at);
        };
    }

    private static double spread(Random random, double typical) {
        return typical * Math.pow(10, random.nextDouble() - 0.5);
    }

    public double length() {
        return parts.stream().mapToDouble(Part::length).sum();
    }

    RandomMember withParts(List<Part> others) {
        return new RandomMember(kind, theory, left, right, others, attachments);
    }

    RandomMember plus(Attachment attachment) {
        return new RandomMember(
                kind,
                theory,
                left,
                right,
                parts,
                Stream.concat(attachments.stream(), Stream.of(attachment)).toList());
    }

    RandomMember mirrored() {
        List<Part> reversed = new ArrayList<>(parts);
        Collections.reverse(reversed);
        reversed.replaceAll(p -> p.between(1, 0, kind).withLength(p.length));
        return new RandomMember(
                kind,
                theory,
                right,
                left,
                reversed,
                attachments.stream()
                        .map(a -> moved(a, length() - a.at(), 1, 1, 1))
                        .toList());
    }

    /** The similar member with these multiples of its lengths, stiffnesses and masses per length. */
    RandomMember scaled(double length, double stiffness, double mass) {
        double spring = stiffness / Math.pow(length, kind == Kind.BEAM ? 3 : 1);
        double arm2 = kind == Kind.BEAM ? length * length : 1;
        return new RandomMember(
                kind,
                theory,
                left,
                right,
                parts.stream()
                        .map(p -> new Part(
                                p.length * length,
                                p.stiffness * stiffness,
                                p.mass * mass,
                                p.rotary * mass * arm2,
                                p.shear * spring * length,
                                p.tension * spring * length,
                                p.foundation * spring / length,
                                p.taper))
                        .toList(),
                attachments.stream()
                        .map(a -> moved(a, a.at() * length, spring, mass * length, arm2))
                        .toList());
    }

    private static Attachment moved(Attachment old, double at, double spring, double mass, double arm2) {
        if (old instanceof Attachment.Mass a) {
            return new Attachment.Mass(at, a.mass() * mass, a.inertia() * mass * arm2);
        } else if (old instanceof Attachment.Disc a) {
            return new Attachment.Disc(at, a.inertia() * mass);
        } else if (old instanceof Attachment.Spring a) {
            return new Attachment.Spring(at, a.stiffness() * spring);
        } else if (old instanceof Attachment.RotationalSpring a) {
            return new Attachment.RotationalSpring(at, a.stiffness() * spring * arm2);
        } else if (old instanceof Attachment.Absorber a) {
            return new Attachment.Absorber(at, a.mass() * mass, a.stiffness() * spring);
        } else if (old instanceof Attachment.Hinge) {
            return new Attachment.Hinge(at);
        }
        return old instanceof Attachment.Clamp ? new Attachment.Clamp(at) : new Attachment.Support(at);
    }

    RandomMember scaledLoads(double factor) {
        return withParts(parts.stream()
                .map(p -> new Part(
                        p.length, p.stiffness, p.mass, p.rotary, p.shear, p.tension * factor, p.foundation, p.taper))
                .toList());
    }

    public Member build() {
        Member.Builder builder = Member.builder(kind, left, right).theory(theory);
        parts.forEach(p -> builder.segment(
                segment(p).withFoundation(p.foundation).withTension(kind == Kind.STRING ? p.stiffness : p.tension)));
        attachments.forEach(builder::attach);
        return builder.build();
    }

    private Segment segment(Part p) {
        if (p.taper == 1) {
            return Segment.of(
                    p.length,
                    switch (kind) {
                        case BEAM ->
                            Properties.beam(p.stiffness, p.mass)
                                    .withRotaryInertia(p.rotary)
                                    .withShearStiffness(p.shear);
                        case BAR -> Properties.bar(p.stiffness, p.mass);
                        case SHAFT -> Properties.shaft(p.stiffness, p.mass);
                        case STRING -> Properties.string(p.mass);
                    });
        }
        // A rectangle of unit area, with the height and the moduli that give these coefficients.
        double height = Math.sqrt(12 * p.rotary / p.mass);
        Material material = Material.of(kind == Kind.BEAM ? p.stiffness * p.mass / p.rotary : p.stiffness, p.mass)
                .withShearModulus(p.shear);
        return Segment.of(p.length, material, new Section.Rectangle(1 / height, height))
                .withTaperTo(new Section.Rectangle(1 / height, height * p.taper))
                .withShearCoefficient(1);
    }
}
