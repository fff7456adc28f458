package org.antinode.web.state;

import java.util.List;

/** Things that people have seen vibrate. */
final class EverydayExamples {
    private static final String GROUP = "Everyday";

    private EverydayExamples() {}

    static List<Example> list() {
        return List.of(
                Example.of(
                        GROUP,
                        "Ruler over a desk's edge",
                        "Halve the length that sticks out, and the twang is four times as fast. The width makes no difference.",
                        Sketch.of("beam", "fixed", "free")
                                .solid("200 mm", "stainless steel", Sketch.rectangle("25 mm", "1 mm"))),
                Example.of(
                        GROUP,
                        "Diving board",
                        "Drag the fulcrum away from the diver: the bounce slows, which is how divers tune the board.",
                        Sketch.of("beam", "pinned", "free")
                                .solid(
                                        "4800 mm",
                                        "aluminium",
                                        Sketch.object(
                                                "shape", "box", "width", "500 mm", "height", "45 mm", "wall", "4 mm"))
                                .attach("support", "1800 mm")
                                .attach("mass", "right", "mass", "70 kg")),
                Example.of(
                        GROUP,
                        "Xylophone bar",
                        "The cord goes through the two nodes. Thinning the middle has moved mode 2 from 2.76 to 3 times mode 1.",
                        Sketch.of("beam", "free", "free")
                                .solid("110 mm", "aluminium", Sketch.rectangle("38 mm", "12 mm"))
                                .solid("110 mm", "aluminium", Sketch.rectangle("38 mm", "10.3 mm"))
                                .solid("110 mm", "aluminium", Sketch.rectangle("38 mm", "12 mm"))),
                Example.of(
                        GROUP,
                        "Three-span bridge",
                        "The modes come in threes, one for each span. In the first, the side spans rise as the middle one dips.",
                        Sketch.of("beam", "pinned", "pinned")
                                .given("100 m", "EI", "60000 MN·m²", "massPerLength", "12000 kg/m")
                                .attach("support", "30 m")
                                .attach("support", "70 m")),
                Example.of(
                        GROUP,
                        "Drive line",
                        "Engine, gearbox and load twist against each other in the two low modes. The whole line also spins freely: a rigid-body mode.",
                        Sketch.of("shaft", "free", "free")
                                .solid("600 mm", "steel", Sketch.circle("40 mm"))
                                .solid("1400 mm", "steel", Sketch.circle("30 mm"))
                                .attach("disc", "left", "inertia", "0.25 kg·m²")
                                .attach("disc", "600 mm", "inertia", "0.05 kg·m²")
                                .attach("disc", "right", "inertia", "0.8 kg·m²")));
    }
}
