package org.antinode.modal;

import java.util.Collection;

/** A mode shape of one chain, at unit modal mass: the states of its mesh's cells. Its sign is not yet settled. */
final class Shape {
    final Mesh mesh;
    final double lambda;
    final double[] states;

    private final MassForm massForm;
    private final double[] momentum;

    /** The share of its size that the vector kept when it was made orthogonal; near zero if it was nothing new. */
    final double novelty;

    /** Takes over {@code vector}, makes it orthogonal in mass to {@code others} on the same mesh, and normalises it. */
    Shape(Mesh mesh, MassForm massForm, double lambda, double[] vector, Collection<Shape> others) {
        this.mesh = mesh;
        this.massForm = massForm;
        this.lambda = lambda;
        states = vector;
        double removed = 0;
        for (int pass = 0; pass < 2 && !others.isEmpty(); pass++) { // twice is enough (Kahan)
            for (Shape other : others) {
                double overlap = dot(other.momentum, states);
                removed += overlap * overlap;
                for (int i = 0; i < states.length; i++) {
                    states[i] -= overlap * other.states[i];
                }
            }
        }
        momentum = massForm.momentum(states);
        double mass = dot(momentum, states);
        novelty = Math.sqrt(mass / (mass + removed));
        double factor = 1 / Math.sqrt(mass);
        for (int i = 0; i < states.length; i++) {
            states[i] *= factor;
            momentum[i] *= factor;
        }
    }

    double participation() {
        return massForm.participation(states);
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
