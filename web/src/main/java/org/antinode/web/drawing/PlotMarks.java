package org.antinode.web.drawing;

import java.util.List;
import org.antinode.web.browser.Pen;

/**
 * What a plot shows besides its curves.
 *
 * @param gaps stretches of the x axis that have no values
 * @param bands stretches of the y axis to keep clear of
 */
public record PlotMarks(List<Plot.Flag> flags, List<Dot> dots, List<Span> gaps, List<Span> bands) {
    /** A labelled point; with a radius of zero, the label alone. */
    public record Dot(double x, double y, String label, Pen.Ink ink, double radius) {}

    /** A labelled stretch of one axis. */
    public record Span(double from, double to, String label) {}
}
