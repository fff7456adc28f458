package org.antinode.web.drawing;

import org.antinode.model.Attachment;
import org.antinode.model.End;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.web.browser.Pen.Ink;

/** A beam or string, which moves sideways within its envelope. */
final class BendingPainter extends MemberPainter {
    private static final double BLOCK = 28;

    BendingPainter(Stage stage) {
        super(stage, stage.member().kind() == Kind.STRING ? 0.7 : 1.2, deepest(stage));
    }

    /** True to scale where that can be seen and leaves room to move; steps are drawn larger, so that they show. */
    private static double deepest(Stage stage) {
        Member member = stage.member();
        double least =
                (member.kind() == Kind.STRING ? 1.3 : 3.3) * (member.segments().size() > 1 ? 2 : 1);
        double toScale = (stage.frame().x(greatestDepth(member)) - stage.frame().left()) / 2;
        return Math.max(least, Math.min(toScale, stage.frame().amplitude() / 3));
    }

    private double y(double moved) {
        return frame.axisY() - frame.amplitude() * moved;
    }

    @Override
    void paintBody(double swing) {
        pen.path();
        for (int i = 0; i < shape.size(); i++) {
            pen.to(frame.x(shape.x(i)), y(reach * Math.abs(shape.y(i))));
        }
        for (int i = shape.size() - 1; i >= 0; i--) {
            pen.to(frame.x(shape.x(i)), y(-reach * Math.abs(shape.y(i))));
        }
        pen.fill(Ink.TINT).path().line(frame.left(), y(0), frame.right(), y(0)).strokeDashed(Ink.LINE);

        // Hundreds of waves would merge into a block at the full thickness.
        double thinning = Math.min(1, 400.0 / shape.size() + 0.15);
        int segments = member.segments().size();
        for (int from = 0, to = 1; from < segments; from = to++) {
            while (to < segments && halfDepth(to) == halfDepth(from)) {
                to++;
            }
            double start = member.axis().start(from);
            double end = member.axis().start(to);
            pen.path().to(frame.x(start), y(swing * reach * shape.at(start)));
            for (int i = shape.indexAt(start) + 1; i < shape.size() && shape.x(i) < end; i++) {
                pen.to(frame.x(shape.x(i)), y(swing * reach * shape.y(i)));
            }
            pen.to(frame.x(end), y(swing * reach * shape.at(end))).stroke(Ink.ACCENT, 2 * halfDepth(from) * thinning);
        }
    }

    @Override
    void paintEnd(End end, double at, int side, double swing) {
        boolean ringOnRod = end == End.FREE && member.kind() == Kind.STRING;
        if (end == End.PINNED) {
            symbols.pin(frame.x(at), y(0) + halfDepthAt(at), pinSize());
        } else if (end == End.SLIDING) {
            symbols.slider(frame.x(at), y(swing * reach * shape.at(at)), y(0), frame.amplitude(), side);
        } else if (ringOnRod) {
            pen.path().line(frame.x(at), y(1) - 8, frame.x(at), y(-1) + 8).stroke(Ink.MUTED, 2);
            symbols.hinge(frame.x(at), y(swing * reach * shape.at(at)), 4);
        }
        super.paintEnd(end, at, side, swing);
    }

    @Override
    void paintAttachment(Attachment attachment, double moved, double own) {
        double x = frame.x(attachment.at());
        double y = y(moved);
        double half = halfDepthAt(attachment.at());
        if (attachment instanceof Attachment.Support) {
            symbols.pin(x, y + half, pinSize());
        } else if (attachment instanceof Attachment.Clamp) {
            symbols.clamp(x, y, half);
        } else if (attachment instanceof Attachment.Hinge) {
            symbols.hinge(x, y, half + 2.5);
        } else if (attachment instanceof Attachment.Mass) {
            double size = Math.max(BLOCK * bulk(attachment), isCrowded() ? 0 : 2 * half + 6);
            symbols.block(x, y, size, size);
        } else if (attachment instanceof Attachment.Spring) {
            symbols.spring(x, y + half, x, frame.groundY());
            symbols.ground(x, frame.groundY(), 17, 1);
        } else if (attachment instanceof Attachment.RotationalSpring) {
            symbols.spiral(x, y, frame.groundY());
        } else {
            double massY = frame.groundY() - 12 - 0.8 * frame.amplitude() * own;
            symbols.spring(x, y + half, x, massY - 8);
            symbols.block(x, massY, 22, 16);
        }
    }

    @Override
    double labelY(Attachment attachment) {
        return attachment instanceof Attachment.Mass
                ? Math.max(8, y(reach * Math.abs(shape.at(attachment.at()))) - BLOCK / 2 - 9)
                : frame.groundY() - 9;
    }
}
