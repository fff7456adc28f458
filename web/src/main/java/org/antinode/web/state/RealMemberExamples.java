package org.antinode.web.state;

import java.util.List;
import org.antinode.json.JsonObject;

/** Members that are thick, preloaded, bedded or tapered. */
final class RealMemberExamples {
    private static final String GROUP = "Thick, preloaded, bedded, tapered";

    private RealMemberExamples() {}

    static List<Example> list() {
        JsonObject pile = Sketch.object("shape", "tube", "diameter", "600 mm", "wall", "12 mm");
        return List.of(
                Example.of(
                        GROUP,
                        "Deep beam",
                        "Five times as long as it is deep. Euler–Bernoulli is 6 % high in mode 1, and soon far out.",
                        Sketch.of("beam", "pinned", "pinned")
                                .set("theory", "timoshenko")
                                .solid("1000 mm", "steel", Sketch.rectangle("200 mm", "200 mm"))
                                .set("view.compare", "theory")),
                Example.of(
                        GROUP,
                        "Column near buckling",
                        "Mode 1 has fallen to a quarter of its unloaded frequency, and reaches zero at the buckling load. The others hardly notice.",
                        Sketch.of("beam", "pinned", "pinned")
                                .set("tension", "-3630 N")
                                .solid("2 m", "steel", Sketch.circle("20 mm"))),
                Example.of(
                        GROUP,
                        "Stay cable",
                        "Under such tension a beam is nearly a string, with evenly spaced modes. Bridge engineers get the tension from them.",
                        Sketch.of("beam", "fixed", "fixed")
                                .set("tension", "4 MN")
                                .given("120 m", "EI", "20 kN·m²", "massPerLength", "60 kg/m")),
                Example.of(
                        GROUP,
                        "Partly buried pile",
                        "No end is held: the soil does it. In mode 1 the motion dies out a few metres below ground.",
                        Sketch.of("beam", "free", "free")
                                .set("tension", "-40 kN")
                                .solid("8 m", "steel", pile)
                                .solid("6 m", "steel", pile)
                                .set("segments[0].foundation", "20 MN/m²")
                                .attach("mass", "right", "mass", "4000 kg")),
                Example.of(
                        GROUP,
                        "Wind-turbine tower",
                        "The tower lies on its side here, with the nacelle's weight as an axial force. Mode 1 must keep clear of the rotor's speed.",
                        Sketch.of("beam", "fixed", "free")
                                .set("tension", "-3400 kN")
                                .solid(
                                        "80 m",
                                        "steel",
                                        Sketch.object("shape", "tube", "diameter", "6 m", "wall", "30 mm"))
                                .set(
                                        "segments[0].sectionEnd",
                                        Sketch.object("shape", "tube", "diameter", "3.9 m", "wall", "20 mm"))
                                .attach("mass", "right", "mass", "350 t", "inertia", "4000000 kg·m²")),
                Example.of(
                        GROUP,
                        "Ultrasonic horn",
                        "The thin end moves over twice as far as the thick one. The horn is mounted at its node.",
                        Sketch.of("bar", "free", "free")
                                .solid("130 mm", "aluminium", Sketch.circle("50 mm"))
                                .set("segments[0].sectionEnd", Sketch.circle("15 mm"))));
    }
}
