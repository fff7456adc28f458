package org.antinode.response;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.antinode.input.InputError;
import org.antinode.model.Member;

/**
 * The motion and internal forces of a member over time. Each mode is integrated in closed form, so the times may be as
 * far apart as one likes. Converged, displacements are right to 1e-4 of their peak and internal forces to 1e-2, or a
 * warning says how far the sum got.
 */
public final class TimeResponse extends Response {
    private final double[] times;
    private final TimeSum sum;

    private TimeResponse(TimeSum sum, double[] times) {
        super(sum);
        this.sum = sum;
        this.times = times;
    }

    /**
     * Finds the response.
     *
     * @param times in s, from zero on, in any order
     * @param progress told the share of the most work allowed that is done
     * @throws InputError with the path that the scripting API's case would have
     */
    public static TimeResponse of(
            Member member, Excitation excitation, double[] times, ResponseOptions options, DoubleConsumer progress) {
        if (times.length == 0) {
            throw new InputError("times", "There is no time to report. Give times, or a duration and steps.");
        }
        double[] own = times.clone();
        TimeSum sum = new TimeSum(member, excitation, own, options);
        sum.run(progress);
        return new TimeResponse(sum, own);
    }

    /** In s. */
    public double[] times() {
        return times.clone();
    }

    /** One of {@link #outputs()} at a station, at each time, in SI; empty for a stress where the section is not known. */
    public Optional<double[]> values(Output output, int station) {
        return outputs().contains(output) ? sum.values(output, station) : Optional.empty();
    }

    /** The displacement of an absorber at each time, in the order they were attached. */
    public double[] absorber(int index) {
        return sum.absorbers[index].clone();
    }
}
