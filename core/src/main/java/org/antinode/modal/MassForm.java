package org.antinode.modal;

/** Integrals of shapes on a mesh, weighted by every inertia: distributed, lumped, rotary and absorbers. */
final class MassForm {
    private MassForm() {}

    /**
     * Fills {@code out} with the vector whose plain dot product with any shape is that shape's inner product with
     * {@code x}. Returns the inner product of {@code x} with a unit translation.
     */
    static double momentum(Mesh mesh, double[] x, double[] out) {
        int order = mesh.order;
        double participation = 0;
        Basis known = null;
        double[] integrals = out;
        for (Cell cell : mesh.cells) {
            int at = cell.offset();
            Basis basis = cell.basis();
            if (basis != null && !basis.equals(known)) {
                integrals = basis.integrals();
                known = basis;
            }
            for (int i = 0; i < order; i++) {
                double sum = 0;
                for (int j = 0; basis != null && j < order; j++) {
                    sum += integrals[i * order + j] * x[at + j];
                }
                out[at + i] = sum;
                participation += basis == null ? 0 : integrals[order * order + i] * x[at + i];
            }
            out[at] += cell.joint().mass * x[at];
            out[at + 1] += cell.joint().inertia * x[at + 1];
            participation += cell.joint().mass * x[at];
            Absorber absorber = cell.absorber();
            if (absorber != null) {
                out[at + order] = absorber.mass() * x[at + order];
                participation += out[at + order];
            }
        }
        return participation;
    }

    /** ∫w dx, with no mass in it. */
    static double area(Mesh mesh, double[] x) {
        double sum = 0;
        for (Cell cell : mesh.cells) {
            Basis basis = cell.basis();
            if (basis != null) {
                double[] integrals = basis.integrals();
                for (int i = 0; i < mesh.order; i++) {
                    sum += integrals[(mesh.order + 1) * mesh.order + i] * x[cell.offset() + i];
                }
            }
        }
        return sum;
    }
}
