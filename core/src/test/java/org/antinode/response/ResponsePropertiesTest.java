package org.antinode.response;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.antinode.formula.Formula;
import org.antinode.input.InputError;
import org.antinode.modal.ModalSeries;
import org.antinode.modal.ModalSolver;
import org.antinode.modal.ModeOptions;
import org.antinode.modal.Profile;
import org.antinode.modal.RandomMember;
import org.antinode.model.Attachment;
import org.antinode.model.End;
import org.antinode.model.Kind;
import org.antinode.model.MaterialLibrary;
import org.antinode.model.Member;
import org.antinode.model.Properties;
import org.antinode.model.Section;
import org.antinode.model.Segment;
import org.antinode.numeric.Gauss;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold for the response of every member, and closed forms for a few. */
class ResponsePropertiesTest {
    private static final List<Output> DISPLACEMENT = List.of(Output.DISPLACEMENT);
    private static final Member UNIT_STRING = Member.builder(Kind.STRING, End.FIXED, End.FIXED)
            .tension(1)
            .segment(Segment.of(1, Properties.string(1)))
            .build();

    static IntStream seeds() {
        return IntStream.range(48, 80);
    }

    private static Member beam(End left, End right) {
        return Member.builder(Kind.BEAM, left, right)
                .segment(Segment.of(1, Properties.beam(1, 1)))
                .build();
    }

    private static TimeResponse inTime(Member member, Excitation excitation, ResponseOptions options, double... times) {
        return TimeResponse.of(member, excitation, times, options, share -> {});
    }

    private static double[] first(TimeResponse response, Output output) {
        return response.values(output, 0).orElseThrow();
    }

    private static Spectral steady(Member member, Load load, ResponseOptions options, double... hz) {
        return FrequencyResponse.of(member, load, hz, options.withOutputs(DISPLACEMENT), share -> {})
                .values(Output.DISPLACEMENT, 0)
                .orElseThrow();
    }

    private static double firstHz(Member member) {
        return ModalSolver.solve(member, ModeOptions.DEFAULT.withCount(1).withPoints(0))
                .modes()
                .get(0)
                .hz();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void forceAndStationCanChangePlaces(int seed) {
        Member member = RandomMember.draw(seed).build();
        double a = 0.23 * member.length();
        double b = 0.71 * member.length();
        double[] hz = {0.4 * firstHz(member), 1.7 * firstHz(member)};
        Spectral there = steady(member, Load.force(a, 1), ResponseOptions.at(b).withDamping(0.001), hz);
        Spectral back = steady(member, Load.force(b, 1), ResponseOptions.at(a).withDamping(0.001), hz);
        double tolerance = 2e-6 * ModalSum.peakOf(there.amplitude()) + 1e-9;
        assertArrayEquals(there.re(), back.re(), tolerance);
        assertArrayEquals(there.im(), back.im(), tolerance);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theUndampedSumIsTheDirectSolution(int seed) {
        Member member = RandomMember.draw(seed).build();
        double x = 0.37 * member.length();
        double hz = 0.6 * firstHz(member);
        for (Load load : List.of(Load.force(0.81 * member.length(), 1), Load.distributed(1), Load.base(1))) {
            double direct = new ModalSeries(member, new double[] {x})
                    .deflection(load.loading, Math.pow(2 * Math.PI * hz, 2))[0];
            assertEquals(
                    direct, steady(member, load, ResponseOptions.at(x), hz).re()[0], 1e-6 * Math.abs(direct) + 1e-9);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aUniformStartProjectsToTheParticipationFactors(int seed) {
        Member member = RandomMember.draw(seed).build();
        ModalSeries series = new ModalSeries(member, new double[0]);
        Profile one = series.profile(new Profile.Curve() {
            @Override
            public double value(double x) {
                return 1;
            }

            @Override
            public double slope(double x) {
                return 0;
            }
        });
        for (int n = 0; n < 40; n++) {
            ModalSeries.Term term = series.next().orElseThrow();
            assertEquals(term.signedPeak() == 0 ? 0 : term.participation(), term.project(one), 1e-9);
        }
    }

    @Test
    void withoutDampingEnergyIsConserved() {
        Member member = Member.builder(Kind.BEAM, End.FIXED, End.FREE)
                .segment(Segment.of(1, Properties.beam(2, 3)))
                .attach(new Attachment.Spring(1, 5))
                .attach(new Attachment.Mass(1, 0.4))
                .build();
        int cells = 12;
        double[] x = IntStream.rangeClosed(0, cells * Gauss.COUNT)
                .mapToDouble(i -> Math.min(1, (i / Gauss.COUNT + Gauss.point(i % Gauss.COUNT)) / cells))
                .toArray();
        Excitation start = new Excitation().displacement(Formula.parse("x^2")).velocity(Formula.parse("3x^3"));
        TimeResponse response = inTime(member, start, ResponseOptions.at(x).withModeCount(12), 0, 0.013, 1.7, 500);
        double[] energy = new double[4];
        for (int s = 0; s < x.length; s++) {
            double[] v = response.values(Output.VELOCITY, s).orElseThrow();
            double[] other = response.values(s + 1 < x.length ? Output.MOMENT : Output.DISPLACEMENT, s)
                    .orElseThrow();
            for (int t = 0; t < energy.length; t++) {
                energy[t] += s + 1 < x.length
                        ? Gauss.weight(s % Gauss.COUNT) / cells * (3 * v[t] * v[t] + other[t] * other[t] / 2)
                        : 0.4 * v[t] * v[t] + 5 * other[t] * other[t];
            }
        }
        assertArrayEquals(new double[] {energy[0], energy[0], energy[0], energy[0]}, energy, 1e-9);
        double whole = 8 + 5 + 27.0 / 7 + 3.6;
        assertTrue(energy[0] < whole && energy[0] > 0.99 * whole, "twelve modes hold nearly all of it");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 4})
    void aStepSettlesToTheStaticDeflection(double damping) {
        Excitation loads =
                new Excitation().load(Load.force(1, 3), History.step()).load(Load.distributed(8), History.step());
        TimeResponse response = inTime(
                beam(End.FIXED, End.FREE), loads, ResponseOptions.at(1, 0).withDamping(damping), 100);
        assertEquals(1 + 1, first(response, Output.DISPLACEMENT)[0], 1e-12);
        assertEquals(3 + 4, response.values(Output.MOMENT, 1).orElseThrow()[0], 1e-11);
        assertEquals(-(3 + 8), response.values(Output.SHEAR, 1).orElseThrow()[0], 1e-11);
    }

    @Test
    void aLongSineSettlesToTheFrequencyResponse() {
        Member member = RandomMember.draw(62).build();
        double hz = 1.3 * firstHz(member);
        ResponseOptions options = ResponseOptions.at(0.4 * member.length()).withDamping(0.05);
        Load load = Load.force(0.77 * member.length(), 2);
        Spectral steady = steady(member, load, options, hz);
        double[] late = first(
                inTime(member, new Excitation().load(load, History.sine(hz)), options, 200 / hz, 200.25 / hz),
                Output.DISPLACEMENT);
        assertArrayEquals(new double[] {steady.im()[0], steady.re()[0]}, late, 1e-4 * steady.amplitude()[0]);
    }

    @Test
    void atUndampedResonanceTheSwingGrowsInProportionToTime() {
        double omega = Math.PI * Math.PI;
        Excitation load = new Excitation().load(Load.force(0.5, 1), History.sine(omega / (2 * Math.PI)));
        double t = 1234.5;
        double got = first(
                inTime(
                        beam(End.PINNED, End.PINNED),
                        load,
                        ResponseOptions.at(0.5).withModeCount(1),
                        t),
                Output.DISPLACEMENT)[0];
        assertEquals((Math.sin(omega * t) - omega * t * Math.cos(omega * t)) / (omega * omega), got, 1e-8);
    }

    @Test
    void aFreeBeamPushedInTheMiddleAcceleratesAndBends() {
        Excitation push = new Excitation().load(Load.force(0.5, 2), History.step());
        TimeResponse response =
                inTime(beam(End.FREE, End.FREE), push, ResponseOptions.at(0.5).withDamping(0.5), 10);
        assertEquals(100 + 2.0 / 320, first(response, Output.DISPLACEMENT)[0], 1e-9);
        assertEquals(2, first(response, Output.ACCELERATION)[0], 1e-9);
        assertEquals(-2.0 / 8, first(response, Output.MOMENT)[0], 1e-7);
    }

    @Test
    void anUndampedPluckedStringIsDAlembertsAndAJumpGetsAWarning() {
        TimeResponse response = inTime(
                UNIT_STRING,
                new Excitation().pluck(0.25, 1),
                ResponseOptions.at(0.25).withOutputs(DISPLACEMENT),
                0,
                0.1,
                0.7,
                1);
        assertArrayEquals(new double[] {1, 11.0 / 15, -1.0 / 3, -1.0 / 3}, first(response, Output.DISPLACEMENT), 1e-4);
        assertEquals(List.of(), response.warnings());
        double[] many =
                IntStream.rangeClosed(0, 200).mapToDouble(i -> i / 100.0).toArray();
        TimeResponse forces = inTime(
                UNIT_STRING,
                new Excitation().drop(1),
                ResponseOptions.at(0.25).withOutputs(List.of(Output.FORCE)),
                many);
        assertTrue(forces.warnings().get(0).message().contains("force"));
    }

    @Test
    void aStartThatOnlyAHighModeCanDrawIsNotMissed() {
        Excitation ripple = new Excitation().displacement(Formula.parse("sin(pi x) + 0.01sin(150 pi x)"));
        double got = first(
                inTime(UNIT_STRING, ripple, ResponseOptions.at(0.51).withOutputs(DISPLACEMENT), 0.3),
                Output.DISPLACEMENT)[0];
        assertEquals(
                Math.sin(0.51 * Math.PI) * Math.cos(0.3 * Math.PI)
                        + 0.01 * Math.sin(76.5 * Math.PI) * Math.cos(45 * Math.PI),
                got,
                1e-7);
    }

    @Test
    void aPlainSumListsTheTextbookAmplitudes() {
        List<ModeAmplitude> modes = inTime(
                        UNIT_STRING,
                        new Excitation().pluck(0.5, 1),
                        ResponseOptions.at(0.5).withModeCount(3),
                        0)
                .modes();
        assertArrayEquals(
                new double[] {8 / (Math.PI * Math.PI), 0, -8 / (9 * Math.PI * Math.PI)},
                modes.stream().mapToDouble(ModeAmplitude::initialDisplacement).toArray(),
                1e-12);
    }

    @Test
    void aMassOnAMasslessBeamHasTheTransmissibilityOfOneSpring() {
        Member member = Member.builder(Kind.BEAM, End.FIXED, End.FREE)
                .segment(Segment.of(1, Properties.beam(1, 0)))
                .attach(new Attachment.Mass(1, 3))
                .build();
        double expected = Math.sqrt((1 + 0.16) / (9 + 0.16));
        for (Load load : List.of(Load.base(2), Load.force(1, 5))) {
            FrequencyResponse response = FrequencyResponse.of(
                    member,
                    load,
                    new double[] {1 / Math.PI},
                    ResponseOptions.at(1).withDamping(0.1),
                    share -> {});
            assertEquals(expected, response.transmissibility(0).orElseThrow().amplitude()[0], 1e-13);
        }
    }

    @Test
    void anUnboundedSteadyResponseIsRefused() {
        assertEquals(
                "hz[1]",
                assertThrows(
                                InputError.class,
                                () -> steady(UNIT_STRING, Load.distributed(1), ResponseOptions.at(0.5), 0.1, 0.5))
                        .path());
        assertEquals(
                "hz[0]",
                assertThrows(
                                InputError.class,
                                () -> steady(beam(End.FREE, End.FREE), Load.distributed(1), ResponseOptions.at(0.5), 0))
                        .path());
    }

    @Test
    void theMomentAtAFreeEndIsATrueZero() {
        Member cantilever = beam(End.FIXED, End.FREE);
        Excitation step = new Excitation().load(Load.force(0.3, 1), History.step());
        assertArrayEquals(
                new double[3],
                first(inTime(cantilever, step, ResponseOptions.at(1).withDamping(0.01), 0.1, 0.7, 2), Output.MOMENT));
    }

    @Test
    void stressFollowsFromTheSection() {
        Excitation step = new Excitation().load(Load.force(1, 1), History.step());
        Map<Kind, Double> expected = Map.of(Kind.BEAM, 6 / 1e-6, Kind.BAR, 1 / 1e-4, Kind.SHAFT, 1 / (0.20817 * 1e-6));
        expected.forEach((kind, stress) -> {
            Member member = Member.builder(kind, End.FIXED, End.FREE)
                    .segment(Segment.of(1, MaterialLibrary.named("steel"), new Section.Rectangle(0.01, 0.01)))
                    .build();
            assertEquals(
                    stress,
                    first(inTime(member, step, ResponseOptions.at(0).withDamping(1), 100), Output.STRESS)[0],
                    3e-5 * stress);
        });
    }
}
