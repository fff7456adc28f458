package org.antinode.web.state;

import java.util.List;
import org.antinode.json.Json;

/** Published examples of response and of Rayleigh's estimate, and a tuned absorber. */
final class ResponseExamples {
    private static final String RESPONSE = "Response";
    private static final String ESTIMATE = "Rayleigh's estimate";
    private static final String MOTION = Cases.PATH + ".motion.";

    private ResponseExamples() {}

    static List<Example> list() {
        return List.of(
                Example.of(
                        RESPONSE,
                        "Stretched bar let go, 3 modes",
                        "Three modes already draw the motion well, because the block makes the start so like mode 1.",
                        released().set(MOTION + "modeCount", new Json.Num(3))),
                Example.of(
                        RESPONSE,
                        "Stretched bar let go, converged",
                        "A kink runs to and fro along the bar. Lower the number of modes, and watch it round off.",
                        released()),
                Example.of(
                        RESPONSE,
                        "Bar with a spring, given a push",
                        "The start is a velocity that grows as x³. The table under the plot gives each mode's share.",
                        moving(TextbookExamples.barWithSpring(), "50%", "right")
                                .set(MOTION + "initial.velocity", "(x/L)^3")
                                .set(MOTION + "modeCount", new Json.Num(4))),
                Example.of(
                        RESPONSE,
                        "Beam dropped from 1 m",
                        "It lands on its end supports. Only odd modes take part, and the moment needs many more of them than the displacement.",
                        moving(TextbookExamples.roundBeam(), "25%", "50%")
                                .set(MOTION + "initial.drop", "1 m")
                                .set(MOTION + "modeCount", new Json.Num(7))),
                Example.of(
                        RESPONSE,
                        "Tuned absorber",
                        "The absorber splits the beam's first resonance in two. Between them it swings, and the beam stands almost still. Remove it to compare.",
                        Sketch.of("beam", "pinned", "pinned")
                                .solid("1200 mm", "steel", Sketch.rectangle("40 mm", "6 mm"))
                                .attach("absorber", "600 mm", "mass", "100 g", "stiffness", "360 N/m")
                                .set("view.results", "frequency")
                                .set(Cases.PATH + ".stations[0]", "50%")
                                .set(
                                        Cases.PATH + ".frequency",
                                        Sketch.object("from", "5 Hz", "to", "20 Hz")
                                                .with(
                                                        "load",
                                                        Sketch.object("type", "distributed", "amplitude", "5 N/m")))),
                estimate(
                        "Quarter cosine on a cantilever",
                        "4 % high. Try the shape under a tip load, or under its own weight.",
                        TextbookExamples.unit("fixed", "free"),
                        "1 - cos(pi x/(2L))",
                        "right"),
                estimate(
                        "Sine with a point mass",
                        "The bare beam's shape still serves: the estimate is under 1 % high.",
                        TextbookExamples.unit("pinned", "pinned").attach("mass", "300 mm", "mass", "0.5 kg"),
                        "sin(pi x/L)",
                        "30%"),
                estimate(
                        "Straight line on a bar with a block",
                        "The bar adds a third of its mass to the block's.",
                        TextbookExamples.barWithBlock(),
                        "x/L",
                        "right"),
                estimate(
                        "Straight line on a bar with a spring",
                        "With no block to stretch it evenly, the line is a poor guess: 13 % high.",
                        TextbookExamples.barWithSpring(),
                        "x/L",
                        "right"),
                estimate(
                        "Straight line on a rod in torsion",
                        "The same sums as for the bar with a spring, and the same error.",
                        TextbookExamples.rodInTorsion(),
                        "x/L",
                        "right"),
                estimate(
                        "Parabola on a pinned beam",
                        "It looks like the sine, yet is 11 % high: its curvature is wrong at the ends.",
                        TextbookExamples.roundBeam(),
                        "4(x/L)(1 - x/L)",
                        "50%"));
    }

    private static Sketch released() {
        return moving(TextbookExamples.barWithBlock(), "50%", "right").set(MOTION + "initial.displacement", "0.01 x/L");
    }

    private static Sketch moving(Sketch member, String first, String second) {
        return member.set("view.results", "motion")
                .set(Cases.PATH + ".damping", "0 %")
                .set(Cases.PATH + ".stations[0]", first)
                .set(Cases.PATH + ".stations[1]", second);
    }

    private static Example estimate(String title, String note, Sketch member, String formula, String at) {
        return Example.of(
                ESTIMATE,
                title,
                note,
                member.set("view.results", "estimate")
                        .set(Cases.PATH + ".estimate", Sketch.object("formula", formula, "at", at)));
    }
}
