package org.antinode.web.drawing;

/**
 * A position in the document that a handle can move.
 *
 * @param at its present value, in m
 * @param style its classes in the style sheet
 */
public record Marker(String name, String path, double at, String style) {}
