package org.antinode.web.state;

import java.util.List;
import org.antinode.format.ModelReader;
import org.antinode.format.NumericInput;
import org.antinode.format.NumericInputs;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.modal.ModalSolver;
import org.antinode.modal.Mode;
import org.antinode.modal.ModeOptions;

/** A synthetic recording of a tapped ruler, made by calculation, for trying the Measure tab with no hardware. */
public final class SampleRecording {
    /** What the page calls it. */
    public static final String NAME = "Synthetic sample (calculated, not recorded)";

    private static final double RATE = 8000;
    private static final int SAMPLES = 24_000;
    private static final int QUIET = 2000;

    /** The ruler's true modulus, which a fit should find. The library's is 200 GPa. */
    private static final String MODULUS = "189 GPa";

    private static final double[] DAMPING = {0.006, 0.004, 0.003, 0.003};
    private static final double[] AMPLITUDE = {0.2, 0.3, 0.2, 0.08};
    private static final double NOISE = 0.004;

    private SampleRecording() {}

    /** The ruler as its maker describes it. */
    public static JsonObject ruler() {
        return Sketch.of("beam", "fixed", "free")
                .solid("200 mm", "stainless steel", Sketch.rectangle("25 mm", "1 mm"))
                .set("title", "Modulus of a ruler")
                .set(
                        "view.note",
                        "The recording is synthetic. Its peaks all lie below the predicted modes, and fitting E closes the gap.")
                .set("view.results", "measure")
                .set(Measurements.PATH + ".vary", "segments[0].material.E")
                .json();
    }

    /** As the scripting API's {@code analyze} takes it. */
    public static JsonObject sound() {
        NumericInput modulus = new NumericInputs(ruler()).named("segments[0].material.E");
        List<Mode> modes = ModalSolver.solve(
                        ModelReader.read(modulus.with(ruler(), new Json.Text(MODULUS))),
                        ModeOptions.DEFAULT.withCount(DAMPING.length).withPoints(0))
                .modes();
        double[] samples = new double[SAMPLES];
        for (int i = 0, seed = 1; i < SAMPLES; i++) {
            seed = seed * 1_664_525 + 1_013_904_223; // the same noise on every target
            samples[i] = NOISE * seed / Integer.MAX_VALUE;
            for (int m = 0; m < modes.size() && i >= QUIET; m++) {
                double phase = modes.get(m).omega() * (i - QUIET) / RATE;
                samples[i] += AMPLITUDE[m] * Math.exp(-DAMPING[m] * phase) * Math.sin(phase);
            }
        }
        return JsonObject.builder().put("samples", samples).put("rate", RATE).build();
    }
}
