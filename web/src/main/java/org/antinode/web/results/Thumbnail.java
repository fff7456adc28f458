package org.antinode.web.results;

import java.util.List;
import org.antinode.modal.Field;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Later;
import org.antinode.web.drawing.Trace;
import org.antinode.web.state.ModeRow;
import org.antinode.web.state.Solution;
import org.antinode.web.state.View;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Element;

/** A small picture of a shape. */
final class Thumbnail {
    private static final int WIDTH = 1300;
    private static final int HEIGHT = 300;
    private static final int COLUMNS = 44;

    private static final int MOST_POINTS_AT_ONCE = 5000;

    private Thumbnail() {}

    static Element blank() {
        return Dom.icon("thumbnail", WIDTH, HEIGHT, "");
    }

    /** Puts one in each cell, for the listed modes in turn. Many take a task of their own. */
    static void drawAll(List<HTMLElement> cells, Solution solution, View view, Later later) {
        Runnable draw = () -> {
            List<ModeRow> modes = solution.listed(view);
            for (int i = 0; i < cells.size(); i++) {
                Dom.fill(
                        cells.get(i),
                        of(solution, modes.get(i), view.field(solution.member().kind())));
            }
        };
        later.cancel();
        if (cells.size() * solution.grid().length > MOST_POINTS_AT_ONCE) {
            later.run(0, draw);
        } else {
            draw.run();
        }
    }

    private static Element of(Solution solution, ModeRow mode, Field field) {
        Trace trace = new Trace(solution.grid(), mode.values(field), COLUMNS);
        double across = WIDTH / solution.member().length();
        double[] points = new double[2 * trace.size()];
        for (int i = 0; i < trace.size(); i++) {
            points[2 * i] = across * trace.x(i);
            points[2 * i + 1] = HEIGHT * (0.5 - 0.44 * trace.y(i));
        }
        // Waves that merge would make a false pattern, so they become an even zigzag of their height.
        for (int i = 0; mode.nodes().length > 2 * COLUMNS && i + 3 < points.length; i += 4) {
            double low = Math.max(points[i + 1], points[i + 3]);
            points[i + 1] = Math.min(points[i + 1], points[i + 3]);
            points[i + 3] = low;
            points[i] = (double) WIDTH * i / points.length;
            points[i + 2] = WIDTH * (i + 2.0) / points.length;
        }
        return Dom.polyline("thumbnail", WIDTH, HEIGHT, points);
    }
}
