package org.antinode.web.drawing;

import org.antinode.web.browser.Pen;
import org.antinode.web.browser.Pen.Ink;

/** The symbols of an engineering drawing. A {@code side} is −1 for the left and 1 for the right. */
final class Symbols {
    private static final double OUTLINE = 1.6;

    private final Pen pen;

    Symbols(Pen pen) {
        this.pen = pen;
    }

    /** A wall, hatched on the given side. */
    void wall(double x, double y, double halfHeight, int side) {
        pen.path();
        for (double at = y - halfHeight + 1; at < y + halfHeight - 6; at += 8) {
            pen.line(x, at, x + 8 * side, at + 8);
        }
        pen.stroke(Ink.MUTED, 1)
                .path()
                .line(x, y - halfHeight, x, y + halfHeight)
                .stroke(Ink.TEXT, 2.2);
    }

    /** A floor, hatched below; or with a {@code down} of −1 a ceiling. */
    void ground(double x, double y, double halfWidth, int down) {
        pen.path();
        for (double at = x - halfWidth + 6; at <= x + halfWidth; at += 7) {
            pen.line(at, y, at - 6, y + 7 * down);
        }
        pen.stroke(Ink.MUTED, 1).path().line(x - halfWidth, y, x + halfWidth, y).stroke(Ink.TEXT, OUTLINE);
    }

    /** A triangle on the ground with its tip at the point, {@code size} high. */
    void pin(double x, double y, double size) {
        pen.path()
                .to(x, y)
                .to(x + size * 0.55, y + size)
                .to(x - size * 0.55, y + size)
                .close();
        pen.fill(Ink.CARD).stroke(Ink.TEXT, Math.min(OUTLINE, size / 6));
        if (size > 10) {
            ground(x, y + size, size * 0.85, 1);
        }
    }

    /** A plate at height y that rolls along a wall centred on {@code restY}. */
    void slider(double x, double y, double restY, double travel, int side) {
        wall(x + 9 * side, restY, travel + 16, side);
        pen.path()
                .circle(x + 4.5 * side, y - 8, 3)
                .circle(x + 4.5 * side, y + 8, 3)
                .stroke(Ink.TEXT, 1.2);
        pen.path().line(x, y - 14, x, y + 14).stroke(Ink.TEXT, 2.2);
    }

    /** Jaws above and below a member of this half thickness. */
    void clamp(double x, double y, double halfThickness) {
        for (int down = -1; down <= 1; down += 2) {
            pen.path().box(x, y + down * (halfThickness + 4), 18, 8, 1).fill(Ink.TEXT);
            ground(x, y + down * (halfThickness + 8), 15, down);
        }
    }

    void hinge(double x, double y, double radius) {
        pen.path().circle(x, y, radius).fill(Ink.CARD).stroke(Ink.TEXT, 2);
    }

    void block(double x, double y, double width, double height) {
        pen.path().box(x, y, width, height, Math.min(4, width / 3)).fill(Ink.TEXT);
    }

    /** A zigzag between two points. */
    void spring(double x1, double y1, double x2, double y2) {
        double dx = x2 - x1;
        double dy = y2 - y1;
        double across = 7 / Math.max(1, Math.sqrt(dx * dx + dy * dy));
        pen.path().to(x1, y1).to(x1 + 0.14 * dx, y1 + 0.14 * dy);
        for (int bend = 0; bend < 6; bend++) {
            double along = 0.2 + 0.12 * bend;
            double out = bend % 2 == 0 ? across : -across;
            pen.to(x1 + along * dx + out * dy, y1 + along * dy - out * dx);
        }
        pen.to(x1 + 0.86 * dx, y1 + 0.86 * dy).to(x2, y2).stroke(Ink.TEXT, OUTLINE);
    }

    /** A clock spring about a point, with its tail on the ground. */
    void spiral(double x, double y, double groundY) {
        pen.path();
        for (int i = 0; i <= 48; i++) {
            double radius = 2 + i / 4.0;
            pen.to(x + radius * Math.cos(i * Math.PI / 12), y + radius * Math.sin(i * Math.PI / 12));
        }
        pen.to(x + 14, groundY).stroke(Ink.TEXT, 1.4);
        ground(x + 14, groundY, 12, 1);
    }

    /** A disc seen on edge, with a mark that shows how far it has turned. */
    void disc(double x, double y, double radius, double angle) {
        block(x, y, 12, 2 * radius);
        double markY = y - 0.85 * radius * Math.sin(angle);
        pen.path().line(x - 6, markY, x + 6, markY).stroke(Ink.CARD, 2.5);
    }

    void node(double x, double y) {
        pen.path().circle(x, y, 4.5).fill(Ink.CARD).stroke(Ink.NODE, 2);
    }

    /** One of the springs of a foundation, with its share of the ground. */
    void bedSpring(double x, double top, double groundY, double halfWidth) {
        pen.path().to(x, top);
        for (int bend = 1; bend <= 6; bend++) {
            pen.to(x + (bend % 2 == 0 ? 3.5 : -3.5), top + (groundY - top) * bend / 7);
        }
        pen.to(x, groundY).stroke(Ink.MUTED, 1);
        ground(x, groundY, halfWidth, 1);
    }

    /** A level arrow whose tip is at {@code toX}. */
    void arrow(double fromX, double toX, double y) {
        double back = toX > fromX ? -7 : 7;
        pen.path().line(fromX, y, toX + back / 2, y).stroke(Ink.NODE, 2);
        pen.path().to(toX, y).to(toX + back, y - 4).to(toX + back, y + 4).fill(Ink.NODE);
    }
}
