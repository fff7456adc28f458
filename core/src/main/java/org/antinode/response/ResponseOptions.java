package org.antinode.response;

import java.util.ArrayList;
import java.util.List;
import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.model.Check;
import org.antinode.model.Kind;

/** What a time or frequency response reports, and how it is summed. Immutable. */
public final class ResponseOptions {
    final double[] stations;
    final double damping;

    /** Zero for a converged answer. */
    final int modeCount;

    private final List<Output> outputs;

    private ResponseOptions(double[] stations, double damping, int modeCount, List<Output> outputs) {
        this.stations = stations;
        this.damping = damping;
        this.modeCount = modeCount;
        this.outputs = outputs;
    }

    /** Every output, converged and undamped, at these distances from the left end in m. */
    public static ResponseOptions at(double... stations) {
        if (stations.length == 0) {
            throw new InputError("at", "There is no station. Give a list of positions.");
        }
        return new ResponseOptions(stations.clone(), 0, 0, List.of(Output.values()));
    }

    /** With this damping ratio in every mode, zero or more: 0.02 for 2 %, and 1 for critical damping. */
    public ResponseOptions withDamping(double ratio) {
        return new ResponseOptions(stations, Check.notNegative("damping", ratio), modeCount, outputs);
    }

    /** As the plain sum of this many modes, and of any rigid-body modes. */
    public ResponseOptions withModeCount(int count) {
        if (count < 1 || count > Limits.MODES) {
            throw new InputError("modeCount", "Give a whole number from 1 to the limit of 10,000 modes.");
        }
        return new ResponseOptions(stations, damping, count, outputs);
    }

    /** With only these outputs, which saves the modes that others would need. */
    public ResponseOptions withOutputs(List<Output> wanted) {
        return new ResponseOptions(stations, damping, modeCount, List.copyOf(wanted));
    }

    List<Output> outputs(Kind kind) {
        List<Output> both = new ArrayList<>(Output.of(kind));
        both.removeIf(output -> !outputs.contains(output));
        return both;
    }
}
