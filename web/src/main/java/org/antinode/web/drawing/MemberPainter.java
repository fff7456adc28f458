package org.antinode.web.drawing;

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
    final Pen pen;
    final Symbols symbols;
    final Frame frame;
    final Member member;

    /** The displacement, with a peak of 1. */
    final Trace shape;

    /** The share of the full swing that the member takes, leaving room for absorbers that swing further. */
    final double reach;

    private final double[] absorbers;
    private final double[] halfDepths;
    private final double heaviest;

    /** Takes the drawn half depths of the thinnest possible and of the deepest segment. */
    MemberPainter(Stage stage, double thinnest, double deepest) {
        pen = stage.pen();
        frame = stage.frame();
        member = stage.member();
        shape = stage.displacement();
        symbols = new Symbols(pen);
        absorbers = stage.absorbers().clone();
        double swing = shape.peak();
        for (double absorber : absorbers) {
            swing = Math.max(swing, 1.6 * Math.abs(absorber));
        }
        reach = swing > 0 ? shape.peak() / swing : 0;
        for (int i = 0; i < absorbers.length; i++) {
            absorbers[i] = swing > 0 ? absorbers[i] / swing : 0;
        }
        halfDepths = halfDepths(member, thinnest, deepest);
        double most = 0;
        for (Attachment attachment : member.attachments()) {
            most = Math.max(most, inertiaOf(attachment));
        }
        heaviest = most;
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
            depth = Math.max(
                    depth,
                    segment.body() instanceof Solid solid ? solid.section().depth() : 0);
        }
        return depth;
    }

    /** In proportion to the sections; without sections, to what the stiffness or a string's mass suggests. */
    private static double[] halfDepths(Member member, double thinnest, double deepest) {
        boolean sections = true;
        for (Segment segment : member.segments()) {
            sections &= segment.body() instanceof Solid;
        }
        double[] sizes = new double[member.segments().size()];
        double largest = Double.MIN_NORMAL;
        for (int i = 0; i < sizes.length; i++) {
            double measure = member.kind() == Kind.STRING ? member.massPerLength(i) : member.stiffness(i);
            sizes[i] = sections
                    ? ((Solid) member.segments().get(i).body()).section().depth()
                    : Math.pow(measure, 1 / 3.0);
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
        paintEnd(member.left(), 0, -1, swing);
        paintEnd(member.right(), member.length(), 1, swing);
        int absorber = 0;
        double lastX = Double.NEGATIVE_INFINITY;
        for (Attachment attachment : member.attachments()) {
            double own = attachment instanceof Attachment.Absorber ? absorbers[absorber++] * swing : 0;
            double x = frame.x(attachment.at());
            if (!isCrowded() || Math.abs(x - lastX) >= 3) {
                paintAttachment(attachment, swing * reach * shape.at(attachment.at()), own);
                lastX = x;
            }
        }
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
        for (int i = 0; i < halfDepths.length; i++) {
            double start = member.axis().start(i);
            double end = member.axis().start(i + 1);
            double from = frame.x(start) + shift * shape.at(start);
            double to = frame.x(end) + shift * shape.at(end);
            pen.box((from + to) / 2, frame.axisY(), to - from, 2 * halfDepths[i], 0);
        }
        pen.fill(Ink.TINT).stroke(Ink.ACCENT, 1.5);
    }

    final boolean isCrowded() {
        return member.attachments().size() * 16 > frame.right() - frame.left();
    }

    final double pinSize() {
        return isCrowded() ? 7 : Math.min(22, 0.3 * frame.memberBottom());
    }

    final double halfDepth(int segment) {
        return halfDepths[segment];
    }

    final double halfDepthAt(double position) {
        int segment = 0;
        while (segment + 1 < halfDepths.length && member.axis().start(segment + 1) <= position) {
            segment++;
        }
        return halfDepths[segment];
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
