package org.antinode.input;

/**
 * A result is right for the model as given, but the model may not be right for the real thing.
 *
 * @param path the input that the warning concerns
 * @param message what to be aware of
 */
public record Warning(String path, String message) {}
