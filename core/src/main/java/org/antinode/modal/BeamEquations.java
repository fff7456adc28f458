package org.antinode.modal;

/** Euler–Bernoulli bending: w′ = ψ, ψ′ = M/EI, M′ = −V, V′ = −mλw. */
final class BeamEquations implements Equations {
    @Override
    public int order() {
        return 4;
    }

    @Override
    public double wavenumber(Piece piece, double lambda) {
        return Math.sqrt(Math.sqrt(piece.mass() * lambda / piece.stiffness()));
    }

    @Override
    public void transfer(Piece piece, double lambda, double distance, double[] matrix) {
        double load = piece.mass() * lambda;
        double flex = 1 / piece.stiffness();
        double beta4 = load * flex;
        double squared = distance * distance;
        double u = beta4 * squared * squared;
        double s0 = Krylov.series(0, u);
        double s1 = Krylov.series(1, u) * distance;
        double s2 = Krylov.series(2, u) * squared;
        double s3 = Krylov.series(3, u) * squared * distance;
        matrix[0] = s0;
        matrix[1] = s1;
        matrix[2] = flex * s2;
        matrix[3] = -flex * s3;
        matrix[4] = beta4 * s3;
        matrix[5] = s0;
        matrix[6] = flex * s1;
        matrix[7] = -flex * s2;
        matrix[8] = load * s2;
        matrix[9] = load * s3;
        matrix[10] = s0;
        matrix[11] = -s1;
        matrix[12] = -load * s1;
        matrix[13] = -load * s2;
        matrix[14] = -beta4 * s3;
        matrix[15] = s0;
    }

    @Override
    public int displacementSeries(
            Piece piece, double lambda, double step, double[] states, int offset, double[] series) {
        double bend = step * step / piece.stiffness();
        series[0] = states[offset];
        series[1] = states[offset + 1] * step;
        series[2] = states[offset + 2] * bend / 2;
        series[3] = -states[offset + 3] * bend * step / 6;
        double u = piece.mass() * lambda * bend * step * step;
        int terms = 4;
        for (double size = 1; size > 1e-17 && terms < SERIES_TERMS; terms += 4) {
            size *= u / (terms * (terms - 1.0) * (terms - 2) * (terms - 3));
            for (int k = terms; k < terms + 4; k++) {
                series[k] = series[k - 4] * u / (k * (k - 1.0) * (k - 2) * (k - 3));
            }
        }
        return terms;
    }

    @Override
    public Sweep sweep(Chain chain) {
        return new BeamSweep(chain);
    }
}
