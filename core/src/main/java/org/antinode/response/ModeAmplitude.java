package org.antinode.response;

/**
 * One mode's part in a plain sum. The last three multiply the shape whose peak is 1 and whose first lobe is positive.
 *
 * @param number from 1
 * @param amplitude in free vibration, that of the undamped swing; under loads, the largest at any time or frequency asked for
 * @param initialDisplacement in m
 * @param initialVelocity in m/s
 */
public record ModeAmplitude(
        int number, double hz, double amplitude, double initialDisplacement, double initialVelocity) {}
