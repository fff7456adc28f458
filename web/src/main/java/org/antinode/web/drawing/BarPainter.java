package org.antinode.web.drawing;

import org.antinode.model.Attachment;
import org.antinode.web.browser.Pen.Ink;

/** A bar, with bands that crowd and spread as it stretches. */
final class BarPainter extends MemberPainter {
    private static final double BAND_SPACING = 11;

    /** How many pixels a displacement of 1 moves a section: as far as can be without bands crossing. */
    private final double travel;

    BarPainter(Stage stage) {
        super(stage, 3, Math.min(17, stage.frame().memberBottom() / 6));
        double steepest = 0;
        for (double x = frame.left(); x + BAND_SPACING <= frame.right(); x += BAND_SPACING) {
            steepest = Math.max(
                    steepest, Math.abs(envelope.at(frame.position(x + BAND_SPACING)) - envelope.at(frame.position(x))));
        }
        travel = Math.min(frame.width() - frame.right() - 16, 0.8 * BAND_SPACING / (steepest + 1e-9));
    }

    @Override
    void paintBody(double swing) {
        double shift = travel * reach * swing;
        paintOutline(shift);
        int bands = (int) ((frame.right() - frame.left()) / BAND_SPACING);
        pen.path();
        for (int band = 1; band < bands; band++) {
            double at = member.length() * band / bands;
            double x = frame.x(at) + shift * shape.at(at);
            double half = halfDepthAt(at);
            pen.line(x, frame.axisY() - half, x, frame.axisY() + half);
        }
        pen.stroke(Ink.ACCENT, 2);
    }

    @Override
    void paintAttachment(Attachment attachment, double moved, double own) {
        double rest = frame.x(attachment.at());
        double x = rest + travel * moved;
        double half = halfDepthAt(attachment.at());
        if (attachment instanceof Attachment.Support) {
            symbols.pin(x, frame.axisY() + half, pinSize());
        } else if (attachment instanceof Attachment.Mass) {
            symbols.block(x, frame.axisY(), 26 * bulk(attachment), 2 * half + 14 * bulk(attachment));
        } else {
            // Springs lie along the bar, on a bracket, and point to its middle so that they stay in the picture.
            int side = attachment.at() > member.length() / 2 ? -1 : 1;
            double y = frame.axisY() + half + 18;
            double far = rest + side * (travel + 40) + travel * own;
            pen.path().line(x, frame.axisY() + half, x, y + 3).stroke(Ink.TEXT, 2.2);
            symbols.spring(x, y, far, y);
            if (attachment instanceof Attachment.Absorber) {
                symbols.block(far + side * 9, y, 18, 18);
            } else {
                symbols.wall(far, y, 12, side);
            }
        }
    }

    @Override
    double labelY(Attachment attachment) {
        double half = halfDepthAt(attachment.at());
        return attachment instanceof Attachment.Mass
                ? Math.max(8, frame.axisY() - half - 17)
                : frame.axisY() + half + 38;
    }
}
