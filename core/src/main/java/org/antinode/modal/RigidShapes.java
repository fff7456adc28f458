package org.antinode.modal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A chain's shapes at zero frequency, orthogonal in mass: translation first, then rotation, then mechanisms. */
final class RigidShapes {
    private final Linkage linkage;
    private final Mesh mesh;
    private final List<Shape> shapes = new ArrayList<>();

    private RigidShapes(Chain chain, Linkage linkage) {
        this.linkage = linkage;
        mesh = new Mesh(chain, 0, 0, new PowerSeries());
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
        double[] vector = new double[mesh.size];
        int link = 0;
        double displacement = atVertex.applyAsDouble(0);
        double slope = slopeOf(0, atVertex);
        for (Cell cell : mesh.cells) {
            if (cell.hinged()) {
                displacement = atVertex.applyAsDouble(++link);
                slope = slopeOf(link, atVertex);
            }
            displacement = cell.joint().held ? 0 : displacement;
            // A long cell is under axial load, so it does not turn; and its first solution at rest is a translation.
            vector[cell.offset()] = displacement;
            vector[cell.offset() + 1] = slope;
            if (cell.absorber() != null) {
                vector[cell.offset() + mesh.order] = displacement;
            }
            Basis basis = cell.basis();
            displacement += basis == null ? 0 : slope * basis.length;
        }
        shapes.add(new Shape(mesh, vector, new double[mesh.size], shapes));
    }

    private double slopeOf(int link, IntToDoubleFunction atVertex) {
        double rise = atVertex.applyAsDouble(link + 1) - atVertex.applyAsDouble(link);
        return rise / linkage.distance(linkage.vertices[link], linkage.vertices[link + 1]);
    }
}
