package org.antinode.web.drawing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antinode.model.Attachment;
import org.antinode.model.End;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.model.Segment;
import org.antinode.model.Solid;
import org.antinode.web.browser.Pen;
import org.antinode.web.browser.Pen.Ink;

/** Paints a member with its ends and attachments. Each way of moving has its own subclass. */
abstract class MemberPainter {
    private static final double BED_SPACING = 21;

    /** Of attachments that would pile up, one is drawn in so many pixels. */
    private static final double CROWDED_SPACING = 8;

    /** An attachment, with its place among the absorbers or −1. */
    private record Drawn(Attachment attachment, int absorber) {}

    final Pen pen;
    final Symbols symbols;
    final Frame frame;
    final Member member;

    /** The displacement, with a peak of 1. */
    final Trace shape;

    /** The furthest that each point goes. */
    final Trace envelope;

    /** The share of the full swing that the member takes, leaving room for absorbers that swing further. */
    final double reach;

    private final double[] absorbers;
    private final double fullSwing;

    /** At the start and the end of each segment. */
    private final double[] halfDepths;

    private final double heaviest;
    private final List<Drawn> drawn = new ArrayList<>();

    /** Takes the drawn half depths of the thinnest possible and of the deepest segment. */
    MemberPainter(Stage stage, double thinnest, double deepest) {
        pen = stage.pen();
        frame = stage.frame();
        member = stage.member();
        shape = stage.displacement();
        envelope = stage.envelope();
        symbols = new Symbols(pen);
        absorbers = stage.absorbers().clone();
        double swing = shape.peak();
        for (double absorber : absorbers) {
            swing = Math.max(swing, 1.6 * Math.abs(absorber));
        }
        reach = swing > 0 ? shape.peak() / swing : 0;
        fullSwing = swing;
        placeAbsorbers(stage.absorbers());
        halfDepths = halfDepths(member, thinnest, deepest);
        double most = 0;
        for (Attachment attachment : member.attachments()) {
            most = Math.max(most, inertiaOf(attachment));
        }
        heaviest = most;
        int absorber = 0;
        Set<Integer> taken = new HashSet<>();
        for (Attachment attachment : member.attachments()) {
            int own = attachment instanceof Attachment.Absorber ? absorber++ : -1;
            if (!isCrowded() || taken.add((int) (frame.x(attachment.at()) / CROWDED_SPACING))) {
                drawn.add(new Drawn(attachment, own));
            }
        }
    }

    /** Takes their displacements, on the scale that the shape was made from. */
    final void placeAbsorbers(double[] displacements) {
        for (int i = 0; i < absorbers.length; i++) {
            absorbers[i] = fullSwing > 0 ? displacements[i] / fullSwing : 0;
        }
    }

    static MemberPainter of(Stage stage) {
        return switch (stage.member().kind()) {
            case BEAM, STRING -> new BendingPainter(stage);
            case BAR -> new BarPainter(stage);
            case SHAFT -> new ShaftPainter(stage);
        };
    }

    /** The greatest depth of any segment with a section, in m; zero if none has one. */
    static double greatestDepth(Member member) {
        double depth = 0;
        for (Segment segment : member.segments()) {
            depth = Math.max(depth, Math.max(depthOf(segment, 0), depthOf(segment, 1)));
        }
        return depth;
    }

    private static double depthOf(Segment segment, double share) {
        return segment.bodyAt(share) instanceof Solid solid ? solid.section().depth() : 0;
    }

    /** In proportion to the sections; without sections, to what the stiffness or a string's mass suggests. */
    private static double[] halfDepths(Member member, double thinnest, double deepest) {
        boolean sections = true;
        for (Segment segment : member.segments()) {
            sections &= segment.body() instanceof Solid;
        }
        double[] sizes = new double[2 * member.segments().size()];
        double largest = Double.MIN_NORMAL;
        for (int i = 0; i < sizes.length; i++) {
            double measure = member.kind() == Kind.STRING ? member.massPerLength(i / 2) : member.stiffness(i / 2);
            sizes[i] = sections ? depthOf(member.segments().get(i / 2), i % 2) : Math.pow(measure, 1 / 3.0);
            largest = Math.max(largest, sizes[i]);
        }
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Math.max(thinnest, deepest * sizes[i] / largest);
        }
        return sizes;
    }

    /** Paints the member at {@code swing}, from −1 to 1, of its shape. */
    final void paint(double swing) {
        paintBody(swing);
        paintFoundations(swing);
        paintEnd(member.left(), 0, -1, swing);
        paintEnd(member.right(), member.length(), 1, swing);
        for (int i = 0; i < drawn.size(); i++) {
            Drawn each = drawn.get(i);
            paintAttachment(
                    each.attachment,
                    swing * reach * shape.at(each.attachment.at()),
                    each.absorber < 0 ? 0 : absorbers[each.absorber] * swing);
        }
    }

    /** A row of small springs under each bedded segment. */
    private void paintFoundations(double swing) {
        double nextX = frame.left() + 6;
        for (int i = 0; i < member.segments().size(); i++) {
            double end = frame.x(member.axis().start(i + 1));
            nextX = Math.max(nextX, frame.x(member.axis().start(i)) + 6);
            for (; member.segments().get(i).foundation() > 0 && nextX < end; nextX += BED_SPACING) {
                double at = frame.position(nextX);
                symbols.bedSpring(nextX, undersideY(at, swing), bedY(), BED_SPACING / 2);
            }
        }
    }

    /** The lower edge of the member at a position. */
    double undersideY(double at, double swing) {
        return frame.axisY() + halfDepthAt(at);
    }

    double bedY() {
        return Math.min(frame.memberBottom() - 4, frame.axisY() + 48);
    }

    abstract void paintBody(double swing);

    /** Takes the displacement of the member there and of an absorber's own mass, as shares of the full swing. */
    abstract void paintAttachment(Attachment attachment, double moved, double own);

    /** Where an attachment's value is written. */
    abstract double labelY(Attachment attachment);

    void paintEnd(End end, double at, int side, double swing) {
        if (end == End.FIXED) {
            symbols.wall(frame.x(at), frame.axisY(), Math.min(frame.axisY() - 4, halfDepthAt(at) + 26), side);
        }
    }

    /** The body of a bar or shaft, whose sections move by {@code shift} pixels for a displacement of 1. */
    final void paintOutline(double shift) {
        pen.path();
        for (int i = 0; i < member.segments().size(); i++) {
            double start = member.axis().start(i);
            double end = member.axis().start(i + 1);
            double from = frame.x(start) + shift * shape.at(start);
            double to = frame.x(end) + shift * shape.at(end);
            double y = frame.axisY();
            pen.to(from, y - halfDepth(i, 0))
                    .to(to, y - halfDepth(i, 1))
                    .to(to, y + halfDepth(i, 1))
                    .to(from, y + halfDepth(i, 0))
                    .close();
        }
        pen.fill(Ink.TINT).stroke(Ink.ACCENT, 1.5);
    }

    final boolean isCrowded() {
        return member.attachments().size() * 16 > frame.right() - frame.left();
    }

    final double pinSize() {
        return isCrowded() ? 7 : Math.min(22, 0.3 * frame.memberBottom());
    }

    final double halfDepth(int segment, double share) {
        return halfDepths[2 * segment] + share * (halfDepths[2 * segment + 1] - halfDepths[2 * segment]);
    }

    final double halfDepthAt(double position) {
        int segment = member.axis().segmentAt(position);
        return halfDepth(segment, member.axis().share(segment, position));
    }

    /** From 0.55 for a slight mass or disc to 1 for the heaviest. */
    final double bulk(Attachment attachment) {
        double share = heaviest > 0 ? inertiaOf(attachment) / heaviest : 0;
        return (0.55 + 0.45 * Math.sqrt(share)) * (isCrowded() ? 0.35 : 1);
    }

    private static double inertiaOf(Attachment attachment) {
        return attachment instanceof Attachment.Mass mass
                ? mass.mass()
                : attachment instanceof Attachment.Disc disc ? disc.inertia() : 0;
    }
}
