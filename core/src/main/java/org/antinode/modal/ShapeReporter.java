package org.antinode.modal;

import java.util.Arrays;
import java.util.List;
import org.antinode.model.Member;

/** Turns a shape on its mesh into the one that users get: signed, normalised and sampled. */
final class ShapeReporter {
    /** The share of a mode's other motion that rounding leaves in a member that does not move. */
    private static final double STILL = 1e-10;

    private final Member member;
    private final List<Field> fields;
    private final Layout layout;
    private final Stations stations;
    private final Normalization normalization;
    private final CellCurve curve = new CellCurve();

    ShapeReporter(Member member, Layout layout, double[] x, Normalization normalization) {
        this.member = member;
        fields = Field.of(member.kind());
        this.layout = layout;
        this.normalization = normalization;
        stations = new Stations(layout, x, member.axis().tolerance());
    }

    ModeShape report(Shape shape) {
        double[] absorbers = new double[layout.absorberCount];
        Joint[] joints = shape.mesh.chain.joints;
        boolean mayCancel = false;
        for (int j = 0; j < joints.length; j++) {
            for (int a = 0; a < joints[j].absorbers.length; a++) {
                absorbers[joints[j].absorbers[a].index()] = shape.vector[shape.mesh.absorberOffset(j, a)];
            }
            mayCancel |= tunedAbsorbers(joints[j], shape.mesh.lambda) > 1;
        }
        Lobes lobes = new Lobes(shape, curve);

        // A thick beam can shear without moving. Its displacement is then rounding, so peak and sign go by its
        // rotation.
        double turn = shape.mesh.chain.bends() ? shape.vector[shape.mesh.jointOffset(0) + 1] : 0;
        boolean shearsAlone = Double.isFinite(shape.mesh.chain.pieces[0].left.shearStiffness())
                && lobes.peak < STILL * Math.abs(turn) * shape.mesh.chain.pieces[0].length;
        if (!shearsAlone && lobes.peak <= (mayCancel ? STILL * peakOf(absorbers) : 0)) {
            return absorbersAlone(absorbers, shape.participation());
        }
        double peak = shearsAlone ? Math.abs(turn) : lobes.peak;
        double sign = shearsAlone ? Math.signum(turn) : lobes.firstSign();
        double size = normalization == Normalization.PEAK ? 1 / peak : 1;
        double[] samples = new double[shape.mesh.order * stations.x.length];
        stations.sample(shape.mesh, shape.vector, Loading.NONE, sign * size, samples);
        Arrays.fill(samples, 0, shearsAlone ? stations.x.length : 0, 0);
        return new ModeShape(
                fields,
                samples,
                shearsAlone ? new double[0] : lobes.nodes(member.length()),
                scaled(absorbers, sign * size),
                sign * shape.participation(),
                normalization == Normalization.PEAK ? 1 : peak);
    }

    ModeShape reportGrounded(Absorber absorber) {
        double[] absorbers = new double[layout.absorberCount];
        absorbers[absorber.index()] = 1 / Math.sqrt(absorber.mass());
        return absorbersAlone(absorbers, Math.sqrt(absorber.mass()));
    }

    private ModeShape absorbersAlone(double[] absorbers, double participation) {
        double peak = peakOf(absorbers);
        int leader = 0;
        while (Math.abs(absorbers[leader]) < 1e-10 * peak) {
            leader++;
        }
        double sign = Math.signum(absorbers[leader]);
        double size = normalization == Normalization.PEAK ? 1 / peak : 1;
        double[] zeros = new double[fields.size() * stations.x.length];
        return new ModeShape(
                fields, zeros, new double[0], scaled(absorbers, sign * size), sign * participation, peak * size);
    }

    private static double peakOf(double[] values) {
        double peak = 0;
        for (double value : values) {
            peak = Math.max(peak, Math.abs(value));
        }
        return peak;
    }

    private static double[] scaled(double[] values, double factor) {
        for (int i = 0; i < values.length; i++) {
            values[i] = factor * values[i] + 0.0;
        }
        return values;
    }

    private static int tunedAbsorbers(Joint joint, double lambda) {
        int count = 0;
        for (Absorber absorber : joint.absorbers) {
            count += Math.abs(absorber.detuning(lambda)) < 1e-13 * absorber.stiffness() ? 1 : 0;
        }
        return count;
    }
}
