package org.antinode.modal;

import java.util.Collection;

/** A mode shape of one chain, at unit modal mass: the coefficients of its mesh's cells. Its sign is not yet settled. */
final class Shape {
    final Mesh mesh;
    final double[] vector;

    /** The share of its size that the vector kept when it was made orthogonal; near zero if it was nothing new. */
    final double novelty;

    private final double[] momentum;
    private final double participation;

    /** Takes over {@code vector}, makes it orthogonal in mass to {@code others} laid out alike, and normalises it. It takes over {@code room} of the same length too. */
    Shape(Mesh mesh, double[] vector, double[] room, Collection<Shape> others) {
        this.mesh = mesh;
        this.vector = vector;
        double removed = 0;
        for (int pass = 0; pass < 2 && !others.isEmpty(); pass++) { // twice is enough (Kahan)
            for (Shape other : others) {
                double overlap = dot(other.momentum, vector);
                removed += overlap * overlap;
                for (int i = 0; i < vector.length; i++) {
                    vector[i] -= overlap * other.vector[i];
                }
            }
        }
        momentum = room;
        double translation = MassForm.momentum(mesh, vector, momentum);
        double mass = dot(momentum, vector);
        novelty = Math.sqrt(mass / (mass + removed));
        double factor = 1 / Math.sqrt(mass);
        participation = factor * translation;
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= factor;
            momentum[i] *= factor;
        }
    }

    double participation() {
        return participation;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
