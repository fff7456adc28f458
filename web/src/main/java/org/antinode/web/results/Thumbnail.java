package org.antinode.web.results;

import org.antinode.modal.Field;
import org.antinode.web.browser.Dom;
import org.antinode.web.drawing.Trace;
import org.antinode.web.state.ModeRow;
import org.antinode.web.state.Solution;
import org.teavm.jso.dom.xml.Element;

/** A small picture of a shape. */
final class Thumbnail {
    private static final int WIDTH = 1300;
    private static final int HEIGHT = 300;
    private static final int COLUMNS = 65;

    private Thumbnail() {}

    static Element of(Solution solution, ModeRow mode, Field field) {
        Trace trace = new Trace(solution.grid(), mode.values(field), COLUMNS);
        StringBuilder outline = new StringBuilder();
        for (int i = 0; i < trace.size(); i++) {
            outline.append(i == 0 ? 'M' : 'L')
                    .append((int) (WIDTH * trace.x(i) / solution.member().length()))
                    .append(' ')
                    .append((int) (HEIGHT * (0.5 - 0.44 * trace.y(i))));
        }
        return Dom.icon("thumbnail", WIDTH, HEIGHT, outline.toString());
    }
}
