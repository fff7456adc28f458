package org.antinode.modal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antinode.input.InputError;
import org.antinode.input.Warning;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.jspecify.annotations.Nullable;

/**
 * A member's modes one after another, as terms of a series for its response, with the static deflection that their sum
 * tends to. Values are sampled at fixed stations, and laid out as {@link #channel} and {@link #absorberChannel} say.
 */
public final class ModalSeries {
    private final Member member;
    private final Layout layout;
    private final Spectrum spectrum;
    private final ShapeFinder finder;
    private final Stations stations;
    private final List<Field> fields;
    private double work;

    /**
     * Prepares the series for stations on the member, in m.
     *
     * @throws InputError if the member is buckled, or part of it has neither mass nor stiffness against some motion
     */
    public ModalSeries(Member member, double[] positions) {
        this.member = member;
        Buckling.factorOf(member);
        layout = new Layout(member);
        if (layout.hasMasslessMotion) {
            throw new InputError(
                    "segments",
                    "Part of the member can move with neither mass nor stiffness against it, so its response is undefined. Give that part some mass.");
        }
        spectrum = new Spectrum(layout);
        finder = new ShapeFinder();
        stations = new Stations(layout, positions.clone(), member.axis().tolerance());
        fields = Field.of(member.kind());
    }

    /** Where a field at a station is among the values of a term. */
    public int channel(Field field, int station) {
        return fields.indexOf(field) * stations.x.length + station;
    }

    /** Where the displacement of an absorber is, in the order they were attached. */
    public int absorberChannel(int absorber) {
        return fields.size() * stations.x.length + absorber;
    }

    public int absorberCount() {
        return layout.absorberCount;
    }

    /** Whether the member has distributed mass at a station and is not held there, so that any start can move it. */
    public boolean carriesMassFreely(int station) {
        return stations.carriesMassFreely(station, member.axis().tolerance());
    }

    /** The cells solved so far: a measure of the time spent, for a caller that must stop somewhere. */
    public double work() {
        return work;
    }

    /** What the user should know about the member itself, whatever its modes. */
    public List<Warning> warnings() {
        List<Warning> warnings = TheoryWarnings.of(member, List.of());
        warnings.addAll(layout.warnings);
        return warnings;
    }

    /** The modes at zero frequency. */
    public List<Term> rigidTerms() {
        List<Term> terms = new ArrayList<>();
        for (Shape shape : spectrum.rigidShapes()) {
            terms.add(new Term(0, shape, null));
        }
        return terms;
    }

    /** The next mode; empty if there are no more. */
    public Optional<Term> next() {
        Spectrum.Root root = spectrum.next();
        if (root == null) {
            return Optional.empty();
        }
        if (root.part() >= layout.chains.size()) {
            return Optional.of(
                    new Term(root.lambda(), null, layout.groundedAbsorbers.get(root.part() - layout.chains.size())));
        }
        Shape shape = finder.next(layout.chains.get(root.part()), root.lambda());
        work += shape.mesh.cells.length * (shape.mesh.chain.isTapered() ? 10 : 1);
        return Optional.of(new Term(root.lambda(), shape, null));
    }

    /** Prepares a curve for {@link Term#project}; an {@link InputError} with an empty path if it is too wild. */
    public Profile profile(Profile.Curve curve) {
        return new Profile(layout, member.length(), curve);
    }

    /**
     * The undamped amplitudes under a harmonic load: the sum over all modes of load × shape / (λₙ − λ).
     *
     * @param lambda ω², which must not be a natural frequency's; zero gives the static deflection of a restrained member
     */
    public double[] deflection(Loading load, double lambda) {
        Layout cut = new Layout(member, load.at());
        Stations places = new Stations(cut, stations.x, member.axis().tolerance());
        double[] values = new double[absorberChannel(layout.absorberCount)];
        ShapeEquations equations = null;
        PowerSeries series = new PowerSeries();
        for (Chain chain : cut.chains) {
            Mesh mesh = new Mesh(chain, lambda, lambda, series);
            equations = ShapeEquations.of(mesh, equations);
            BandMatrix matrix = equations.matrix;
            double[] forces = equations.loadForces(load, cut.markedJoint);
            double[] x = mesh.typicalVector(() -> 1);
            for (int pass = 0; pass < 2; pass++) { // the second with pivots that suit the first's solution
                matrix.weigh(x, forces);
                if (!matrix.factor()) {
                    throw ModalSolver.outOfRange();
                }
                x = forces.clone();
                matrix.solve(x);
            }
            sample(places, mesh, x, load, values);
        }
        for (Absorber absorber : cut.groundedAbsorbers) {
            values[absorberChannel(absorber.index())] = load.perMass() * absorber.mass() / absorber.detuning(lambda);
        }
        return signed(values);
    }

    private void sample(Stations places, Mesh mesh, double[] vector, Loading load, double[] values) {
        places.sample(mesh, vector, load, 1, values);
        for (Cell cell : mesh.cells) {
            Absorber absorber = cell.absorber();
            if (absorber != null) {
                values[absorberChannel(absorber.index())] = vector[cell.offset() + mesh.order];
            }
        }
    }

    /** The state's V is minus the shear. */
    private double[] signed(double[] values) {
        for (int s = 0; s < stations.x.length && member.kind() == Kind.BEAM; s++) {
            values[channel(Field.SHEAR, s)] *= -1;
        }
        return values;
    }

    /** One mode at unit modal mass. Its sign is arbitrary. */
    public final class Term {
        private final double lambda;
        private final @Nullable Shape shape;
        private final @Nullable Absorber alone;
        private final double[] values;

        private Term(double lambda, @Nullable Shape shape, @Nullable Absorber alone) {
            this.lambda = lambda;
            this.shape = shape;
            this.alone = alone;
            values = new double[absorberChannel(layout.absorberCount)];
            if (shape != null) {
                sample(stations, shape.mesh, shape.vector, Loading.NONE, values);
                signed(values);
            } else if (alone != null) {
                values[absorberChannel(alone.index())] = 1 / Math.sqrt(alone.mass());
            }
        }

        /** ω², in 1/s². */
        public double lambda() {
            return lambda;
        }

        public double value(int channel) {
            return values[channel];
        }

        /** The work of a uniform load of 1 per length on this shape. */
        public double area() {
            return shape == null ? 0 : MassForm.area(shape.mesh, shape.vector);
        }

        /** The work of a load of 1 per mass on this shape. */
        public double participation() {
            return shape != null
                    ? shape.participation()
                    : Math.sqrt(requireNonNull(alone).mass());
        }

        /** This mode's coordinate in a profile. An absorber on a support starts at rest. */
        public double project(Profile profile) {
            return shape == null ? 0 : profile.project(shape);
        }

        /** The largest displacement, signed as the first lobe from the left. Its cost grows with the mode's number. */
        public double signedPeak() {
            if (shape == null) {
                return 0;
            }
            Lobes lobes = new Lobes(shape, new CellCurve());
            return lobes.firstSign() * lobes.peak;
        }
    }
}
