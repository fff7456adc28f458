package org.antinode.equation;

import java.util.ArrayList;
import java.util.List;

/** A heading, with the lines of working beneath it. */
public record Step(String title, List<Line> lines) {
    /**
     * One line.
     *
     * @param words what stands before the equations; may be empty
     * @param equations none, one or several that belong together
     */
    public record Line(String words, List<MathNode> equations) {
        static Line of(String words, List<String> notations) {
            List<MathNode> equations = new ArrayList<>();
            notations.forEach(notation -> equations.add(Notation.parse(notation)));
            return new Line(words, List.copyOf(equations));
        }

        static Line of(String words, String... notations) {
            return of(words, List.of(notations));
        }
    }
}
