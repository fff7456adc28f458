package org.antinode.modal;

/** Bars, shafts and strings: u′ = N/S, N′ = −mλu, where S is EA, GJ or the tension. */
final class RodEquations implements Equations {
    @Override
    public int order() {
        return 2;
    }

    @Override
    public double wavenumber(Piece piece, double lambda) {
        return Math.sqrt(piece.mass() * lambda / piece.stiffness());
    }

    /** Being in closed form, this one holds at any distance. */
    @Override
    public void transfer(Piece piece, double lambda, double distance, double[] matrix) {
        double phase = wavenumber(piece, lambda) * distance;
        double reach = phase == 0 ? distance : distance * Math.sin(phase) / phase;
        matrix[0] = Math.cos(phase);
        matrix[1] = reach / piece.stiffness();
        matrix[2] = -reach * piece.mass() * lambda;
        matrix[3] = matrix[0];
    }

    @Override
    public int displacementSeries(
            Piece piece, double lambda, double step, double[] states, int offset, double[] series) {
        series[0] = states[offset];
        series[1] = states[offset + 1] * step / piece.stiffness();
        double u = piece.mass() * lambda * step * step / piece.stiffness();
        int terms = 2;
        for (double size = 1; size > 1e-17 && terms < SERIES_TERMS; terms += 2) {
            size *= u / (terms * (terms - 1.0));
            series[terms] = -series[terms - 2] * u / (terms * (terms - 1.0));
            series[terms + 1] = -series[terms - 1] * u / (terms * (terms + 1.0));
        }
        return terms;
    }

    @Override
    public Sweep sweep(Chain chain) {
        return new RodSweep(chain);
    }
}
