package org.antinode.modal;

/** The inner product of shapes on a mesh, weighted by every inertia: distributed, lumped, rotary and absorbers. */
final class MassForm {
    private final Mesh mesh;
    private final int order;

    /** For each piece: ∫m tᵢtⱼ over one cell by rows, then ∫m tᵢ, where w = Σ tᵢyᵢ for the cell's state y. */
    private final double[] integrals;

    MassForm(Mesh mesh, double lambda) {
        this.mesh = mesh;
        order = mesh.order;
        Piece[] pieces = mesh.chain.pieces;
        integrals = new double[pieces.length * block()];
        double[] transfer = new double[order * order];
        for (int p = 0; p < pieces.length; p++) {
            if (p > 0 && pieces[p].isLike(pieces[p - 1])) {
                System.arraycopy(integrals, (p - 1) * block(), integrals, p * block(), block());
            } else if (pieces[p].mass() > 0) {
                integrate(p, lambda, transfer);
            }
        }
    }

    private int block() {
        return order * (order + 1);
    }

    private void integrate(int p, double lambda, double[] transfer) {
        Piece piece = mesh.chain.pieces[p];
        double step = mesh.step(p);
        int base = p * block();
        for (int g = 0; g < Gauss.COUNT; g++) {
            mesh.chain.equations.transfer(piece, lambda, Gauss.point(g) * step, transfer);
            for (int i = 0; i < order; i++) {
                double weighted = Gauss.weight(g) * step * piece.mass() * transfer[i];
                integrals[base + order * order + i] += weighted;
                for (int j = 0; j < order; j++) {
                    integrals[base + i * order + j] += weighted * transfer[j];
                }
            }
        }
    }

    /** The vector whose plain dot product with any shape is that shape's inner product with {@code x}. */
    double[] momentum(double[] x) {
        double[] out = new double[x.length];
        for (int p = 0; p < mesh.cells.length; p++) {
            int base = p * block();
            for (int at = mesh.offsets[p], end = at + mesh.cells[p] * order; at < end; at += order) {
                for (int i = 0; i < order; i++) {
                    double sum = 0;
                    for (int j = 0; j < order; j++) {
                        sum += integrals[base + i * order + j] * x[at + j];
                    }
                    out[at + i] = sum;
                }
            }
        }
        for (int j = 0; j < mesh.offsets.length; j++) {
            Joint joint = mesh.chain.joints[j];
            int at = mesh.jointOffset(j);
            out[at] += joint.mass * x[at];
            out[at + 1] += joint.inertia * x[at + 1];
            for (int a = 0; a < joint.absorbers.length; a++) {
                out[mesh.absorberOffset(j, a)] = joint.absorbers[a].mass() * x[mesh.absorberOffset(j, a)];
            }
        }
        return out;
    }

    /** The inner product of {@code x} with a unit translation. */
    double participation(double[] x) {
        double sum = 0;
        for (int p = 0; p < mesh.cells.length; p++) {
            int base = p * block() + order * order;
            for (int at = mesh.offsets[p], end = at + mesh.cells[p] * order; at < end; at += order) {
                for (int i = 0; i < order; i++) {
                    sum += integrals[base + i] * x[at + i];
                }
            }
        }
        for (int j = 0; j < mesh.offsets.length; j++) {
            Joint joint = mesh.chain.joints[j];
            sum += joint.mass * x[mesh.jointOffset(j)];
            for (int a = 0; a < joint.absorbers.length; a++) {
                sum += joint.absorbers[a].mass() * x[mesh.absorberOffset(j, a)];
            }
        }
        return sum;
    }
}
