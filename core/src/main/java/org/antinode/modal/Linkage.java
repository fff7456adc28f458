package org.antinode.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antinode.model.Coefficients;

/**
 * The ways a chain can move without straining anything. Between hinges it then stays straight, so such a motion is
 * given by its values at the vertices: the ends and the hinges. They follow from which restraints there are, never from
 * how stiff these are.
 */
final class Linkage {
    private static final double TOO_LARGE = 1e100;

    /** A motion that moves the vertices from {@code first} on by {@code values}, and no others. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Motion(int first, double[] values) {
        double at(int vertex) {
            return vertex >= first && vertex < first + values.length ? values[vertex - first] : 0;
        }
    }

    /** The joint of each vertex. Link i lies between vertices i and i + 1. */
    final int[] vertices;

    /** Independent motions, from left to right, that span all there are. */
    final List<Motion> motions = new ArrayList<>();

    /** How many joints have their displacement restrained. */
    int restrainedPoints;

    /** Where the last of them is. */
    double pivot;

    boolean anySlopeRestrained;

    private final Chain chain;
    private final boolean[] stillVertex;
    private final int[] linkRestraints;

    /** For a link with one restraint: its right vertex moves by this times its left one. */
    private final double[] ratio;

    /** @param inertiaRestrains whether to find only the motions that move no mass either */
    Linkage(Chain chain, boolean inertiaRestrains) {
        this.chain = chain;
        vertices = findVertices(chain);
        stillVertex = new boolean[vertices.length];
        linkRestraints = new int[vertices.length - 1];
        ratio = new double[vertices.length - 1];
        int link = 0;
        for (int j = 0; j < chain.joints.length; j++) {
            link += j > vertices[link + 1] ? 1 : 0;
            restrain(link, j, inertiaRestrains);
        }
        collectMotions();
    }

    /**
     * Adds restraints that stop every motion with no stiffness against it, and if {@code onlyMassless} no mass either. Such
     * a motion makes the determinant zero throughout. No force can reach those restraints, so they change no root.
     *
     * @return whether there was such a motion
     */
    static boolean lockFreeMotions(Chain chain, boolean onlyMassless) {
        boolean found = false;
        for (Linkage loose = new Linkage(chain, onlyMassless);
                !loose.motions.isEmpty();
                loose = new Linkage(chain, onlyMassless)) {
            found = true;
            if (!loose.lockSlopes()) {
                chain.joints[0].held = true;
            }
        }
        return found;
    }

    /** Holds one link that each motion turns. Slopes are preferred, so that the member can still translate. */
    private boolean lockSlopes() {
        boolean any = false;
        for (Motion motion : motions) {
            int last = Math.min(motion.first + motion.values.length - 1, ratio.length - 1);
            for (int link = last; link >= Math.max(0, motion.first - 1); link--) {
                if (motion.at(link) != motion.at(link + 1)) {
                    chain.joints[vertices[link + 1]].slopeHeld = true;
                    any = true;
                    break;
                }
            }
        }
        return any;
    }

    private static int[] findVertices(Chain chain) {
        int[] found = new int[chain.joints.length];
        int count = 1;
        for (int j = 1; j < found.length; j++) {
            if (chain.joints[j].hinge || j == found.length - 1) {
                found[count++] = j;
            }
        }
        return Arrays.copyOf(found, count);
    }

    private void restrain(int link, int index, boolean inertiaRestrains) {
        Joint joint = chain.joints[index];
        boolean slope = joint.slopeHeld || joint.rotationalSpring > 0 || (inertiaRestrains && joint.inertia > 0);
        if (index > 0) {
            Coefficients before = chain.pieces[index - 1].left;
            slope |= before.axialForce() != 0 || (inertiaRestrains && before.rotaryInertia() > 0);
            if (before.foundation() > 0 || (inertiaRestrains && before.mass() > 0)) {
                linkRestraints[link] += 2;
                restrainedPoints += 2;
            }
        }
        if ((slope || !chain.bends()) && ratio[link] != 1) {
            anySlopeRestrained = true;
            linkRestraints[link]++;
            ratio[link] = 1;
        }
        if (joint.held || joint.spring > 0 || (inertiaRestrains && (joint.mass > 0 || joint.absorbers.length > 0))) {
            restrainedPoints++;
            pivot = joint.x;
            if (index == vertices[link] || index == vertices[link + 1]) {
                stillVertex[index == vertices[link] ? link : link + 1] = true;
            } else if (linkRestraints[link]++ == 0) {
                ratio[link] = -distance(index, vertices[link + 1]) / distance(vertices[link], index);
            }
        }
    }

    /** The length between two joints, summed so that it is never zero. */
    double distance(int from, int to) {
        double length = 0;
        for (int i = from; i < to; i++) {
            length += chain.pieces[i].length;
        }
        return length;
    }

    /** Vertices joined by links with one restraint move as a group, unless any of them is held still. */
    private void collectMotions() {
        int first = 0;
        boolean still = false;
        for (int v = 0; v < vertices.length; v++) {
            int onRight = v < ratio.length ? linkRestraints[v] : 0;
            still |= stillVertex[v] || onRight > 1 || (v > 0 && linkRestraints[v - 1] > 1);
            if (onRight != 1) {
                if (!still) {
                    motions.add(motion(first, v));
                }
                first = v + 1;
                still = false;
            }
        }
    }

    private Motion motion(int first, int last) {
        double[] values = new double[last - first + 1];
        values[0] = 1;
        for (int i = 1; i < values.length; i++) {
            values[i] = values[i - 1] * ratio[first + i - 1];
            if (Math.abs(values[i]) > TOO_LARGE) { // a train of levers
                for (int j = 0; j <= i; j++) {
                    values[j] /= TOO_LARGE;
                }
            }
        }
        return new Motion(first, values);
    }
}
