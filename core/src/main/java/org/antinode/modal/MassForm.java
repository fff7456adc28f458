package org.antinode.modal;

/** Integrals of shapes on a mesh, weighted by every inertia: distributed, lumped, rotary and absorbers. */
final class MassForm {
    private MassForm() {}

    /** The vector whose plain dot product with any shape is that shape's inner product with {@code x}. */
    static double[] momentum(Mesh mesh, double[] x) {
        int order = mesh.order;
        double[] out = new double[x.length];
        for (Cell cell : mesh.cells) {
            int at = cell.offset();
            Basis basis = cell.basis();
            Absorber absorber = cell.absorber();
            if (basis != null) {
                double[] integrals = basis.integrals();
                for (int i = 0; i < order; i++) {
                    for (int j = 0; j < order; j++) {
                        out[at + i] += integrals[i * order + j] * x[at + j];
                    }
                }
            }
            out[at] += cell.joint().mass * x[at];
            out[at + 1] += cell.joint().inertia * x[at + 1];
            if (absorber != null) {
                out[at + order] = absorber.mass() * x[at + order];
            }
        }
        return out;
    }

    /** The inner product of {@code x} with a unit translation. */
    static double participation(Mesh mesh, double[] x) {
        double sum = along(mesh, x, mesh.order);
        for (Cell cell : mesh.cells) {
            Absorber absorber = cell.absorber();
            sum += absorber == null
                    ? cell.joint().mass * x[cell.offset()]
                    : absorber.mass() * x[cell.offset() + mesh.order];
        }
        return sum;
    }

    /** ∫w dx, with no mass in it. */
    static double area(Mesh mesh, double[] x) {
        return along(mesh, x, mesh.order + 1);
    }

    private static double along(Mesh mesh, double[] x, int row) {
        double sum = 0;
        for (Cell cell : mesh.cells) {
            Basis basis = cell.basis();
            for (int i = 0; basis != null && i < mesh.order; i++) {
                sum += basis.integrals()[row * mesh.order + i] * x[cell.offset() + i];
            }
        }
        return sum;
    }
}
