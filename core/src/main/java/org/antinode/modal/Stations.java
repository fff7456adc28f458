package org.antinode.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The positions at which shapes are wanted, each placed on its piece once for all modes. */
final class Stations {
    final double[] x;

    private final Layout layout;
    private final int[] chains;
    private final int[] pieces;

    private final double[] state = new double[4];
    private final Basis.Run run;

    /** The stations that are at a joint. */
    private final List<Integer> onJoints = new ArrayList<>();

    /** A position at a joint goes to the piece on its right, and the right end to the last piece. */
    Stations(Layout layout, double[] x, double tolerance) {
        this.layout = layout;
        this.x = x;
        chains = new int[x.length];
        pieces = new int[x.length];
        run = new Basis.Run(new double[x.length]);
        Chain chain = layout.chains.get(0);
        for (int i = 0; i < x.length; i++) {
            double reach = x[i] + tolerance;
            boolean same = i > 0 && x[i] >= x[i - 1] && reach < chain.joints[pieces[i - 1] + 1].x;
            chains[i] = same ? chains[i - 1] : chainAt(reach);
            chain = layout.chains.get(chains[i]);
            pieces[i] = same ? pieces[i - 1] : pieceAt(chain, reach);
            Piece piece = chain.pieces[pieces[i]];
            run.along[i] = x[i] == chain.end() ? piece.length : Math.max(0, Math.min(piece.length, x[i] - piece.start));
            if (x[i] == chain.end() || run.along[i] == 0) {
                onJoints.add(i);
            }
        }
    }

    private int chainAt(double reach) {
        return lastUpTo(reach, layout.chains.size(), c -> layout.chains.get(c).start());
    }

    private static int pieceAt(Chain chain, double reach) {
        return lastUpTo(reach, chain.pieces.length, p -> chain.pieces[p].start);
    }

    /**
     * Writes the states of a vector times {@code factor} into {@code samples}, one component after another. Stations
     * outside its chain are left alone.
     *
     * @param load the one that the vector is the response to
     */
    void sample(Mesh mesh, double[] vector, Loading load, double factor, double[] samples) {
        int own = chainAt(mesh.chain.start());
        run.samples = samples;
        run.factor = factor;
        for (int s = 0; s < x.length; s = run.to) {
            run.to = s + 1;
            if (chains[s] == own) {
                sampleRun(mesh, vector, load, s);
            }
        }
        // A joint's own cell has its displacement exactly, and so a true zero where it is held.
        for (int s : onJoints) {
            int joint = x[s] == mesh.chain.end() ? pieces[s] + 1 : pieces[s];
            for (int i = 0; chains[s] == own && 2 * i < mesh.order; i++) {
                int past = i == 1 && mesh.chain.joints[joint].hinge ? mesh.order : 0;
                samples[i * x.length + s] = factor * vector[mesh.jointOffset(joint) + i + past] + 0.0;
            }
        }
    }

    /** Samples a station and those after it that are in the same cell. */
    private void sampleRun(Mesh mesh, double[] vector, Loading load, int first) {
        int p = pieces[first];
        int span = mesh.spanAt(p, run.along[first]);
        boolean whole = mesh.spanCount(p) == 1;
        int end = first + 1;
        while (end < x.length
                && pieces[end] == p
                && chains[end] == chains[first]
                && (whole || mesh.spanAt(p, run.along[end]) == span)) {
            end++;
        }
        Basis basis = mesh.basis(p, span);
        run.from = first;
        run.to = end;
        run.start = span * basis.length;
        basis.sample(vector, mesh.spanOffset(p, span), run);
        for (int s = first; s < end && (load.perLength() != 0 || load.perMass() != 0); s++) {
            Arrays.fill(state, 0);
            basis.addLoaded(Math.max(0, run.along[s] - run.start), load.perLength(), load.perMass(), state);
            for (int i = 0; i < mesh.order; i++) {
                run.samples[i * x.length + s] += run.factor * state[i];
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
