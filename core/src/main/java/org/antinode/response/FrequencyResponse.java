package org.antinode.response;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.antinode.input.InputError;
import org.antinode.model.Member;

/**
 * The steady response of a member to a harmonic load. Converged, displacements are right to 1e-6 of their peak and
 * internal forces to 1e-4, or a warning says how far the sum got.
 */
public final class FrequencyResponse extends Response {
    private final FrequencySum sum;
    private final Load load;
    private final double[] hz;

    private FrequencyResponse(FrequencySum sum, Load load, double[] hz) {
        super(sum);
        this.sum = sum;
        this.load = load;
        this.hz = hz;
    }

    /**
     * Finds the response.
     *
     * @param hz the frequencies, zero or more
     * @param progress told the share of the most work allowed that is done
     * @throws InputError with the path that the scripting API's case would have; also at an undamped resonance
     */
    public static FrequencyResponse of(
            Member member, Load load, double[] hz, ResponseOptions options, DoubleConsumer progress) {
        if (hz.length == 0) {
            throw new InputError("hz", "There is no frequency to report. Give a list of them.");
        }
        FrequencySum sum = new FrequencySum(member, load, hz, options);
        sum.run(progress);
        return new FrequencyResponse(sum, load, hz.clone());
    }

    public double[] hz() {
        return hz.clone();
    }

    /** One of {@link #outputs()} at a station, in SI; empty for a stress where the section is not known. */
    public Optional<Spectral> values(Output output, int station) {
        OptionalDouble factor = output == Output.STRESS ? sum.stressFactor(station) : OptionalDouble.of(1);
        if (!outputs().contains(output) || factor.isEmpty()) {
            return Optional.empty();
        }
        Output source = output.derivative() > 0 ? Output.DISPLACEMENT : output.source(sum.member.kind());
        return Optional.of(new Spectral(sum.row(source, station))
                .derived(
                        sum.omegas,
                        output.derivative(),
                        factor.getAsDouble(),
                        output == Output.ACCELERATION ? load.baseAcceleration : 0));
    }

    /**
     * Under a base load, a station's absolute motion over the base's. Under any other, the whole force that reaches the
     * ground over that applied, which is the same for every station. Empty for a load of zero.
     */
    public Optional<Spectral> transmissibility(int station) {
        if (load.isBase ? load.baseAcceleration == 0 : sum.totalForce() == 0) {
            return Optional.empty();
        }
        return Optional.of(
                load.isBase
                        ? new Spectral(sum.row(Output.DISPLACEMENT, station))
                                .derived(sum.omegas, 2, 1 / load.baseAcceleration, 1)
                        : new Spectral(sum.momentOfMass).derived(sum.omegas, 2, -1 / sum.totalForce(), 1));
    }

    /** The displacement of an absorber, in the order they were attached. */
    public Spectral absorber(int index) {
        return new Spectral(sum.absorbers[index]);
    }
}
