package org.antinode.model;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.antinode.input.InputError;
import org.antinode.input.Limits;

/**
 * A beam, bar, shaft or string: segments from left to right, two ends, and attachments. Immutable, and checked when
 * built: the paths in its errors are those of the model format.
 */
public final class Member {
    private final Kind kind;
    private final End left;
    private final End right;
    private final List<Segment> segments;
    private final List<Attachment> attachments;
    private final OptionalDouble tension;
    private final Axis axis;
    private final Theory theory;
    private final boolean otherPlane;
    private final List<Coefficients> atStarts = new ArrayList<>();

    private Member(Builder builder) {
        kind = builder.kind;
        left = checkedEnd("left", builder.left);
        right = checkedEnd("right", builder.right);
        segments = List.copyOf(builder.segments);
        attachments = List.copyOf(builder.attachments);
        tension = builder.tension;
        checkSize(segments.size(), attachments.size());
        axis = new Axis(segments);
        theory = builder.theory;
        otherPlane = builder.otherPlane;
        if (kind != Kind.BEAM && theory != Theory.EULER_BERNOULLI) {
            throw new InputError("theory", "Only a beam has a choice of theory. Remove it.");
        }
        checkTension("tension", tension);
        for (int i = 0; i < segments.size(); i++) {
            resolveSegment(i);
        }
        for (int i = 0; i < attachments.size(); i++) {
            checkAttachment(i);
        }
        checkInertia();
    }

    /** Starts a member with no segments yet. */
    public static Builder builder(Kind kind, End left, End right) {
        return new Builder(kind, left, right);
    }

    /** Refuses a member with no segment, or with more parts than {@link Limits#PARTS}. */
    public static void checkSize(int segments, int attachments) {
        if (segments == 0) {
            throw new InputError("segments", "A member needs a segment. Give at least one.");
        }
        if (segments + attachments > Limits.PARTS) {
            throw new InputError(
                    segments > attachments ? "segments" : "attachments",
                    "The limit is 10,000 segments and attachments together, and this has " + (segments + attachments)
                            + ". Use fewer.");
        }
    }

    public Kind kind() {
        return kind;
    }

    public End left() {
        return left;
    }

    public End right() {
        return right;
    }

    public List<Segment> segments() {
        return segments;
    }

    /** In the order given. */
    public List<Attachment> attachments() {
        return attachments;
    }

    public Axis axis() {
        return axis;
    }

    /** In m. */
    public double length() {
        return axis.length();
    }

    /** This beam bending across its sections' width, with the same ends, attachments and shear coefficients. */
    public Member inOtherPlane() {
        if (kind != Kind.BEAM) {
            throw new InputError("plane", "Only a beam has another plane. Remove this.");
        }
        Builder turned = builder(kind, left, right).theory(theory);
        turned.segments.addAll(segments);
        turned.attachments.addAll(attachments);
        turned.tension = tension;
        turned.otherPlane = !otherPlane;
        return turned.build();
    }

    /** Whether this came from {@link #inOtherPlane()}. */
    public boolean isInOtherPlane() {
        return otherPlane;
    }

    public Theory theory() {
        return theory;
    }

    /** The coefficients of the equations at a share of a segment's length, from 0 to 1. */
    public Coefficients coefficients(int segment, double share) {
        return segments.get(segment).isTapered() ? resolve(segment, share) : atStarts.get(segment);
    }

    /** The EI, EA or GJ at a segment's left end; for a string, its tension. */
    public double stiffness(int segment) {
        return atStarts.get(segment).stiffness();
    }

    /** The mass per length at a segment's left end, with its added mass, in kg/m; for a shaft, the polar inertia per length in kg·m. */
    public double massPerLength(int segment) {
        return atStarts.get(segment).mass();
    }

    /** The tension in a segment, in N. */
    public double tension(int segment) {
        return segments.get(segment).tension().orElse(tension.orElse(0));
    }

    /** With lumped masses and absorbers, in kg; for a shaft, the polar inertia in kg·m². */
    public double totalMass() {
        double total = 0;
        for (int i = 0; i < segments.size(); i++) {
            // Boole's rule, exact for a taper's mass: that is a polynomial of degree four at most.
            double mean = segments.get(i).isTapered()
                    ? (7 * (massAt(i, 0) + massAt(i, 1))
                                    + 32 * (massAt(i, 0.25) + massAt(i, 0.75))
                                    + 12 * massAt(i, 0.5))
                            / 90
                    : massPerLength(i);
            total += mean * segments.get(i).length();
        }
        for (Attachment attachment : attachments) {
            if (attachment instanceof Attachment.Mass mass) {
                total += mass.mass();
            } else if (attachment instanceof Attachment.Disc disc) {
                total += disc.inertia();
            } else if (attachment instanceof Attachment.Absorber absorber) {
                total += absorber.mass();
            }
        }
        return total;
    }

    private double massAt(int segment, double share) {
        return coefficients(segment, share).mass();
    }

    private Coefficients resolve(int index, double share) {
        Segment segment = segments.get(index);
        Body body = segment.bodyAt(share);
        Solid turned =
                otherPlane && body instanceof Solid solid && !(solid.section() instanceof CustomSection) ? solid : null;
        if (otherPlane && turned == null) {
            throw new InputError(
                    "", "The stiffness in the other plane is not known here. Give the section by its shape.");
        }
        return new Coefficients(
                kind == Kind.STRING
                        ? tension(index)
                        : turned != null ? turned.lateralStiffness() : body.stiffness(kind),
                body.massPerLength(kind) + segment.addedMass(),
                theory == Theory.EULER_BERNOULLI
                        ? 0
                        : turned != null ? turned.lateralRotaryInertia() : body.rotaryInertia(),
                theory == Theory.TIMOSHENKO
                        ? body.shearStiffness(segment.shearCoefficient())
                        : Double.POSITIVE_INFINITY,
                kind == Kind.BEAM ? tension(index) : 0,
                segment.foundation());
    }

    private End checkedEnd(String path, End end) {
        if (!kind.ends().contains(end)) {
            throw new InputError(path, "A " + kind.word() + " cannot be " + end.word() + ". Use fixed or free.");
        }
        return end;
    }

    private void checkTension(String path, OptionalDouble given) {
        if (kind == Kind.STRING && given.orElse(1) <= 0) {
            throw new InputError(path, "A slack string has no pitch. Give a tension above zero.");
        }
        if ((kind == Kind.BAR || kind == Kind.SHAFT) && given.orElse(0) != 0) {
            throw new InputError(path, "Only a string or a beam can take a tension. Remove it, or set it to zero.");
        }
    }

    private void resolveSegment(int index) {
        Segment segment = segments.get(index);
        try {
            checkTension("tension", segment.tension());
            if (kind == Kind.SHAFT && segment.addedMass() != 0) {
                throw new InputError("addedMass", "Mass alone does not resist twisting. Add a disc, or give rhoIp.");
            }
            atStarts.add(resolve(index, 0));
        } catch (InputError error) {
            throw error.under("segments[" + index + "]");
        }
        if (kind == Kind.STRING && stiffness(index) == 0) {
            throw new InputError("tension", "A string needs its tension, which is missing. Give it.");
        }
    }

    private void checkAttachment(int index) {
        Attachment attachment = attachments.get(index);
        try {
            if (!attachment.fits(kind)) {
                throw new InputError("type", "A " + kind.word() + " cannot carry this attachment. Use another.");
            }
            axis.onMember("at", attachment.at());
        } catch (InputError error) {
            throw error.under("attachments[" + index + "]");
        }
    }

    private void checkInertia() {
        boolean found = totalMass() > 0;
        for (Coefficients start : atStarts) {
            found |= start.rotaryInertia() > 0;
        }
        for (Attachment attachment : attachments) {
            found |= attachment instanceof Attachment.Mass mass && mass.inertia() > 0;
        }
        if (!found) {
            throw new InputError(
                    "segments", "With no mass at all, nothing vibrates. Give a segment some mass, or attach one.");
        }
    }

    /** Collects the parts of a member. */
    public static final class Builder {
        private final Kind kind;
        private final End left;
        private final End right;
        private final List<Segment> segments = new ArrayList<>();
        private final List<Attachment> attachments = new ArrayList<>();
        private OptionalDouble tension = OptionalDouble.empty();
        private Theory theory = Theory.EULER_BERNOULLI;
        private boolean otherPlane;

        private Builder(Kind kind, End left, End right) {
            this.kind = kind;
            this.left = left;
            this.right = right;
        }

        /** Adds a segment to the right of those so far. */
        public Builder segment(Segment segment) {
            segments.add(segment);
            return this;
        }

        /** Adds an attachment, in any order. */
        public Builder attach(Attachment attachment) {
            attachments.add(attachment);
            return this;
        }

        /** Sets a beam's theory. */
        public Builder theory(Theory choice) {
            theory = choice;
            return this;
        }

        /** Sets a string's tension in N, above zero; or a beam's axial force, which keeps its direction and compresses if negative. */
        public Builder tension(double force) {
            tension = OptionalDouble.of(Check.finite("tension", force));
            return this;
        }

        /** The member; an {@link InputError} if the parts do not make one. */
        public Member build() {
            return new Member(this);
        }
    }
}
