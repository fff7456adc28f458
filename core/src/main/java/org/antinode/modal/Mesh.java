package org.antinode.modal;

/**
 * A chain cut into cells so short that nothing grows much across one, at frequencies up to a given λ. A shape is one
 * vector: the state at the start of each cell. A cell of zero length carries each absorber, whose displacement follows
 * its state; one stands left of each hinge; and one closes the right end.
 */
final class Mesh {
    final Chain chain;
    final int order;

    /** The length of a shape's vector. */
    final int size;

    /** The number of equal cells in each piece. */
    final int[] cells;

    /** For each joint, where the state just to its right is in the vector. */
    final int[] offsets;

    Mesh(Chain chain, double lambda) {
        this.chain = chain;
        order = chain.equations.order();
        cells = new int[chain.pieces.length];
        offsets = new int[chain.joints.length];
        int next = 0;
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = next + chain.joints[i].absorbers.length * (order + 1) + (chain.joints[i].hinge ? order : 0);
            if (i < cells.length) {
                double phase = chain.equations.wavenumber(chain.pieces[i], lambda) * chain.pieces[i].length();
                cells[i] = Math.max(1, (int) Math.ceil(phase / Equations.LONGEST_STEP));
            }
            next = offsets[i] + order * (i < cells.length ? cells[i] : 1);
        }
        size = next;
    }

    /** The length of each cell of a piece. */
    double step(int piece) {
        return chain.pieces[piece].length() / cells[piece];
    }

    /** Where the state that a joint's masses and springs act on is in the vector: left of the hinge, if any. */
    int jointOffset(int joint) {
        return offsets[joint] - (chain.joints[joint].hinge ? order : 0);
    }

    /** Where the displacement of a joint's absorber is in the vector. Its cell's state comes just before. */
    int absorberOffset(int joint, int absorber) {
        return jointOffset(joint) - (chain.joints[joint].absorbers.length - absorber) * (order + 1) + order;
    }
}
