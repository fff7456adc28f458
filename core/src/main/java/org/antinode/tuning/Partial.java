package org.antinode.tuning;

/**
 * One decaying sine wave of a sound.
 *
 * @param amplitude those of one sound add up to 1, so that it cannot clip
 * @param decay the time in which it falls to 1/e, in s; infinite for a held tone
 */
public record Partial(double hz, double amplitude, double decay) {}
