package org.antinode.web.state;

import java.util.ArrayList;
import java.util.List;
import org.antinode.json.Json;

/** Published worked examples, under their authors' names. docs/using.md gives the sources. */
final class TextbookExamples {
    private static final String PROCTOR = "Worked examples: S. Proctor";
    private static final String IRVINE = "Worked examples: T. Irvine";
    private static final String SAN_ANDRES = "Worked examples: L. San Andrés";

    private final List<Example> examples = new ArrayList<>();

    private TextbookExamples() {}

    static List<Example> list() {
        TextbookExamples book = new TextbookExamples();
        book.strips();
        book.spansAndPipes();
        book.participation();
        book.masses();
        book.continuousSystems();
        return book.examples;
    }

    private void strips() {
        add(
                PROCTOR,
                "Strip, pinned-pinned",
                "The shapes are sine waves, and the frequencies go as 1, 4, 9, 16.",
                Sketch.of("beam", "pinned", "pinned")
                        .solid("500 mm", material("207 GPa", "7800 kg/m³"), Sketch.rectangle("20 mm", "2 mm")));
        add(
                PROCTOR,
                "Strip, free-free",
                "Two rigid-body modes come first. Then it bends about nodes 22.4 % from each end.",
                strip("free", "free"));
        add(
                PROCTOR,
                "Strip, fixed-fixed",
                "The same frequencies as the free-free strip, from quite different shapes.",
                strip("fixed", "fixed"));
        add(
                PROCTOR,
                "Strip, fixed-free",
                "Freeing one end lowers mode 1 more than sixfold. Mode 2 is close to the fixed-fixed strip's first.",
                strip("fixed", "free"));
    }

    private void spansAndPipes() {
        add(
                IRVINE,
                "Two equal spans, clamped-pinned-clamped",
                "In mode 1 each span acts as fixed-pinned; in mode 2, as fixed at both ends.",
                unit("fixed", "fixed").attach("support", "500 mm"));
        add(
                IRVINE,
                "48 in rod, clamped-pinned-fixed",
                "The short span is so stiff that the support acts almost as a clamp.",
                rod("fixed"));
        add(
                IRVINE,
                "48 in rod, clamped-pinned-free",
                "The overhang swings against the long span, and lowers its first frequency.",
                rod("free"));
        add(
                IRVINE,
                "Steel pipe, pinned",
                "Twenty feet of pipe sways less than four times a second. Fix both ends and compare.",
                pipe("pinned"));
        add(
                IRVINE,
                "Steel pipe, fixed",
                "Clamping the ends raises mode 1 by a factor of 2.27, whatever the pipe.",
                pipe("fixed"));
        add(
                IRVINE,
                "Rocket in flight",
                "Nothing holds it, yet it bends. Lower the mass, as burning propellant does, and the frequency rises.",
                Sketch.of("beam", "free", "free")
                        .given("372 in", "EI", "63034e6 lbf·in²", "massPerLength", "37.847 lbm/in")
                        .set("view.units", "us"));
    }

    private void participation() {
        add(
                IRVINE,
                "Participation, fixed-free",
                "Mode 1 carries 61 % of the mass when the base shakes, and mode 2 another 19 %.",
                unit("fixed", "free"));
        add(
                IRVINE,
                "Participation, fixed-fixed",
                "Even modes have no effective mass: their lobes cancel, so shaking the base cannot start them.",
                unit("fixed", "fixed"));
        add(
                IRVINE,
                "Participation, fixed-pinned",
                "With unlike ends the lobes no longer cancel, and even modes take part a little.",
                unit("fixed", "pinned"));
    }

    private void masses() {
        add(
                IRVINE,
                "Massless cantilever with an end mass",
                "One mass has one mode, at ω = √(3EI/mL³).",
                massless("fixed", "free").attach("mass", "right", "mass", "3 kg"));
        add(
                IRVINE,
                "Massless pinned beam with a centre mass",
                "The beam is just a spring of 48EI/L³. Drag the mass to a support and it stiffens.",
                massless("pinned", "pinned").attach("mass", "1 m", "mass", "3 kg"));
        add(
                IRVINE,
                "Cantilever with an end mass",
                "From mode 2 on, the heavy mass hardly moves: it acts almost as a pin.",
                unit("fixed", "free").attach("mass", "right", "mass", "2 kg"));
        add(
                IRVINE,
                "Pinned beam with an off-centre mass",
                "Drag the mass to the middle. Mode 2 has its node there, and no longer feels it.",
                unit("pinned", "pinned").attach("mass", "300 mm", "mass", "0.5 kg"));
        add(
                IRVINE,
                "Honeycomb sandwich",
                "The thin faces do the work and the light core keeps them apart. Double the core and see.",
                Sketch.of("beam", "pinned", "pinned")
                        .solid(
                                "1200 mm",
                                material("69 GPa", "2700 kg/m³"),
                                Sketch.object("shape", "sandwich", "width", "100 mm", "face", "0.5 mm", "core", "20 mm")
                                        .with("coreMaterial", material("100 MPa", "50 kg/m³"))));
    }

    private void continuousSystems() {
        add(
                SAN_ANDRES,
                "Bar with an end block",
                "The block has half the bar's mass. In the higher modes it acts more and more as a fixed end.",
                barWithBlock());
        add(
                SAN_ANDRES,
                "Bar with an end spring",
                "The spring has a quarter of the bar's stiffness. It lifts mode 1 by 9 %, and the rest hardly at all.",
                barWithSpring());
        add(
                SAN_ANDRES,
                "Rod in torsion with a spring at its rim",
                "A spring k at radius r resists twisting with kr². The roots are those of the bar with a spring.",
                rodInTorsion());
        add(
                SAN_ANDRES,
                "Pinned round beam",
                "Select one mode after another and watch the phase speed: short bending waves run faster.",
                roundBeam());
        add(
                SAN_ANDRES,
                "Taut string",
                "Every mode is a whole multiple of the first, which is why a string sounds musical.",
                Sketch.of("string", "fixed", "fixed")
                        .set("tension", "4000 N")
                        .given("500 mm", "massPerLength", "24.5 g/m"));
    }

    private void add(String group, String title, String note, Sketch sketch) {
        examples.add(Example.of(group, title, note, sketch));
    }

    private static Json material(String modulus, String density) {
        return Sketch.object("E", modulus, "density", density);
    }

    private static Sketch strip(String left, String right) {
        return Sketch.of("beam", left, right)
                .solid("500 mm", material("120 GPa", "2100 kg/m³"), Sketch.rectangle("20 mm", "2 mm"));
    }

    static Sketch unit(String left, String right) {
        return Sketch.of("beam", left, right).given("1000 mm", "EI", "1 N·m²", "massPerLength", "1 kg/m");
    }

    private static Sketch massless(String left, String right) {
        return Sketch.of("beam", left, right).given("2 m", "EI", "5000 N·m²", "massPerLength", "0 kg/m");
    }

    private static Sketch rod(String right) {
        return Sketch.of("beam", "fixed", right)
                .solid("48 in", material("10000 ksi", "0.1 lbm/in³"), Sketch.circle("1 in"))
                .attach("support", "36 in")
                .set("view.units", "us");
    }

    private static Sketch pipe(String ends) {
        return Sketch.of("beam", ends, ends)
                .solid(
                        "20 ft",
                        material("30000 ksi", "0.282 lbm/in³"),
                        Sketch.object("shape", "tube", "diameter", "2.2 in", "wall", "0.6 in"))
                .set("view.units", "us");
    }

    private static Sketch bar() {
        return Sketch.of("bar", "fixed", "free")
                .solid("1000 mm", material("20 GPa", "7800 kg/m³"), Sketch.circle("100 mm"));
    }

    static Sketch barWithBlock() {
        return bar().attach("mass", "right", "mass", "30.6305283725 kg");
    }

    static Sketch barWithSpring() {
        return bar().attach("spring", "right", "stiffness", "39.2699081699 MN/m");
    }

    static Sketch rodInTorsion() {
        return Sketch.of("shaft", "fixed", "free")
                .solid("1000 mm", Sketch.object("G", "12 GPa", "density", "7800 kg/m³"), Sketch.circle("100 mm"))
                .attach("spring", "right", "stiffness", "11.780972451 MN/m", "radius", "50 mm");
    }

    static Sketch roundBeam() {
        return Sketch.of("beam", "pinned", "pinned")
                .solid("1000 mm", material("200 GPa", "7800 kg/m³"), Sketch.circle("15 mm"));
    }
}
