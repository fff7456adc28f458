package org.antinode.modal;

/**
 * A load spread over a member, in SI. On a shaft each force is a torque.
 *
 * @param force at one point
 * @param at where that point is, in m
 * @param perLength uniform along the member
 * @param perMass on every mass, as gravity is
 */
public record Loading(double force, double at, double perLength, double perMass) {
    /** No load at all. */
    static final Loading NONE = new Loading(0, 0, 0, 0);
}
