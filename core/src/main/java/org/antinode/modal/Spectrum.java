package org.antinode.modal;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.jspecify.annotations.Nullable;

/** The eigenvalues of a whole member in ascending order, merged from those of its independent parts. */
final class Spectrum {
    /**
     * An eigenvalue λ = ω².
     *
     * @param part the index of its chain; past the chains, that of its grounded absorber
     */
    record Root(double lambda, int part) {}

    private final List<Linkage> linkages = new ArrayList<>();
    private final Layout layout;
    private final PriorityQueue<Root> waiting =
            new PriorityQueue<>((a, b) -> a.lambda == b.lambda ? a.part - b.part : Double.compare(a.lambda, b.lambda));
    private final RootFinder[] finders;

    /** The chains whose next root is not yet waiting. It is found only when another root is asked for. */
    private int firstDue;

    private int endDue;

    Spectrum(Layout layout) {
        this.layout = layout;
        finders = new RootFinder[layout.chains.size()];
        for (int i = 0; i < finders.length; i++) {
            linkages.add(new Linkage(layout.chains.get(i), false));
            finders[i] =
                    new RootFinder(layout.chains.get(i), linkages.get(i).motions.size());
        }
        endDue = finders.length;
        for (int i = 0; i < layout.groundedAbsorbers.size(); i++) {
            Absorber absorber = layout.groundedAbsorbers.get(i);
            waiting.add(new Root(absorber.stiffness() / absorber.mass(), finders.length + i));
        }
    }

    int rigidCount() {
        int count = 0;
        for (Linkage linkage : linkages) {
            count += linkage.motions.size();
        }
        return count;
    }

    /** The shapes at zero frequency; an {@link InputError} if there are too many. */
    List<Shape> rigidShapes() {
        if (rigidCount() > Limits.RIGID_SHAPES) {
            throw new InputError(
                    "attachments",
                    "This has " + rigidCount()
                            + " rigid-body modes, and the limit for shapes is 1,000. Use fewer hinges, or ask for frequencies alone.");
        }
        List<Shape> shapes = new ArrayList<>();
        for (int i = 0; i < finders.length; i++) {
            shapes.addAll(RigidShapes.of(layout.chains.get(i), linkages.get(i)));
        }
        return shapes;
    }

    /** The next root; null if there are no more. */
    @Nullable
    Root next() {
        for (int i = firstDue; i < Math.min(endDue, finders.length); i++) {
            if (finders[i].hasNext()) {
                waiting.add(new Root(finders[i].next(), i));
            }
        }
        Root root = waiting.poll();
        firstDue = root == null ? 0 : root.part;
        endDue = root == null ? 0 : root.part + 1;
        return root;
    }
}
