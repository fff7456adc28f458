package org.antinode.response;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.input.Warning;
import org.antinode.modal.Field;
import org.antinode.modal.Loading;
import org.antinode.modal.ModalSeries;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.model.Solid;
import org.antinode.units.Decimal;

/**
 * Sums a response over modes. Converged, it starts from the exact static deflection and adds only what each mode does
 * beyond its static share, until further modes no longer matter or the work allowed is spent.
 */
abstract class ModalSum {
    private static final int FIRST_CHECK = 12;
    private static final int LISTED_MODES = 100;

    /** A few seconds on a tablet, in multiply-adds. */
    private static final double MOST_WORK = 1.5e9;

    private static final double WORK_PER_CELL = 5000;

    /** Where the size of each mode is also looked at, as shares of the length. */
    private static final double[] PROBES = {0.137, 0.421, 0.659, 0.883};

    final Member member;
    final ResponseOptions options;
    final ModalSeries series;
    final List<Warning> warnings;
    final List<ModeAmplitude> amplitudes = new ArrayList<>();
    final int samples;

    /** The displacement of each absorber. */
    final double[][] absorbers;

    /** The elastic modes summed so far. */
    int modeCount;

    /** The λ that stands for static: zero, or where rigid-body modes forbid that, far below the first mode. */
    double staticLambda;

    private final List<Load> loads;
    private final Map<Output, Convergence> outputs = new LinkedHashMap<>();

    /** For each load, the static displacement at each station that the modes so far leave out. */
    private final List<double[]> residuals = new ArrayList<>();

    private double work;

    /** Takes loads whose positions have been checked, and the outputs to sum with their tolerances. */
    ModalSum(
            Member member,
            ResponseOptions options,
            List<Load> loads,
            int samples,
            List<Output> summed,
            ToDoubleFunction<Output> tolerance) {
        this.member = member;
        this.options = options;
        this.loads = loads;
        this.samples = samples;
        int stations = options.stations.length;
        double[] x = new double[stations + loads.size() + PROBES.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = i < stations
                    ? member.axis().onMember("at[" + i + "]", options.stations[i])
                    : i < stations + loads.size()
                            ? loads.get(i - stations).loading.at()
                            : PROBES[x.length - 1 - i] * member.length();
        }
        series = new ModalSeries(member, x);
        if ((double) samples * (stations * options.outputs(member.kind()).size() + series.absorberCount())
                > Limits.RESULT_NUMBERS) {
            throw new InputError(
                    "at",
                    "This would pass the limit of 20 million numbers in a result. Ask for fewer stations or samples.");
        }
        warnings = series.warnings();
        absorbers = new double[series.absorberCount()][samples];
        for (Output output : summed) {
            outputs.put(
                    output, new Convergence(output, tolerance.applyAsDouble(output), stations, samples, isConverged()));
        }
    }

    final boolean isConverged() {
        return options.modeCount == 0;
    }

    final double[] row(Output output, int station) {
        return requireNonNull(outputs.get(output)).rows[station];
    }

    /** Runs once {@link #staticLambda} is known, before any mode is added. */
    abstract void prepare(List<ModalSeries.Term> rigid);

    /** A load's history, or that of one of its derivatives, at each sample. */
    abstract double[] staticHistory(int load, int derivative);

    /** One mode's coordinate at each sample, with as many derivatives as are summed; {@code forces} are its share of each load. */
    abstract double[][] motion(ModalSeries.Term term, double[] forces);

    /** How far from static the modes above this one can be, as a share of a load's static deflection. */
    abstract double dynamicShare(int load, double lambda);

    /** What else the modes above this one could add to a displacement. */
    abstract double omittedStart(double lambda);

    /** The modes must reach this angular frequency before the sum can be trusted. */
    abstract double leastOmega();

    /** Whether more modes should be spent on an output, with at most {@code affordable} to be had. */
    abstract boolean isWorthPursuing(Convergence output, double lambda, double affordable);

    /** Whether a sample of an output comes from the sum, and so counts towards its convergence. */
    abstract boolean isSummed(Output output, int sample);

    abstract double workPerMode();

    final void run(DoubleConsumer progress) {
        sum(progress);
        outputs.values().forEach(Convergence::clearRounding);
    }

    private void sum(DoubleConsumer progress) {
        List<ModalSeries.Term> rigid = series.rigidTerms();
        Optional<ModalSeries.Term> next = series.next();
        double scale = member.stiffness(0)
                / (member.totalMass() + 1e-50)
                / Math.pow(member.length(), member.kind() == Kind.BEAM ? 3 : 1);
        staticLambda =
                rigid.isEmpty() ? 0 : 1e-5 * next.map(ModalSeries.Term::lambda).orElse(scale);
        prepare(rigid);
        if (isConverged()) {
            addStatics();
        }
        rigid.forEach(this::add);
        for (int check = FIRST_CHECK; next.isPresent(); next = series.next()) {
            ModalSeries.Term term = next.get();
            modeCount++;
            add(term);
            double affordable = Math.min(Limits.MODES, modeCount * MOST_WORK / (work + WORK_PER_CELL * series.work()));
            progress.accept(Math.min(1, modeCount / (isConverged() ? affordable : options.modeCount)));
            if (modeCount == options.modeCount) {
                return;
            }
            if (isConverged() && modeCount == check) {
                check = (int) Math.min(Limits.MODES, Math.ceil(check * Convergence.GROWTH));
                if (!needsMore(term.lambda(), affordable)
                        || modeCount == check
                        || check > Convergence.GROWTH * affordable) {
                    warnIfShort(term.lambda());
                    return;
                }
            }
        }
    }

    private void addStatics() {
        for (int l = 0; l < loads.size(); l++) {
            double[] deflection = series.deflection(loads.get(l).loading, staticLambda);
            residuals.add(Arrays.copyOf(deflection, options.stations.length));
            int load = l;
            spread(channel -> deflection[channel], derivative -> staticHistory(load, derivative));
        }
    }

    private void add(ModalSeries.Term term) {
        double[] forces = new double[loads.size()];
        for (int l = 0; l < forces.length; l++) {
            Loading load = loads.get(l).loading;
            forces[l] = load.force() * term.value(series.channel(Field.DISPLACEMENT, options.stations.length + l))
                    + (load.perLength() == 0 ? 0 : load.perLength() * term.area())
                    + (load.perMass() == 0 ? 0 : load.perMass() * term.participation());
        }
        double[][] motion = motion(term, forces);
        for (Convergence output : outputs.values()) {
            double widest = 0;
            for (int s = 0; s < options.stations.length + loads.size() + PROBES.length; s++) {
                widest = Math.max(widest, Math.abs(term.value(series.channel(output.output.field(), s))));
            }
            if (modeCount < LISTED_MODES) {
                output.largestTerm = Math.max(output.largestTerm, widest * peakOf(motion[output.output.derivative()]));
            }
        }
        if (!isConverged() && modeCount > 0 && modeCount <= LISTED_MODES) {
            amplitudes.add(amplitude(term, motion[0]));
        }
        for (int l = 0; l < residuals.size(); l++) {
            double share = forces[l] / (term.lambda() - staticLambda);
            for (int derivative = 0; derivative < motion.length; derivative++) {
                addScaled(motion[derivative], -share, staticHistory(l, derivative));
            }
            for (int s = 0; s < options.stations.length; s++) {
                residuals.get(l)[s] -= share * term.value(s);
            }
        }
        spread(term::value, derivative -> motion[derivative]);
        work += workPerMode();
    }

    /** What is reported of one mode of a plain sum, given its coordinate at each sample. */
    abstract ModeAmplitude amplitude(ModalSeries.Term term, double[] coordinate);

    /** Adds a shape times a history to every output. */
    private void spread(IntToDoubleFunction shape, IntFunction<double[]> history) {
        for (Convergence output : outputs.values()) {
            for (int s = 0; s < output.rows.length; s++) {
                addScaled(
                        output.rows[s],
                        shape.applyAsDouble(series.channel(output.output.field(), s)),
                        history.apply(output.output.derivative()));
            }
            work += (double) samples * output.rows.length;
        }
        for (int a = 0; a < absorbers.length; a++) {
            addScaled(absorbers[a], shape.applyAsDouble(series.absorberChannel(a)), history.apply(0));
        }
    }

    private boolean needsMore(double lambda, double affordable) {
        double omitted = omittedStart(lambda);
        for (int l = 0; l < residuals.size(); l++) {
            omitted += peakOf(residuals.get(l)) * dynamicShare(l, lambda);
        }
        boolean more = modeCount == FIRST_CHECK || Math.sqrt(lambda) < leastOmega();
        for (Convergence output : outputs.values()) {
            output.check(output.output == Output.DISPLACEMENT ? omitted : 0, sample -> isSummed(output.output, sample));
            more |= !output.isMet() && isWorthPursuing(output, lambda, affordable);
        }
        return more;
    }

    private void warnIfShort(double lambda) {
        List<String> shortfalls = new ArrayList<>();
        for (Convergence output : outputs.values()) {
            if (!output.isMet()) {
                shortfalls.add("the " + output.output.word()
                        + (output.error > 0.5
                                ? " has not settled"
                                : " is right to about " + Decimal.compact(100 * output.error, 1) + " % of its peak"));
            }
        }
        if (Math.sqrt(lambda) < leastOmega() / 2) {
            shortfalls.add("they reach only " + Decimal.compact(Math.sqrt(lambda) / (2 * Math.PI), 3)
                    + " Hz, short of the load's frequencies");
        }
        if (!shortfalls.isEmpty()) {
            warnings.add(new Warning(
                    "modeCount",
                    "After " + modeCount + " modes, " + String.join(", and ", shortfalls)
                            + ". Sudden or pointed loads and starts converge slowly; damping helps."));
        }
    }

    /** The stress for a unit of moment, force or torque at a station; empty where the section is not known. */
    final OptionalDouble stressFactor(int station) {
        double x = options.stations[station];
        int segment = member.axis().segmentAt(x);
        return member.segments().get(segment).bodyAt(member.axis().share(segment, x)) instanceof Solid solid
                ? solid.stressPerForce(member.kind())
                : OptionalDouble.empty();
    }

    /** Refuses a result that has overflowed. */
    static double[] finite(double[] values) {
        if (!Double.isFinite(peakOf(values))) {
            throw new InputError("", "The response is too large to work out. Check the units of the loads and times.");
        }
        return values;
    }

    static void addScaled(double[] sum, double factor, double[] values) {
        for (int i = 0; factor != 0 && i < sum.length; i++) {
            sum[i] += factor * values[i];
        }
    }

    static double peakOf(double[] values) {
        double peak = 0;
        for (double value : values) {
            peak = Math.max(peak, Math.abs(value));
        }
        return peak;
    }
}
