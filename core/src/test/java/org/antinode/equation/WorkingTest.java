package org.antinode.equation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antinode.modal.Field;
import org.antinode.modal.ModalSolver;
import org.antinode.modal.Mode;
import org.antinode.modal.ModeOptions;
import org.antinode.modal.Normalization;
import org.antinode.modal.RandomMember;
import org.antinode.model.Attachment;
import org.antinode.model.CustomSection;
import org.antinode.model.End;
import org.antinode.model.Kind;
import org.antinode.model.Material;
import org.antinode.model.MaterialLibrary;
import org.antinode.model.Member;
import org.antinode.model.Sandwich;
import org.antinode.model.Section;
import org.antinode.model.Segment;
import org.antinode.model.Theory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Evaluates what the Equation tab displays, at the solver's roots and on its shapes. */
class WorkingTest {
    private static final double LENGTH = 1.25;
    private static final Material STEEL = MaterialLibrary.named("steel");

    static Stream<Member> closedForms() {
        List<Member> members = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            List<Function<Double, Attachment>> tips =
                    switch (kind) {
                        case BEAM ->
                            List.of(
                                    at -> new Attachment.Mass(at, 0.7),
                                    at -> new Attachment.Mass(at, 0.7, 0.004),
                                    at -> new Attachment.Spring(at, 3000),
                                    at -> new Attachment.RotationalSpring(at, 500));
                        case SHAFT ->
                            List.of(
                                    at -> new Attachment.Disc(at, 1e-4),
                                    at -> new Attachment.RotationalSpring(at, 300),
                                    at -> new Attachment.RimSpring(at, 1e5, 0.05));
                        default ->
                            List.of(
                                    at -> new Attachment.Mass(at, 0.7),
                                    at -> new Attachment.Spring(at, kind == Kind.BAR ? 5e7 : 200));
                    };
            for (End left : kind.ends()) {
                kind.ends()
                        .forEach(right -> members.add(uniform(kind, left, right).build()));
                for (Function<Double, Attachment> tip :
                        kind != Kind.BEAM || left == End.FIXED ? tips : List.<Function<Double, Attachment>>of()) {
                    members.add(uniform(kind, left, End.FREE)
                            .attach(tip.apply(LENGTH))
                            .build());
                    members.add(
                            uniform(kind, End.FREE, left).attach(tip.apply(0.0)).build());
                }
            }
        }
        return members.stream();
    }

    private static Member.Builder uniform(Kind kind, End left, End right) {
        return Member.builder(kind, left, right)
                .segment(Segment.of(LENGTH, STEEL, new Section.Rectangle(0.04, 0.006)))
                .tension(kind == Kind.STRING ? 120 : 0);
    }

    private static List<Mode> modes(Member member, int count, double... at) {
        return ModalSolver.solve(
                        member,
                        ModeOptions.DEFAULT.withCount(count).withPositions(at).withNormalization(Normalization.PEAK))
                .modes();
    }

    private static List<MathNode> equations(Step step) {
        return step.lines().stream().flatMap(line -> line.equations().stream()).toList();
    }

    /** One that has read the values beside the conditions, and the properties. */
    private static Evaluator reader(Working working) {
        Evaluator reader = new Evaluator();
        equations(working.setting().get(1)).stream()
                .filter(WorkingTest::isValue)
                .forEach(value -> reader.read(value, 0));
        equations(working.setting().get(2)).forEach(equation -> reader.read(equation, 1e-12));
        return reader;
    }

    private static boolean isValue(MathNode equation) {
        return Evaluator.nameOf(equation).matches("[mJkrI]_\\d+=.*");
    }

    @ParameterizedTest
    @MethodSource("closedForms")
    void closedFormsHaveTheSolversRootsAndNoOthers(Member member) {
        Working working = new Working(member, false, 15);
        List<MathNode> lines = equations(working.frequencyEquation());
        Evaluator reader = reader(working);
        lines.subList(1, lines.size()).forEach(ratio -> reader.read(ratio, 1e-12));
        DoubleUnaryOperator residual = z -> {
            reader.symbols.put("βL", z);
            // The cosine clears the poles of a tangent.
            return reader.residual(lines.get(0))
                    * (Evaluator.nameOf(lines.get(0)).contains("tanβ") ? Math.cos(z) : 1);
        };
        double last = 0;
        for (Mode mode : modes(member, 8)) {
            last = mode.betaL().orElseThrow();
            assertTrue(
                    residual.applyAsDouble(last * (1 - 1e-11)) * residual.applyAsDouble(last * (1 + 1e-11)) < 0,
                    "at " + last);
        }
        int changes = 0;
        for (double z = 0.1; z < last + 0.01; z += 0.01) {
            changes += residual.applyAsDouble(z) * residual.applyAsDouble(z + 0.01) < 0 ? 1 : 0;
        }
        assertEquals(8, changes);
    }

    @ParameterizedTest
    @MethodSource("closedForms")
    void closedShapesAreTheSolvers(Member member) {
        double[] at = {0, 0.11, 0.4, 0.77, 1.1, LENGTH};
        Working working = new Working(member, false, 15);
        for (Mode mode : modes(member, 4, at)) {
            Evaluator reader = reader(working);
            List<MathNode> lines = new ArrayList<>(
                    equations(working.root(1, mode.omega(), mode.betaL().orElseThrow())));
            MathNode shape = lines.remove(3);
            equations(working.frequencyEquation()).stream().skip(1).forEach(ratio -> reader.read(ratio, 1e-12));
            boolean mirrored = lines.removeIf(line -> Evaluator.nameOf(line).equals("s=L−x"));
            lines.forEach(line -> reader.read(line, 1e-9));
            assertEquals(mode.hz(), reader.symbols.get("f"), 1e-13 * mode.hz());
            double[] exact = mode.shape().orElseThrow().values(Field.DISPLACEMENT);
            double[] shown = Arrays.stream(at)
                    .map(x -> {
                        reader.symbols.put(
                                mirrored ? "βs" : "βx", reader.symbols.get("β") * (mirrored ? LENGTH - x : x));
                        return reader.rightSide(shape);
                    })
                    .toArray();
            assertArrayEquals(
                    exact,
                    Arrays.stream(shown)
                            .map(value -> value * exact[3] / shown[3])
                            .toArray(),
                    1e-7);
        }
    }

    static Stream<Member> sections() {
        List<Section> sections = List.of(
                new Section.Circle(0.02),
                new Section.Tube(0.03, 0.002),
                new Section.Box(0.03, 0.05, 0.002),
                new Section.IBeam(0.05, 0.1, 0.004, 0.006),
                new Sandwich(0.05, 0.001, 0.01, MaterialLibrary.named("PVC")),
                CustomSection.EMPTY.withArea(1e-3).withSecondMoment(2e-7).withTorsionConstant(3e-7));
        List<Member> members = new ArrayList<>();
        for (Section section : sections) {
            for (Kind kind : Kind.values()) {
                Segment segment = Segment.of(LENGTH, STEEL, section).withAddedMass(kind == Kind.SHAFT ? 0 : 0.3);
                for (double bed : new double[] {0, 50}) {
                    members.add(Member.builder(kind, End.FIXED, End.FREE)
                            .segment(segment.withFoundation(bed))
                            .theory(kind == Kind.BEAM && bed > 0 ? Theory.RAYLEIGH : Theory.EULER_BERNOULLI)
                            .tension(kind == Kind.STRING ? 90 : kind == Kind.BEAM ? -bed : 0)
                            .build());
                }
            }
        }
        return members.stream();
    }

    @ParameterizedTest
    @MethodSource("sections")
    void theNumbersPutInGiveTheFrequencyInEitherSystem(Member member) {
        Mode mode = modes(member, 2).get(1);
        for (boolean inches : new boolean[] {false, true}) {
            Working working = new Working(member, inches, 15);
            Evaluator reader = reader(working);
            List<MathNode> lines =
                    equations(working.root(2, mode.omega(), mode.betaL().orElseThrow()));
            lines.stream()
                    .takeWhile(line -> !Evaluator.nameOf(line).matches("[WUΘ]=.*"))
                    .forEach(line -> reader.read(line, 1e-11));
            assertEquals(mode.hz(), reader.symbols.get("f"), 1e-13 * mode.hz());
            assertEquals(inches ? LENGTH / 0.0254 : LENGTH, reader.symbols.get("L"), 1e-12);
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 160);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theShapesMeetTheConditionsAndTheGoverningEquation(int seed) {
        Member member = RandomMember.draw(seed).build();
        Working working = new Working(member, false, 15);
        List<Step.Line> conditions = working.setting().get(1).lines();
        for (Step.Line line : conditions) {
            if (!line.equations().isEmpty()) {
                double x = line.words().startsWith("At ")
                        ? Double.parseDouble(line.words().split(" ")[1])
                        : line.words().startsWith("Left") ? 0 : member.length();
                Evaluator reader = new Evaluator();
                line.equations().stream().filter(WorkingTest::isValue).forEach(value -> reader.read(value, 0));
                ShapeValues.tell(reader, member, x, false);
                line.equations().stream().filter(each -> !isValue(each)).forEach(each -> reader.read(each, 1e-7));
            }
        }
        assertTrue(conditions.size() >= 2);
        Evaluator reader = new Evaluator();
        ShapeValues.tell(reader, member, 0.19, true);
        equations(working.setting().get(0)).forEach(each -> reader.read(each, 1e-4));
    }

    @Test
    void aLongMemberIsCutShortAndSaysSo() {
        Member.Builder builder = uniform(Kind.BEAM, End.PINNED, End.PINNED);
        IntStream.range(1, 100).forEach(i -> builder.attach(new Attachment.Support(i * LENGTH / 100)));
        List<Step.Line> lines =
                new Working(builder.build(), false, 5).setting().get(1).lines();
        assertEquals(
                "The other 87 attachments give conditions of the same kinds.",
                lines.get(14).words());
    }
}
