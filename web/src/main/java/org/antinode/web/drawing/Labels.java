package org.antinode.web.drawing;

import java.util.ArrayList;
import java.util.List;
import org.antinode.web.browser.Pen;

/** The texts of a drawing, placed once. One that would run into an earlier one is left out. */
final class Labels {
    private static final double LINE_HEIGHT = 13;
    private static final double GAP = 6;

    private record Label(String text, double left, double width, double y, Pen.Ink ink) {}

    private final Pen pen;
    private final double canvasWidth;
    private final List<Label> placed = new ArrayList<>();

    Labels(Pen pen, double canvasWidth) {
        this.pen = pen;
        this.canvasWidth = canvasWidth;
    }

    /**
     * Adds a text if there is room, and returns whether there was.
     *
     * @param anchor the share of its width that lies left of x
     */
    boolean add(String text, double x, double y, double anchor, Pen.Ink ink) {
        double width = pen.widthOf(text);
        double left = Math.max(2, Math.min(canvasWidth - width - 2, x - anchor * width));
        for (Label other : placed) {
            if (Math.abs(other.y - y) < LINE_HEIGHT
                    && left < other.left + other.width + GAP
                    && other.left < left + width + GAP) {
                return false;
            }
        }
        return placed.add(new Label(text, left, width, y, ink));
    }

    /** Paints them clear of whatever is beneath. That is too slow for every frame of an animation. */
    void paintOver() {
        placed.forEach(label -> pen.halo(label.text, label.left, label.y));
        paint();
    }

    void paint() {
        for (Label label : placed) {
            pen.text(label.text, label.left, label.y, label.ink);
        }
    }
}
