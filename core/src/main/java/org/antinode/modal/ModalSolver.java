package org.antinode.modal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.input.Warning;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.jspecify.annotations.Nullable;

/**
 * Finds the natural frequencies and mode shapes of any {@link Member}, from the exact solution of each piece. It counts
 * roots by the method of Wittrick and Williams (1971), so none is missed or doubled.
 *
 * <p>Frequencies are right to 1e-12 for the classical cases, 1e-10 in general and 1e-9 for extreme members; shapes to
 * 100 times that, of their peak.
 */
public final class ModalSolver {
    /** The share of the progress report given to the frequencies when shapes follow. */
    private static final double ROOTS_SHARE = 0.3;

    private final Member member;
    private final ModeOptions options;
    private final DoubleConsumer progress;
    private final Layout layout;
    private final OptionalDouble bucklingFactor;
    private final Spectrum spectrum;

    private ModalSolver(Member member, ModeOptions options, DoubleConsumer progress) {
        this.member = member;
        this.options = options;
        this.progress = progress;
        bucklingFactor = Buckling.factorOf(member);
        layout = new Layout(member);
        spectrum = new Spectrum(layout);
    }

    /**
     * Finds the modes that the options ask for.
     *
     * @throws InputError if the options do not suit the member, or pass a limit
     */
    public static ModalResult solve(Member member, ModeOptions options) {
        return solve(member, options, share -> {});
    }

    /**
     * Finds the modes, and reports how far it has got.
     *
     * @param progress told the share of the work done, from 0 to 1, after each mode
     * @throws InputError if the options do not suit the member, or pass a limit
     */
    public static ModalResult solve(Member member, ModeOptions options, DoubleConsumer progress) {
        return new ModalSolver(member, options, progress).run();
    }

    static InputError outOfRange() {
        return new InputError(
                "segments",
                "The sizes, stiffnesses and masses differ by too many powers of ten to solve. Check their units.");
    }

    private ModalResult run() {
        int last = options.first() + options.count() - 1;
        checkLimits(last);
        double[] x = options.stations(member.axis());
        List<Spectrum.Root> roots = new ArrayList<>();
        for (Spectrum.Root root = spectrum.next(); root != null; root = roots.size() < last ? spectrum.next() : null) {
            roots.add(root);
            progress.accept((options.wantsShapes() ? ROOTS_SHARE : 1) * roots.size() / last);
        }

        ShapeReporter reporter =
                options.wantsShapes() ? new ShapeReporter(member, layout, x, options.normalization()) : null;
        List<Mode> modes = modes(roots, reporter);
        List<Warning> warnings = TheoryWarnings.of(member, modes);
        warnings.addAll(layout.warnings);
        if (roots.size() < last) {
            warnings.add(new Warning(
                    "count",
                    "With no distributed mass, this " + member.kind().word() + " has "
                            + (roots.isEmpty()
                                    ? "no mode"
                                    : roots.size() == 1 ? "only one mode" : "only " + roots.size() + " modes")
                            + " of vibration."));
        }
        return new ModalResult(x, member.totalMass(), bucklingFactor, rigidModes(reporter), modes, warnings);
    }

    private void checkLimits(int last) {
        if (last > Limits.MODES) {
            throw new InputError("count", "This goes past the limit of 10,000 modes. Ask for fewer.");
        }
        if (!options.wantsShapes()) {
            return;
        }
        double modes = (double) options.count() + spectrum.rigidCount();
        double samples = (modes * Field.of(member.kind()).size() + 1) * options.points();
        double nodes = modes * ((options.first() + last) / 2.0 + layout.supportCount + layout.absorberCount);
        if (samples + nodes > Limits.RESULT_NUMBERS) {
            throw new InputError(
                    samples > nodes ? options.stationsPath() : "count",
                    "The shapes and nodes would pass the limit of 20 million numbers in a result. Ask for fewer modes"
                            + " or stations, or for frequencies alone.");
        }
    }

    private List<Mode> rigidModes(@Nullable ShapeReporter reporter) {
        if (reporter == null) {
            return Collections.nCopies(spectrum.rigidCount(), new Mode(0, 0, 0, 0, null));
        }
        List<Mode> modes = new ArrayList<>();
        for (Shape shape : spectrum.rigidShapes()) {
            modes.add(new Mode(0, 0, 0, 0, reporter.report(shape)));
        }
        return modes;
    }

    private List<Mode> modes(List<Spectrum.Root> roots, @Nullable ShapeReporter reporter) {
        int wanted = Math.min(roots.size(), options.first() - 1);
        // Shapes start with the whole cluster, so that they are orthogonal to those of any other range of modes.
        int start = wanted;
        while (start > 0
                && start < roots.size()
                && roots.get(start - 1).lambda() >= roots.get(start).lambda() * (1 - ShapeFinder.CLUSTER)) {
            start--;
        }
        ShapeFinder finder = reporter == null ? null : new ShapeFinder();
        List<Mode> modes = new ArrayList<>();
        for (int i = start; i < roots.size(); i++) {
            Spectrum.Root root = roots.get(i);
            ModeShape shape = null;
            if (reporter != null && finder != null) {
                shape = shape(root, finder, reporter);
                progress.accept(ROOTS_SHARE + (1 - ROOTS_SHARE) * (i + 1 - start) / (roots.size() - start));
            }
            if (i >= wanted) {
                modes.add(new Mode(
                        i + 1, Math.sqrt(root.lambda()), commonWavenumber(root.lambda()), member.length(), shape));
            }
        }
        return modes;
    }

    private ModeShape shape(Spectrum.Root root, ShapeFinder finder, ShapeReporter reporter) {
        int chains = layout.chains.size();
        if (root.part() >= chains) {
            return reporter.reportGrounded(layout.groundedAbsorbers.get(root.part() - chains));
        }
        return reporter.report(finder.next(layout.chains.get(root.part()), root.lambda()));
    }

    /** Zero unless one wave travels in every segment, with one wavenumber. */
    private double commonWavenumber(double lambda) {
        double common = 0;
        for (int i = 0; i < member.segments().size(); i++) {
            if (member.segments().get(i).isTapered()) {
                return 0;
            }
            double own = Exponents.travelling(member.coefficients(i, 0), member.kind() == Kind.BEAM, lambda);
            if (i > 0 && !(Math.abs(own - common) <= 1e-13 * common)) {
                return 0;
            }
            common = i == 0 ? own : common;
        }
        return common;
    }
}
