package org.antinode.modal;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntConsumer;

/** The lowest eigenvalues of a whole member, merged from those of its independent parts. */
final class Spectrum {
    /**
     * An eigenvalue λ = ω².
     *
     * @param part the index of its chain; past the chains, that of its grounded absorber
     */
    record Root(double lambda, int part) {}

    private Spectrum() {}

    /**
     * The first {@code count} roots, or all if there are fewer.
     *
     * @param rigidCounts the number of rigid-body modes of each chain
     * @param progress told how many are found so far
     */
    static List<Root> lowest(Layout layout, int[] rigidCounts, int count, IntConsumer progress) {
        PriorityQueue<Root> waiting = new PriorityQueue<>(
                (a, b) -> a.lambda == b.lambda ? a.part - b.part : Double.compare(a.lambda, b.lambda));
        RootFinder[] finders = new RootFinder[layout.chains.size()];
        for (int i = 0; i < finders.length; i++) {
            finders[i] = new RootFinder(layout.chains.get(i), rigidCounts[i]);
            if (finders[i].hasNext()) {
                waiting.add(new Root(finders[i].next(), i));
            }
        }
        for (int i = 0; i < layout.groundedAbsorbers.size(); i++) {
            Absorber absorber = layout.groundedAbsorbers.get(i);
            waiting.add(new Root(absorber.stiffness() / absorber.mass(), finders.length + i));
        }
        List<Root> roots = new ArrayList<>();
        while (roots.size() < count && !waiting.isEmpty()) {
            Root root = waiting.remove();
            roots.add(root);
            progress.accept(roots.size());
            if (roots.size() < count && root.part < finders.length && finders[root.part].hasNext()) {
                waiting.add(new Root(finders[root.part].next(), root.part));
            }
        }
        return roots;
    }
}
