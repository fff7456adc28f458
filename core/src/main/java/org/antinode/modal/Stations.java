package org.antinode.modal;

import java.util.function.IntToDoubleFunction;

/** The positions at which shapes are wanted, each placed on its piece once for all modes. */
final class Stations {
    final double[] x;

    private final Layout layout;
    private final int[] chains;
    private final int[] pieces;
    private final double[] transfer = new double[16];

    /** A position at a joint goes to the piece on its right, and the right end to the last piece. */
    Stations(Layout layout, double[] x, double tolerance) {
        this.layout = layout;
        this.x = x;
        chains = new int[x.length];
        pieces = new int[x.length];
        for (int i = 0; i < x.length; i++) {
            double reach = x[i] + tolerance;
            chains[i] = lastUpTo(
                    reach, layout.chains.size(), c -> layout.chains.get(c).start());
            Piece[] candidates = layout.chains.get(chains[i]).pieces;
            pieces[i] = lastUpTo(reach, candidates.length, p -> candidates[p].start());
        }
    }

    /** The shape's states times {@code factor}, one component after another; zero outside its chain. */
    double[] sample(Shape shape, double factor) {
        Mesh mesh = shape.mesh;
        int order = mesh.order;
        double[] samples = new double[order * x.length];
        for (int s = 0; s < x.length; s++) {
            if (layout.chains.get(chains[s]) != mesh.chain) {
                continue;
            }
            int p = pieces[s];
            Piece piece = mesh.chain.pieces[p];
            double step = mesh.step(p);
            boolean atEnd = x[s] == mesh.chain.end();
            double along = atEnd ? piece.length() : Math.max(0, Math.min(piece.length(), x[s] - piece.start()));
            int cell = Math.min(mesh.cells[p] - 1, (int) (along / step));
            int offset = mesh.offsets[p] + cell * order;
            mesh.chain.equations.transfer(piece, shape.lambda, along - cell * step, transfer);
            for (int i = 0; i < order; i++) {
                double sum = 0;
                for (int j = 0; j < order; j++) {
                    sum += transfer[i * order + j] * shape.states[offset + j];
                }
                // The closing cell has the end's displacements, exactly zero where they are held.
                double value = atEnd && 2 * i < order ? shape.states[offset + order + i] : sum;
                samples[i * x.length + s] = factor * value + 0.0; // adding zero turns −0 into 0
            }
        }
        return samples;
    }

    private static int lastUpTo(double reach, int count, IntToDoubleFunction start) {
        int low = 0;
        int high = count - 1;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (start.applyAsDouble(middle) <= reach) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
