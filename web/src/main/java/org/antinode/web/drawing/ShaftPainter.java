package org.antinode.web.drawing;

import org.antinode.model.Attachment;
import org.antinode.web.browser.Pen.Ink;

/** A shaft, with lines along it that twist. */
final class ShaftPainter extends MemberPainter {
    private static final int LINES = 10;
    private static final double PEAK_TWIST = 1.1;
    private static final double STEP = 3;

    ShaftPainter(Stage stage) {
        super(stage, 4, Math.min(21, stage.frame().memberBottom() / 5));
    }

    @Override
    void paintBody(double swing) {
        paintOutline(0);
        for (int line = 0; line < LINES; line++) {
            pen.path();
            double lastHalf = 0;
            for (double x = frame.left(); x < frame.right() + STEP; x += STEP) {
                double at = frame.position(x);
                double angle = 2 * Math.PI * line / LINES + PEAK_TWIST * reach * swing * shape.at(at);
                double half = halfDepthAt(at);
                if (Math.cos(angle) < 0 || Math.abs(half - lastHalf) > 1) {
                    pen.lift();
                }
                pen.to(frame.x(at), frame.axisY() - half * Math.sin(angle));
                lastHalf = half;
            }
            pen.stroke(Ink.ACCENT, line == 0 ? 3.5 : 1.2);
        }
    }

    @Override
    void paintAttachment(Attachment attachment, double moved, double own) {
        double x = frame.x(attachment.at());
        double y = frame.axisY();
        double half = halfDepthAt(attachment.at());
        if (attachment instanceof Attachment.Support) {
            symbols.clamp(x, y, half);
        } else if (attachment instanceof Attachment.Disc) {
            symbols.disc(x, y, discRadius(attachment), PEAK_TWIST * moved);
        } else if (attachment instanceof Attachment.RotationalSpring) {
            symbols.spiral(x, y, groundY());
        } else if (attachment instanceof Attachment.RimSpring) {
            double pinY = y - half * Math.sin(PEAK_TWIST * moved);
            pen.path().circle(x, pinY, 3).fill(Ink.TEXT);
            symbols.spring(x, pinY, x, groundY());
            symbols.ground(x, groundY(), 15, 1);
        } else {
            double ringX = x + (attachment.at() > member.length() / 2 ? -34 : 34);
            symbols.spring(x, y - half - 6, ringX, y - half - 6);
            pen.path().line(x, y - half, x, y - half - 8).stroke(Ink.TEXT, 2.2);
            symbols.disc(ringX, y, half + 12, PEAK_TWIST * own);
        }
    }

    @Override
    double labelY(Attachment attachment) {
        return attachment instanceof Attachment.Disc ? frame.axisY() + discRadius(attachment) + 9 : groundY() - 7;
    }

    private double discRadius(Attachment disc) {
        double half = halfDepthAt(disc.at());
        return half + Math.min(22, frame.axisY() - half - 14) * bulk(disc);
    }

    private double groundY() {
        return Math.min(frame.memberBottom() - 4, frame.axisY() + 52);
    }
}
