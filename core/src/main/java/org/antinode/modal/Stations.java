package org.antinode.modal;

import java.util.function.IntToDoubleFunction;

/** The positions at which shapes are wanted, each placed on its piece once for all modes. */
final class Stations {
    final double[] x;

    private final Layout layout;
    private final int[] chains;
    private final int[] pieces;

    private final double[] state = new double[4];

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
            pieces[i] = lastUpTo(reach, candidates.length, p -> candidates[p].start);
        }
    }

    /**
     * Writes the states of a vector times {@code factor} into {@code samples}, one component after another. Stations
     * outside its chain are left alone.
     *
     * @param load the one that the vector is the response to
     */
    void sample(Mesh mesh, double[] vector, Loading load, double factor, double[] samples) {
        int order = mesh.order;
        int own = lastUpTo(
                mesh.chain.start(),
                layout.chains.size(),
                c -> layout.chains.get(c).start());
        for (int s = 0; s < x.length; s++) {
            if (chains[s] != own) {
                continue;
            }
            int p = pieces[s];
            Piece piece = mesh.chain.pieces[p];
            boolean atEnd = x[s] == mesh.chain.end();
            double along = atEnd ? piece.length : Math.max(0, Math.min(piece.length, x[s] - piece.start));
            int span = mesh.spanAt(p, along);
            Basis basis = mesh.basis(p, span);
            double within = Math.max(0, along - span * basis.length);
            basis.stateAt(within, vector, mesh.spanOffset(p, span), state);
            if (load.perLength() != 0 || load.perMass() != 0) {
                basis.addLoaded(within, load.perLength(), load.perMass(), state);
            }
            // A joint's own cell has its displacement exactly, and so a true zero where it is held.
            for (int i = 0; (atEnd || along == 0) && 2 * i < order; i++) {
                int joint = atEnd ? p + 1 : p;
                state[i] = vector[mesh.jointOffset(joint) + i + (i == 1 && mesh.chain.joints[joint].hinge ? order : 0)];
            }
            for (int i = 0; i < order; i++) {
                samples[i * x.length + s] = factor * state[i] + 0.0; // adding zero turns −0 into 0
            }
        }
    }

    boolean carriesMassFreely(int station, double tolerance) {
        Chain chain = layout.chains.get(chains[station]);
        boolean held = false;
        for (int j = pieces[station]; j <= pieces[station] + 1; j++) {
            held |= chain.joints[j].held && Math.abs(chain.joints[j].x - x[station]) <= tolerance;
        }
        return !held && chain.pieces[pieces[station]].left.mass() > 0;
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
