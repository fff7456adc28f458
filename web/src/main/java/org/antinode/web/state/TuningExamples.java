package org.antinode.web.state;

import java.util.List;

/** The two classroom questions on strings, with the figures of San Andrés's handout. */
final class TuningExamples {
    private static final String GROUP = "Tuning strings";

    private TuningExamples() {}

    static List<Example> list() {
        return List.of(
                Example.of(
                        GROUP,
                        "The same gauge on every string",
                        "Each fifth up takes 2.25 times the tension, so the top string pulls eleven times as hard as the lowest.",
                        strings("massPerLength", "24.5 g/m", "diameter", "2 mm")),
                Example.of(
                        GROUP,
                        "The same tension on every string",
                        "Each fifth up takes two thirds of the diameter. The stresses are the same as with one gauge: thinning a string does not spare it.",
                        strings("tension", "941.192 N")));
    }

    private static Sketch strings(String... shared) {
        Sketch set = Sketch.of("tuning").set("length", "500 mm");
        List<String> pitches = List.of("196 Hz", "293.7 Hz", "440 Hz", "659.3 Hz");
        for (int i = 0; i < pitches.size(); i++) {
            set.set("strings[" + i + "]", Sketch.object(shared))
                    .set("strings[" + i + "].frequency", pitches.get(i))
                    .set("strings[" + i + "].material", Sketch.object("E", "30 GPa", "density", "7800 kg/m³"));
        }
        return set;
    }
}
