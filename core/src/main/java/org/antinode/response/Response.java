package org.antinode.response;

import java.util.List;
import org.antinode.input.Warning;

/** What time and frequency responses have in common. */
public abstract sealed class Response permits TimeResponse, FrequencyResponse {
    private final ModalSum sum;

    Response(ModalSum sum) {
        this.sum = sum;
    }

    /** The stations, in m. */
    public final double[] x() {
        return sum.options.stations.clone();
    }

    /** Those asked for that this kind of member has. */
    public final List<Output> outputs() {
        return sum.options.outputs(sum.member.kind());
    }

    /** How many modes were summed, rigid-body modes aside. */
    public final int modeCount() {
        return sum.modeCount;
    }

    /** For a plain sum, the first 100 modes; for a converged one, none. */
    public final List<ModeAmplitude> modes() {
        return List.copyOf(sum.amplitudes);
    }

    public final int absorberCount() {
        return sum.absorbers.length;
    }

    public final List<Warning> warnings() {
        return List.copyOf(sum.warnings);
    }
}
