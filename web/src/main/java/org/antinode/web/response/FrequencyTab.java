package org.antinode.web.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.antinode.format.Values;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;
import org.antinode.model.Check;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.units.Decimal;
import org.antinode.units.Dimension;
import org.antinode.web.browser.Dom;
import org.antinode.web.controls.Choice;
import org.antinode.web.controls.Export;
import org.antinode.web.controls.Figures;
import org.antinode.web.controls.Form;
import org.antinode.web.controls.Jobs;
import org.antinode.web.drawing.Marker;
import org.antinode.web.drawing.Player;
import org.antinode.web.drawing.Plot;
import org.antinode.web.drawing.PlotAxis;
import org.antinode.web.drawing.Subject;
import org.antinode.web.results.CaseTab;
import org.antinode.web.state.Cases;
import org.antinode.web.state.Lenient;
import org.antinode.web.state.ResponseUnit;
import org.antinode.web.state.Sampling;
import org.antinode.web.state.Solution;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The steady response to a harmonic load, over a range of frequencies. */
public final class FrequencyTab extends CaseTab {
    private static final String PATH = Cases.PATH + ".frequency";
    private static final int MOST_RESONANCES = 100;
    private static final int USUAL_RESONANCES = 4;
    private static final int MOST_MODES_ANIMATED = 150;

    private final Player player;
    private final Plot amplitude = new Plot("Amplitude", "", this::point);
    private final Plot phase = new Plot("Phase", "short", this::point);

    private @Nullable SteadyMovie movie;
    private JsonObject filmed = JsonObject.EMPTY;
    private Supplier<Figures> data = Figures::new;
    private double[] hz = {};
    private double pointedHz;

    public FrequencyTab(Workspace workspace, Jobs jobs, Player player) {
        super("frequency", workspace, jobs);
        this.player = player;
        Export export = new Export(
                        "frequency-response.csv",
                        (then, tell) -> then.accept(data.get().toTable()))
                .withPreview("Frequency response");
        Dom.add(output, amplitude.element(), phase.element(), Dom.el("footer", "", export.element()));
        output.setHidden(true);
    }

    @Override
    public @Nullable Subject subject() {
        return movie;
    }

    @Override
    protected void prepare(Solution solution) {
        workspace.complete(solution);
    }

    @Override
    protected void forget() {
        movie = null;
    }

    @Override
    protected String layout(Solution solution) {
        return SharedRows.layout(cases())
                + cases().object("frequency").object("load").text("type", "");
    }

    private static List<String> offered(Kind kind) {
        List<String> words = SharedRows.outputs(kind);
        words.add(ResponseUnit.TRANSMISSIBILITY);
        return words;
    }

    @Override
    protected void buildForm(Solution solution) {
        HTMLElement parent = form.element();
        SharedRows shared = new SharedRows(workspace, form, solution.member().kind());
        Choice axes = new Choice("Axes", word -> workspace.show(workspace.view().with("axes", word)))
                .option("", "Both logarithmic")
                .option("linear-frequency", "Linear frequency")
                .option("linear-amplitude", "Linear amplitude")
                .option("linear", "Both linear");
        Dom.add(parent, shared.quantity(offered(solution.member().kind())));
        shared.addLoad(parent, PATH + ".load", "Load");
        Dom.add(
                parent,
                shared.damping(),
                Form.row(
                        "Range",
                        form.quantity(PATH + ".from", "From", Dimension.FREQUENCY)
                                .optional("from"),
                        form.quantity(PATH + ".to", "To", Dimension.FREQUENCY).optional("to")),
                form.row("Axes", "", axes, () -> workspace.view().json().text("axes", "")));
        shared.addStations(parent);
    }

    private boolean isLogarithmic(String axis) {
        return !List.of("linear", "linear-" + axis)
                .contains(workspace.view().json().text("axes", ""));
    }

    @Override
    protected void update(Solution solution) {
        JsonObject modes = ask(
                "modes",
                "modes",
                solution.model(),
                JsonObject.builder()
                        .put("count", MOST_RESONANCES)
                        .put("points", 0)
                        .build());
        if (modes == null) {
            return;
        }
        List<JsonObject> listed = modes.objects("modes");
        double[] resonances = new double[listed.size()];
        Arrays.setAll(resonances, i -> listed.get(i).number("hz", 0));
        double usualTo = listed.isEmpty()
                ? 100
                : resonances[Math.min(USUAL_RESONANCES, resonances.length) - 1] * (resonances.length > 1 ? 1.3 : 5);
        double given = lowest();
        double to = positive("to", Dimension.FREQUENCY, Math.max(usualTo, 10 * given));
        double from = given >= 0 ? given : Math.min(to, listed.isEmpty() ? 1 : resonances[0]) / 4;
        if (from >= to * (1 - 1e-9)) {
            throw new InputError(PATH + ".to", "The range is empty. Give a frequency above the first.");
        }
        // Neither a logarithmic axis nor a member with nothing to hold it can start at zero.
        from = from > 0
                ? from
                : isLogarithmic("frequency") || !modes.objects("rigidModes").isEmpty() ? to / 1000 : 0;
        Json damping = Cases.damping(cases());
        double ratio = Lenient.quantity(damping, Dimension.RATIO, 0);
        String word =
                SharedRows.plotted(workspace.view(), offered(solution.member().kind()));
        JsonObject common = JsonObject.builder()
                .put("damping", damping)
                .put("hz", Sampling.frequencies(from, to, isLogarithmic("frequency"), resonances, ratio))
                .build()
                .with("load", cases().object("frequency").get("load"));
        Json outputs = word.equals(ResponseUnit.TRANSMISSIBILITY)
                ? MotionTab.DISPLACEMENT
                : new JsonArray(List.of(new Json.Text(word)));
        JsonObject result = ask(
                "plot",
                "frequencyResponse",
                solution.model(),
                common.with("at", Cases.stations(cases())).with("outputs", outputs));
        if (result == null) {
            return;
        }
        present(solution, result);
        if (ratio == 0) {
            remark("Without damping the peaks have no top. They are drawn to within 0.002 % of each resonance.");
        }
        if (resonances.length == MOST_RESONANCES && to > resonances[MOST_RESONANCES - 1]) {
            remark("Peaks above mode " + MOST_RESONANCES + " may be clipped. Narrow the range to see them.");
        }
        showCurves(solution.member(), word, result, resonances);
        boolean allModes = resonances.length < MOST_RESONANCES;
        JsonObject film = ask(
                "film",
                "frequencyResponse",
                solution.model(),
                common.with("at", new Json.Numbers(Sampling.grid(solution.member(), List.of())))
                        .with("outputs", MotionTab.DISPLACEMENT)
                        .with(
                                "modeCount",
                                allModes
                                        ? null
                                        : new Json.Num(Math.min(MOST_MODES_ANIMATED, result.number("modeCount", 1)))));
        play(solution.member(), film, SharedRows.markers(result.objects("stations")), resonances);
    }

    /** The start of the range, which may be zero; −1 if it is left out. */
    private double lowest() {
        Json value = cases().object("frequency").get("from");
        try {
            return value == null ? -1 : Check.notNegative("", Values.quantity(value, Dimension.FREQUENCY));
        } catch (InputError error) {
            throw error.under(PATH + ".from");
        }
    }

    private void showCurves(Member member, String word, JsonObject result, double[] resonances) {
        hz = result.numbers("hz");
        List<JsonObject> stations = result.objects("stations");
        double largest = 0;
        for (JsonObject station : stations) {
            largest = Math.max(largest, Footage.peakOf(station.object(word).numbers("amplitude")));
        }
        ResponseUnit unit =
                ResponseUnit.of(word, member.kind(), workspace.view().units(), largest);
        boolean toGround = word.equals(ResponseUnit.TRANSMISSIBILITY)
                && !cases().object("frequency").object("load").text("type", "").equals("base");
        String title = toGround ? "Force to ground / force applied" : unit.heading();
        List<Plot.Curve> sizes = new ArrayList<>();
        List<Plot.Curve> angles = new ArrayList<>();
        List<double[]> columns = new ArrayList<>();
        List<String> headings = new ArrayList<>(List.of("f (Hz)"));
        for (int s = 0; s < (toGround ? 1 : stations.size()); s++) {
            JsonObject values = stations.get(s).object(word);
            String where = toGround
                    ? ""
                    : " at "
                            + workspace
                                    .lengthUnit(member)
                                    .format(stations.get(s).number("x", 0), 5);
            if (values.size() == 0) {
                remark("The " + word + where + " is not known: it needs "
                        + (word.equals("stress")
                                ? "a material and a section of known shape."
                                : "a load other than zero."));
                continue;
            }
            sizes.add(new Plot.Curve(
                    Footage.scaled(values.numbers("amplitude"), 1 / unit.size()), Plot.INKS.get(s), false));
            angles.add(new Plot.Curve(Footage.scaled(values.numbers("phase"), 180 / Math.PI), Plot.INKS.get(s), false));
            columns.addAll(List.of(
                    sizes.get(sizes.size() - 1).y(),
                    angles.get(angles.size() - 1).y()));
            headings.addAll(List.of(title + where, "Phase (deg)" + where));
        }
        List<Plot.Flag> flags = new ArrayList<>();
        for (int i = 0; i < resonances.length; i++) {
            if (resonances[i] >= hz[0] && resonances[i] <= hz[hz.length - 1]) {
                flags.add(new Plot.Flag(resonances[i], Decimal.brief(resonances[i], 4) + " (" + (i + 1) + ")"));
            }
        }
        List<double[]> all = new ArrayList<>();
        sizes.forEach(curve -> all.add(curve.y()));
        PlotAxis across = new PlotAxis("Frequency (Hz)", hz[0], hz[hz.length - 1], isLogarithmic("frequency"));
        amplitude.show(across, PlotAxis.around(title, all, isLogarithmic("amplitude")), hz, sizes, flags);
        phase.show(across, new PlotAxis("Phase (deg)", -180, 180, false), hz, angles, List.of());
        double[] frequencies = hz;
        data = () -> Figures.ofColumns(headings, frequencies, columns);
    }

    @SuppressWarnings("ReferenceEquality")
    private void play(Member member, @Nullable JsonObject film, List<Marker> markers, double[] resonances) {
        if (film != null && (film != filmed || movie == null)) {
            filmed = film;
            movie = new SteadyMovie(member, film);
        }
        double wanted =
                (pointedHz >= hz[0] && pointedHz <= hz[hz.length - 1] && pointedHz > 0) || resonances.length == 0
                        ? pointedHz
                        : resonances[0];
        int nearest = 0;
        for (int i = 1; i < hz.length; i++) {
            nearest = Math.abs(hz[i] - wanted) < Math.abs(hz[nearest] - wanted) ? i : nearest;
        }
        if (movie != null) {
            movie.markers = markers;
            movie.view = workspace.view();
        }
        mark(nearest);
    }

    private void mark(int index) {
        amplitude.mark(index);
        phase.mark(index);
        if (movie != null) {
            movie.frequency = Math.min(index, movie.frequencies() - 1);
        }
    }

    private void point(int index) {
        pointedHz = hz[index];
        mark(index);
        if (movie != null) {
            player.replace(movie);
        }
    }
}
