package org.antinode.response;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.antinode.input.InputError;
import org.antinode.modal.ModalSeries;
import org.antinode.model.Check;
import org.antinode.model.Member;

/** The modal sum of a frequency response. Its samples are the real parts at each frequency, then the imaginary parts. */
final class FrequencySum extends ModalSum {
    private static final double DISPLACEMENT_TOLERANCE = 1e-6;
    private static final double FORCE_TOLERANCE = 1e-4;

    /** A frequency this close to an undamped one is on it: no digit of the response would be right. */
    private static final double RESONANT = 1e-13;

    /** A mode that takes less than this share of the load is not excited. */
    private static final double UNEXCITED = 1e-11;

    final double[] omegas;

    /** The sum of each mode's coordinate times its participation: the first moment of the moving mass. */
    final double[] momentOfMass;

    private final Load load;
    private final double[] steady;
    private final double[][] motion;

    FrequencySum(Member member, Load load, double[] hz, ResponseOptions options) {
        super(
                member,
                options,
                List.of(load.on(member, "load")),
                2 * hz.length,
                summed(member, options),
                output -> output == Output.DISPLACEMENT ? DISPLACEMENT_TOLERANCE : FORCE_TOLERANCE);
        this.load = load;
        omegas = new double[hz.length];
        steady = new double[samples];
        momentOfMass = new double[samples];
        motion = new double[1][samples];
        for (int i = 0; i < hz.length; i++) {
            omegas[i] = 2 * Math.PI * Check.notNegative("hz[" + i + "]", hz[i]);
            steady[i] = 1;
        }
    }

    /** Velocity and acceleration follow from the displacement. */
    private static List<Output> summed(Member member, ResponseOptions options) {
        Set<Output> summed = new LinkedHashSet<>(List.of(Output.DISPLACEMENT));
        options.outputs(member.kind())
                .forEach(output ->
                        summed.add(output.derivative() > 0 ? Output.DISPLACEMENT : output.source(member.kind())));
        return new ArrayList<>(summed);
    }

    /** The whole force of the load, or for a base that on the member's mass. */
    double totalForce() {
        return load.loading.force()
                + load.loading.perLength() * member.length()
                + load.loading.perMass() * member.totalMass();
    }

    @Override
    void prepare(List<ModalSeries.Term> rigid) {
        // A steady state has no start to prepare.
    }

    @Override
    double[] staticHistory(int index, int derivative) {
        return steady;
    }

    @Override
    double[][] motion(ModalSeries.Term term, double[] forces) {
        double lambda = term.lambda();
        double damping = 2 * options.damping * Math.sqrt(lambda);
        double[] q = motion[0];
        int count = omegas.length;
        for (int i = 0; i < count; i++) {
            double re = lambda - omegas[i] * omegas[i];
            double im = damping * omegas[i];
            boolean resonant = Math.abs(re) + im <= RESONANT * lambda;
            if (resonant && Math.abs(forces[0]) * Math.sqrt(member.totalMass()) > UNEXCITED * Math.abs(totalForce())) {
                throw new InputError(
                        "hz[" + i + "]",
                        lambda == 0
                                ? "Nothing holds this member against a steady load. Start above 0 Hz."
                                : "This is the frequency of mode " + modeCount
                                        + ", where an undamped response has no bound. Give some damping, or another frequency.");
            }
            double factor = resonant ? 0 : forces[0] / (re * re + im * im);
            q[i] = factor * re;
            q[count + i] = -factor * im;
        }
        addScaled(momentOfMass, term.participation(), q);
        return motion;
    }

    @Override
    ModeAmplitude amplitude(ModalSeries.Term term, double[] coordinate) {
        double largest = peakOf(new Spectral(coordinate).amplitude());
        return new ModeAmplitude(
                modeCount, Math.sqrt(term.lambda()) / (2 * Math.PI), largest * Math.abs(term.signedPeak()), 0, 0);
    }

    @Override
    double dynamicShare(int index, double lambda) {
        double ratio = peakOf(omegas) / Math.sqrt(lambda);
        return ratio * ratio + 2 * options.damping * ratio;
    }

    @Override
    double omittedStart(double lambda) {
        return 0;
    }

    @Override
    double leastOmega() {
        return 2 * peakOf(omegas);
    }

    @Override
    boolean isWorthPursuing(Convergence output, double lambda, double affordable) {
        return true;
    }

    @Override
    boolean isSummed(Output output, int sample) {
        return true;
    }

    @Override
    double workPerMode() {
        return 10.0 * samples;
    }
}
