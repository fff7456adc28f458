package org.antinode.modal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A chain's shapes at zero frequency, orthogonal in mass: translation first, then rotation, then mechanisms. */
final class RigidShapes {
    private final Linkage linkage;
    private final Mesh mesh;
    private final MassForm massForm;
    private final List<Shape> shapes = new ArrayList<>();

    private RigidShapes(Chain chain, Linkage linkage) {
        this.linkage = linkage;
        mesh = new Mesh(chain, 0);
        massForm = new MassForm(mesh, 0);
    }

    static List<Shape> of(Chain chain, Linkage linkage) {
        if (linkage.motions.isEmpty()) {
            return List.of();
        }
        RigidShapes rigid = new RigidShapes(chain, linkage);
        if (linkage.restrainedPoints == 0) {
            rigid.add(vertex -> 1);
        }
        if (linkage.restrainedPoints <= 1 && !linkage.anySlopeRestrained) {
            rigid.add(vertex -> chain.joints[linkage.vertices[vertex]].x - linkage.pivot);
        }
        // Translation and rotation take part in every motion, so they can stand in for the last ones.
        for (Linkage.Motion motion : linkage.motions.subList(0, linkage.motions.size() - rigid.shapes.size())) {
            rigid.add(motion::at);
        }
        return rigid.shapes;
    }

    private void add(IntToDoubleFunction atVertex) {
        double[] states = new double[mesh.size];
        int[] vertices = linkage.vertices;
        for (int link = 0; link + 1 < vertices.length; link++) {
            double displacement = atVertex.applyAsDouble(link);
            double far = atVertex.applyAsDouble(link + 1);
            double slope = (far - displacement) / linkage.distance(vertices[link], vertices[link + 1]);
            setState(states, mesh.offsets[vertices[link]], displacement, slope);
            for (int j = vertices[link]; j < vertices[link + 1]; j++) {
                if (j == 0) {
                    setJoint(states, 0, displacement, slope);
                }
                displacement += slope * mesh.chain.pieces[j].length();
                setJoint(states, j + 1, j + 1 == vertices[link + 1] ? far : displacement, slope);
            }
        }
        shapes.add(new Shape(mesh, massForm, 0, states, shapes));
    }

    private void setJoint(double[] states, int index, double displacement, double slope) {
        Joint joint = mesh.chain.joints[index];
        setState(states, mesh.jointOffset(index), joint.held ? 0 : displacement, slope);
        for (int a = 0; a < joint.absorbers.length; a++) {
            setState(states, mesh.absorberOffset(index, a) - mesh.order, displacement, slope);
            states[mesh.absorberOffset(index, a)] = displacement;
        }
    }

    private void setState(double[] states, int offset, double displacement, double slope) {
        states[offset] = displacement;
        states[offset + 1] = mesh.chain.bends() ? slope : 0;
    }
}
