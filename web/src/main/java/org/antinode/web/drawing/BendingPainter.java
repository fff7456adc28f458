package org.antinode.web.drawing;

import org.antinode.model.Attachment;
import org.antinode.model.End;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.web.browser.Pen;
import org.antinode.web.browser.Pen.Ink;
import org.jspecify.annotations.Nullable;

/** A beam or string, which moves sideways within its envelope. */
final class BendingPainter extends MemberPainter {
    private static final double BLOCK = 28;

    private final @Nullable Band band;

    BendingPainter(Stage stage) {
        super(stage, stage.member().kind() == Kind.STRING ? 0.7 : 1.2, deepest(stage));
        band = shape.equals(envelope) ? Band.of(shape, frame) : null;
    }

    /** True to scale where that can be seen and leaves room to move; steps are drawn larger, so that they show. */
    private static double deepest(Stage stage) {
        Member member = stage.member();
        double least = (member.kind() == Kind.STRING ? 1.3 : 3.3)
                * (member.segments().size() > 1 || member.segments().get(0).isTapered() ? 2.4 : 1);
        double toScale = (stage.frame().x(greatestDepth(member)) - stage.frame().left()) / 2;
        return Math.max(least, Math.min(toScale, stage.frame().amplitude() / 2.2));
    }

    private double y(double moved) {
        return frame.axisY() - frame.amplitude() * moved;
    }

    @Override
    void paintBody(double swing) {
        if (band == null) {
            paintWaves(swing);
        } else {
            band.outline(pen, y(0), frame.amplitude() * reach).fill(Ink.TINT);
            band.outline(pen, y(0), frame.amplitude() * reach * swing).fill(Ink.ACCENT);
        }
        paintAxialForces();
    }

    private void paintWaves(double swing) {
        pen.path();
        for (int i = 0; i < envelope.size(); i++) {
            pen.to(frame.x(envelope.x(i)), y(reach * Math.abs(envelope.y(i))));
        }
        for (int i = envelope.size() - 1; i >= 0; i--) {
            pen.to(frame.x(envelope.x(i)), y(-reach * Math.abs(envelope.y(i))));
        }
        pen.fill(Ink.TINT).path().line(frame.left(), y(0), frame.right(), y(0)).strokeDashed(Ink.LINE, 1);

        // Hundreds of waves would merge into a block at the full thickness.
        double thinning = Math.min(1, 400.0 / shape.size() + 0.15);
        int segments = member.segments().size();
        for (int from = 0, to = 1; from < segments; from = to++) {
            boolean tapered = member.segments().get(from).isTapered();
            while (!tapered
                    && to < segments
                    && halfDepth(to, 0) == halfDepth(from, 0)
                    && halfDepth(to, 1) == halfDepth(from, 0)) {
                to++;
            }
            pen.path();
            if (tapered) {
                edge(from, to, swing, 1);
                edge(from, to, swing, -1).fill(Ink.ACCENT);
            } else {
                edge(from, to, swing, 0).stroke(Ink.ACCENT, 2 * halfDepth(from, 0) * thinning);
            }
        }
    }

    /** Draws along some segments: their axis, or with a {@code side} of 1 their top and with −1 their bottom, backwards. */
    private Pen edge(int from, int to, double swing, int side) {
        double start = member.axis().start(from);
        double end = member.axis().start(to);
        int first = shape.indexAt(start);
        int count = shape.indexAt(end) + 1 - first;
        for (int step = 0; step <= count; step++) {
            int i = side < 0 ? count - step : step;
            double at = i == 0 ? start : i == count ? end : shape.x(first + i);
            double moved = i == 0 || i == count ? shape.at(at) : shape.y(first + i);
            pen.to(
                    frame.x(at),
                    y(swing * reach * moved)
                            - (side == 0
                                    ? 0
                                    : side * halfDepth(from, member.axis().share(from, at))));
        }
        return pen;
    }

    /** A pair of arrows over each stretch with one axial force: apart for tension, together for compression. */
    private void paintAxialForces() {
        int segments = member.kind() == Kind.BEAM ? member.segments().size() : 0;
        for (int from = 0, to = 1; from < segments; from = to++) {
            while (to < segments && member.tension(to) == member.tension(from)) {
                to++;
            }
            double left = frame.x(member.axis().start(from)) + 4;
            // The label of a mass at the end shares this line.
            double right = frame.x(member.axis().start(to)) - (to == segments ? 36 : 4);
            if (member.tension(from) != 0 && right - left > 60) {
                double pull = member.tension(from) > 0 ? 24 : 0;
                symbols.arrow(left + pull, left + 24 - pull, Scene.TOP_LINE);
                symbols.arrow(right - pull, right - 24 + pull, Scene.TOP_LINE);
            }
        }
    }

    @Override
    double undersideY(double at, double swing) {
        return y(swing * reach * shape.at(at)) + halfDepthAt(at);
    }

    @Override
    double bedY() {
        return frame.groundY();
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
            symbols.block(x, y, blockSize(attachment), blockSize(attachment));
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

    private double blockSize(Attachment mass) {
        return Math.max(BLOCK * bulk(mass), isCrowded() ? 0 : 2 * halfDepthAt(mass.at()) + 6);
    }

    @Override
    double labelY(Attachment attachment) {
        if (!(attachment instanceof Attachment.Mass)) {
            return frame.groundY() - 9;
        }
        double clearance =
                frame.amplitude() * reach * Math.abs(envelope.at(attachment.at())) + blockSize(attachment) / 2 + 9;
        // Clear of the mass wherever it swings: above it, or beneath if there is no room.
        return y(0) - clearance >= 7 ? y(0) - clearance : Math.min(y(0) + clearance, frame.trackY() - 14);
    }
}
