package org.antinode.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antinode.input.Warning;
import org.antinode.model.Attachment;
import org.antinode.model.Axis;
import org.antinode.model.End;
import org.antinode.model.Kind;
import org.antinode.model.Member;

/**
 * A member as the solver sees it: chains of pieces and joints, cut wherever nothing can pass (a clamp, a hinge on a
 * support, a support of a bar). Cutting there keeps the equal frequencies of equal parts out of each other's way.
 */
final class Layout {
    final List<Chain> chains = new ArrayList<>();

    /** Absorbers at held points, each of which vibrates alone. */
    final List<Absorber> groundedAbsorbers = new ArrayList<>();

    final List<Warning> warnings = new ArrayList<>();
    int absorberCount;
    int supportCount;
    boolean hasMasslessMotion;
    final Joint markedJoint;

    private final Member member;
    private final List<Joint> joints = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();

    Layout(Member member) {
        this(member, 0);
    }

    /** With a joint at {@code mark}, in m, whether or not anything is attached there. */
    Layout(Member member, double mark) {
        this.member = member;
        Joint[] places = placeJoints(mark);
        markedJoint = places[places.length - 1];
        holdEnd(joints.get(0), member.left());
        holdEnd(joints.get(pieces.size()), member.right());
        for (int i = 0; i < member.attachments().size(); i++) {
            attach(member.attachments().get(i), places[i]);
        }
        for (int i = 0; i < member.attachments().size(); i++) {
            if (member.attachments().get(i) instanceof Attachment.Hinge) {
                settleHinge(places[i], "attachments[" + i + "]");
            }
        }
        cutIntoChains();
    }

    /** Makes the joints and pieces, and returns the joint of each attachment and then that of the mark. */
    private Joint[] placeJoints(double mark) {
        Axis axis = member.axis();
        double[] at = new double[member.attachments().size() + 1];
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < at.length; i++) {
            at[i] = i + 1 < at.length ? member.attachments().get(i).at() : mark;
            order.add(i);
        }
        order.sort((a, b) -> Double.compare(at[a], at[b]));
        Joint[] places = new Joint[at.length];
        Joint last = new Joint(0);
        joints.add(last);
        int next = 0;
        for (int s = 0; s < member.segments().size(); s++) {
            double end = axis.start(s + 1);
            for (; next < at.length && at[order.get(next)] < end - axis.tolerance(); next++) {
                double x = at[order.get(next)];
                if (x > last.x + axis.tolerance()) {
                    last = addStretch(s, last.x, x - last.x, x);
                }
                places[order.get(next)] = last;
            }
            // From the segment's own length, since a difference of positions would blur a very short one.
            last = addStretch(s, last.x, member.segments().get(s).length() - (last.x - axis.start(s)), end);
        }
        for (; next < at.length; next++) {
            places[order.get(next)] = last;
        }
        return places;
    }

    /** Adds the pieces up to a new joint, and returns that. */
    private Joint addStretch(int segment, double start, double length, double end) {
        List<Piece> added = Slice.piecesOf(member, segment, start, length);
        for (int i = 0; i < added.size(); i++) {
            pieces.add(added.get(i));
            joints.add(new Joint(i + 1 < added.size() ? added.get(i + 1).start : end));
        }
        return joints.get(pieces.size());
    }

    private void holdEnd(Joint joint, End end) {
        joint.held = end.holdsDisplacement();
        joint.slopeHeld = member.kind() == Kind.BEAM && end.holdsSlope();
    }

    private void attach(Attachment attachment, Joint joint) {
        joint.held |= attachment instanceof Attachment.Support || attachment instanceof Attachment.Clamp;
        joint.slopeHeld |= attachment instanceof Attachment.Clamp;
        joint.hinge |= attachment instanceof Attachment.Hinge;
        if (attachment instanceof Attachment.Mass mass) {
            joint.mass += mass.mass();
            joint.inertia += mass.inertia();
        } else if (attachment instanceof Attachment.Disc disc) {
            joint.mass += disc.inertia();
        } else if (attachment instanceof Attachment.Spring spring) {
            joint.spring += spring.stiffness();
        } else if (attachment instanceof Attachment.RimSpring spring) {
            joint.spring += spring.stiffness() * spring.radius() * spring.radius();
        } else if (attachment instanceof Attachment.RotationalSpring spring && member.kind() == Kind.SHAFT) {
            joint.spring += spring.stiffness();
        } else if (attachment instanceof Attachment.RotationalSpring spring) {
            joint.rotationalSpring += spring.stiffness();
        } else if (attachment instanceof Attachment.Absorber absorber) {
            joint.hang(new Absorber(absorberCount++, absorber.mass(), absorber.stiffness()));
        }
    }

    private void settleHinge(Joint joint, String path) {
        if (joint == joints.get(0) || joint == joints.get(pieces.size())) {
            warnings.add(new Warning(
                    path,
                    joint.slopeHeld
                            ? "A hinge at an end frees its slope: fixed becomes pinned, and sliding becomes free."
                            : "A hinge has no effect at an end that is already free to turn."));
            joint.hinge = false;
            joint.slopeHeld = false;
        } else if (joint.slopeHeld || joint.inertia > 0 || joint.rotationalSpring > 0) {
            warnings.add(new Warning(
                    path, "The clamp, rotational spring or rotary inertia at this hinge acts on its left side only."));
        }
    }

    private void cutIntoChains() {
        boolean beam = member.kind() == Kind.BEAM;

        for (Joint joint : joints) {
            if (joint.held) {
                supportCount++;
                groundedAbsorbers.addAll(Arrays.asList(joint.unhang()));
            }
        }
        int from = 0;
        for (int i = 1; i < joints.size(); i++) {
            Joint joint = joints.get(i);
            if (i < pieces.size() && !(joint.held && (!beam || joint.slopeHeld || joint.hinge))) {
                continue;
            }
            Joint opening = new Joint(joint.x);
            opening.held = true;
            opening.slopeHeld = joint.slopeHeld && !joint.hinge;
            joint.hinge = false;
            Chain chain = new Chain(joints.subList(from, i + 1), pieces.subList(from, i));
            if (Linkage.lockFreeMotions(chain, true)) {
                hasMasslessMotion = true;
                warnings.add(new Warning(
                        "segments",
                        "Part of the member can move with neither mass nor stiffness against it. That motion has no"
                                + " frequency, and is left out of the shapes."));
            }
            chains.add(chain);
            joints.set(i, opening);
            from = i;
        }
    }
}
