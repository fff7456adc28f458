package org.antinode.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.antinode.formula.Formula;
import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.input.Warning;
import org.antinode.modal.Field;
import org.antinode.modal.Loading;
import org.antinode.modal.ModalSeries;
import org.antinode.modal.Profile;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.model.Theory;
import org.jspecify.annotations.Nullable;

/** The modal sum of a time response. */
final class TimeSum extends ModalSum {
    private static final double DISPLACEMENT_TOLERANCE = 1e-4;
    private static final double FORCE_TOLERANCE = 1e-2;

    /** Undamped internal forces can have jumps that no series resolves, so they are not pursued for ever. */
    private static final double MOST_MODES_FOR_FORCES = 1000;

    private final Excitation excitation;
    private final double[] times;
    private final List<Timeline> timelines = new ArrayList<>();

    /** For each load and then the pluck: what multiplies its static deflection, and the derivatives of that. */
    private final List<double[][]> statics = new ArrayList<>();

    private final double[][] motion;
    private final @Nullable Profile displacement;
    private final @Nullable Profile velocity;
    private final double earliest;

    /** The force that the pluck takes. */
    private double pluckForce;

    /** The displacement at each station under a unit of that force, without any rigid motion. */
    private final double[] plucked;

    /** The parts of the starting shape and velocity, squared, that the modes so far leave out. */
    private double displacementLeft;

    private double velocityLeft;
    private double startQ;
    private double startV;

    TimeSum(Member member, Excitation excitation, double[] times, ResponseOptions options) {
        super(
                member,
                options,
                loadsOf(member, excitation),
                times.length,
                summed(member, options),
                output -> output == Output.DISPLACEMENT ? DISPLACEMENT_TOLERANCE : FORCE_TOLERANCE);
        this.excitation = excitation;
        this.times = times;
        int[] order = ascending(times);
        double first = Double.POSITIVE_INFINITY;
        for (double time : times) {
            first = time > 0 ? Math.min(first, time) : first;
        }
        earliest = first;
        for (Excitation.Driven load : excitation.loads) {
            Timeline timeline = new Timeline(load.history(), times, order);
            timelines.add(timeline);
            statics.add(new double[][] {
                afterStart(timeline.sampled[0]), afterStart(timeline.sampled[1]), timeline.sampled[2]
            });
        }
        if (timelines.isEmpty()) {
            timelines.add(new Timeline(History.step(), times, order));
        }
        statics.add(new double[3][times.length]);
        motion = new double[3][times.length];
        plucked = new double[options.stations.length + excitation.loads.size() + 1];
        displacement = profile("initial.displacement", excitation.displacement, 0);
        velocity = profile("initial.velocity", excitation.velocity, excitation.dropVelocity);
        displacementLeft = displacement == null ? 0 : displacement.norm() * (1 - 1e-9);
        velocityLeft = velocity == null ? 0 : velocity.norm() * (1 - 1e-9);
    }

    /** The loads, and then a unit force where the member is plucked. */
    private static List<Load> loadsOf(Member member, Excitation excitation) {
        List<Load> loads = new ArrayList<>();
        for (Excitation.Driven driven : excitation.loads) {
            loads.add(driven.load().on(member, "loads[" + loads.size() + "]"));
        }
        if (excitation.pluckHeight != 0) {
            loads.add(Load.force(excitation.pluckAt, 1).on(member, "initial.pluck"));
        }
        return loads;
    }

    private static List<Output> summed(Member member, ResponseOptions options) {
        Set<Output> summed = new LinkedHashSet<>();
        options.outputs(member.kind()).forEach(output -> summed.add(output.source(member.kind())));
        return new ArrayList<>(summed);
    }

    private static int[] ascending(double[] times) {
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < times.length; i++) {
            if (!(times[i] >= 0 && times[i] <= Limits.MAGNITUDE)) {
                throw new InputError(
                        "times[" + i + "]", "The motion starts at time zero. Give a finite time from then on.");
            }
            order.add(i);
        }
        order.sort((a, b) -> Double.compare(times[a], times[b]));
        int[] indices = new int[times.length];
        Arrays.setAll(indices, order::get);
        return indices;
    }

    /** At time zero a load has not yet moved anything. */
    private double[] afterStart(double[] history) {
        double[] later = history.clone();
        for (int i = 0; i < later.length; i++) {
            later[i] = times[i] == 0 ? 0 : later[i];
        }
        return later;
    }

    private @Nullable Profile profile(String path, @Nullable Formula formula, double constant) {
        if (formula == null && constant == 0) {
            return null;
        }
        try {
            return series.profile(new Profile.Curve() {
                @Override
                public double value(double x) {
                    return constant
                            + (formula == null ? 0 : formula.valueAt(Math.min(x, member.length()), member.length()));
                }

                @Override
                public double slope(double x) {
                    return formula == null ? 0 : formula.slopeAt(Math.min(x, member.length()), member.length());
                }
            });
        } catch (InputError error) {
            throw error.under(path);
        }
    }

    @Override
    void prepare(List<ModalSeries.Term> rigid) {
        if (excitation.pluckHeight == 0) {
            return;
        }
        int station = options.stations.length + excitation.loads.size();
        double[] deflection = series.deflection(new Loading(1, excitation.pluckAt, 0, 0), staticLambda);
        for (int s = 0; s < plucked.length; s++) {
            plucked[s] = deflection[s];
            for (ModalSeries.Term term : rigid) {
                plucked[s] += term.value(s) * term.value(station) / staticLambda;
            }
        }
        double give = plucked[station];
        if (!(give > 1e-9 * Math.abs(deflection[station]))) {
            throw new InputError(
                    "initial.pluck.at",
                    "A force here does not bend the member, so it cannot be plucked. Choose another point.");
        }
        pluckForce = excitation.pluckHeight / give;
        for (int i = 0; i < times.length; i++) {
            statics.get(excitation.loads.size())[0][i] = times[i] == 0 ? pluckForce : 0;
        }
        for (ModalSeries.Term term : rigid) {
            if (term.value(station) != 0) {
                warnings.add(
                        new Warning(
                                "initial.pluck",
                                "Nothing holds this member against the pluck, so its own inertia does: it starts bent, and does not drift."));
                break;
            }
        }
    }

    @Override
    double[] staticHistory(int load, int derivative) {
        return statics.get(load)[derivative];
    }

    @Override
    double[][] motion(ModalSeries.Term term, double[] forces) {
        startQ = displacement == null ? 0 : term.project(displacement);
        startV = velocity == null ? 0 : term.project(velocity);
        displacementLeft -= startQ * startQ;
        velocityLeft -= startV * startV;
        int driven = excitation.loads.size();
        startQ += forces.length > driven && term.lambda() > 0 ? pluckForce * forces[driven] / term.lambda() : 0;
        for (double[] values : motion) {
            Arrays.fill(values, 0);
        }
        for (int l = 0; l < timelines.size(); l++) {
            timelines
                    .get(l)
                    .addMotion(
                            term.lambda(),
                            options.damping,
                            l < driven ? forces[l] : 0,
                            l == 0 ? startQ : 0,
                            l == 0 ? startV : 0,
                            motion);
        }
        return motion;
    }

    @Override
    ModeAmplitude amplitude(ModalSeries.Term term, double[] coordinate) {
        double peak = term.signedPeak();
        double swing = excitation.loads.isEmpty()
                ? Math.sqrt(startQ * startQ + startV * startV / term.lambda())
                : peakOf(coordinate);
        return new ModeAmplitude(
                modeCount,
                Math.sqrt(term.lambda()) / (2 * Math.PI),
                swing * Math.abs(peak),
                startQ * peak + 0.0,
                startV * peak + 0.0);
    }

    @Override
    double dynamicShare(int load, double lambda) {
        if (load == excitation.loads.size()) {
            return Math.abs(pluckForce) * left(lambda);
        }
        double[][] unit = new double[3][times.length];
        timelines.get(load).addMotion(lambda, options.damping, lambda, 0, 0, unit);
        addScaled(unit[0], -1, staticHistory(load, 0));
        return Math.max(
                peakOf(unit[0]), excitation.loads.get(load).history().ringing(Math.sqrt(lambda), options.damping));
    }

    /** By Parseval's identity: the root mean square of what the modes so far cannot represent. */
    @Override
    double omittedStart(double lambda) {
        double energy = Math.max(0, displacementLeft) + Math.max(0, velocityLeft) / lambda;
        return energy == 0 ? 0 : Math.sqrt(energy / member.totalMass()) * left(lambda);
    }

    /** How much of a free vibration is left at the first time after zero. */
    private double left(double lambda) {
        double slowest = Math.min(options.damping, 1 / (2 * options.damping)) * Math.sqrt(lambda);
        return Double.isFinite(earliest) ? Math.exp(-slowest * earliest) : 0;
    }

    @Override
    double leastOmega() {
        double omega = 0;
        for (Excitation.Driven load : excitation.loads) {
            omega = Math.max(omega, 2 * load.history().drivingOmega);
        }
        return omega;
    }

    @Override
    boolean isWorthPursuing(Convergence output, double lambda, double affordable) {
        if (output.output.field() == Field.DISPLACEMENT && !isOnlyRates()) {
            return output.output == Output.DISPLACEMENT;
        }
        double times = Math.min(affordable, MOST_MODES_FOR_FORCES) / modeCount;
        double lambdaThen = lambda
                * Math.pow(times, member.kind() == Kind.BEAM && member.theory() == Theory.EULER_BERNOULLI ? 4 : 2);
        return times > 1 && (output.couldBeMet(times) || left(lambdaThen) < FORCE_TOLERANCE);
    }

    /** Velocity and acceleration have no promised accuracy. They ask for more modes only where nothing else does. */
    private boolean isOnlyRates() {
        return !options.outputs(member.kind()).contains(Output.DISPLACEMENT);
    }

    @Override
    boolean isSummed(Output output, int sample) {
        return times[sample] > 0 || output.field() != Field.DISPLACEMENT;
    }

    @Override
    double workPerMode() {
        double steps = 0;
        for (Timeline timeline : timelines) {
            steps += timeline.size();
        }
        return 15 * steps;
    }

    /** An output at a station, complete; empty for a stress where the section is not known. */
    Optional<double[]> values(Output output, int station) {
        double[] values = row(output.source(member.kind()), station).clone();
        if (output == Output.STRESS) {
            OptionalDouble factor = stressFactor(station);
            Arrays.setAll(values, i -> values[i] * factor.orElse(0) + 0.0);
            return factor.isPresent() ? Optional.of(finite(values)) : Optional.empty();
        }
        for (int l = 0; l < excitation.loads.size() && output == Output.ACCELERATION; l++) {
            addScaled(values, excitation.loads.get(l).load().baseAcceleration, timelines.get(l).sampled[0]);
        }
        if (isConverged() && (output == Output.DISPLACEMENT || output == Output.VELOCITY)) {
            stateStart(output, station, values);
        }
        return Optional.of(finite(values));
    }

    /** At time zero the answer is the start itself, which a series may need very many modes to draw. */
    private void stateStart(Output output, int station, double[] values) {
        double x = options.stations[station];
        Formula formula = output == Output.DISPLACEMENT ? excitation.displacement : excitation.velocity;
        double start = (output == Output.VELOCITY ? excitation.dropVelocity : pluckForce * plucked[station])
                + (formula == null ? 0 : formula.at(x, member.length()).value());
        boolean known = series.carriesMassFreely(station) && Double.isFinite(start);
        for (int i = 0; i < values.length && known; i++) {
            values[i] = times[i] == 0 ? start : values[i];
        }
    }
}
