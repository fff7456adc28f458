package org.antinode.modal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.antinode.model.Attachment;
import org.antinode.model.End;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.model.Properties;
import org.antinode.model.Segment;

/** A seeded random member, kept as its parts so that tests can vary it. Everything sits on a grid of 1/8 m. */
record RandomMember(Kind kind, End left, End right, List<Part> parts, List<Attachment> attachments) {
    static final double GRID = 0.125;

    /** A segment. */
    record Part(double length, double stiffness, double mass) {}

    static RandomMember draw(int seed) {
        Random random = new Random(seed * 7919L);
        random.nextDouble();
        Kind kind = seed % 2 == 0 ? Kind.BEAM : Kind.values()[1 + seed / 2 % 3];
        List<Part> parts = new ArrayList<>();
        int cells = 0;
        for (int i = random.nextInt(3); i >= 0; i--) {
            int size = 2 + random.nextInt(4);
            cells += size;
            parts.add(new Part(size * GRID, spread(random, 1), spread(random, 1)));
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
                kind, ends.get(random.nextInt(ends.size())), ends.get(random.nextInt(ends.size())), parts, attachments);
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

    double length() {
        return parts.stream().mapToDouble(Part::length).sum();
    }

    RandomMember withParts(List<Part> others) {
        return new RandomMember(kind, left, right, others, attachments);
    }

    RandomMember plus(Attachment attachment) {
        return new RandomMember(
                kind,
                left,
                right,
                parts,
                Stream.concat(attachments.stream(), Stream.of(attachment)).toList());
    }

    RandomMember mirrored() {
        List<Part> reversed = new ArrayList<>(parts);
        Collections.reverse(reversed);
        return new RandomMember(
                kind,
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
                left,
                right,
                parts.stream()
                        .map(p -> new Part(p.length * length, p.stiffness * stiffness, p.mass * mass))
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

    Member build() {
        Member.Builder builder = Member.builder(kind, left, right);
        for (Part p : parts) {
            builder.segment(
                    switch (kind) {
                        case BEAM -> Segment.of(p.length, Properties.beam(p.stiffness, p.mass));
                        case BAR -> Segment.of(p.length, Properties.bar(p.stiffness, p.mass));
                        case SHAFT -> Segment.of(p.length, Properties.shaft(p.stiffness, p.mass));
                        case STRING ->
                            Segment.of(p.length, Properties.string(p.mass)).withTension(p.stiffness);
                    });
        }
        attachments.forEach(builder::attach);
        return builder.build();
    }
}
