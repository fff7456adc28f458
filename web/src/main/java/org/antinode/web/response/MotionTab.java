package org.antinode.web.response;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;
import org.antinode.model.Member;
import org.antinode.units.Decimal;
import org.antinode.units.Dimension;
import org.antinode.units.Quantity;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Engine;
import org.antinode.web.controls.Choice;
import org.antinode.web.controls.DataTable;
import org.antinode.web.controls.Export;
import org.antinode.web.controls.Figures;
import org.antinode.web.controls.Jobs;
import org.antinode.web.controls.Slider;
import org.antinode.web.drawing.Player;
import org.antinode.web.drawing.Plot;
import org.antinode.web.drawing.PlotAxis;
import org.antinode.web.drawing.Subject;
import org.antinode.web.results.CaseTab;
import org.antinode.web.state.Cases;
import org.antinode.web.state.Lenient;
import org.antinode.web.state.ResponseUnit;
import org.antinode.web.state.Sampling;
import org.antinode.web.state.ShownUnit;
import org.antinode.web.state.Solution;
import org.antinode.web.state.View;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The member's motion in time, from a start and under loads. */
public final class MotionTab extends CaseTab {
    static final Json DISPLACEMENT = new JsonArray(List.of(new Json.Text("displacement")));

    private static final int SCRUB_STEPS = 1000;
    private static final int MOST_ON_SLIDER = 30;
    private static final int MOST_MODES_ANIMATED = 60;
    private static final int FEWEST_STEPS = 1000;
    private static final int MOST_STEPS = 20_000;
    private static final int MOST_FRAMES = 2000;
    private static final int STEPS_PER_CYCLE = 100;

    private final Engine engine;
    private final Player player;
    private final Pluck pluck;
    private final Plot plot = new Plot("History", "", index -> {});
    private final Slider scrubber = new Slider("Time", 0, SCRUB_STEPS, this::scrub);
    private final Slider modes = new Slider("Number of modes summed", 1, MOST_ON_SLIDER + 1, this::chooseModes);
    private final HTMLElement modesLabel = Dom.el("span", "");
    private final Choice speed;
    private final HTMLElement peaks = Dom.el("ul", "peaks").withAttr("aria-label", "Peaks");
    private final DataTable amplitudes = new DataTable("Amplitudes of the modes");
    private final HTMLElement byMode = Dom.el("div", "", amplitudes.element());
    private Figures amplitudeFigures = new Figures();

    private @Nullable Solution solution;
    private @Nullable MotionMovie movie;
    private JsonObject filmed = JsonObject.EMPTY;
    private Supplier<Figures> data = Figures::new;
    private int samples = 1;

    /** Where the user scrubbed to while the film was still being made. */
    private double cue;

    public MotionTab(Workspace workspace, Jobs jobs, Engine engine, Player player) {
        super("motion", "Motion", workspace, jobs);
        this.engine = engine;
        this.player = player;
        pluck = new Pluck(workspace, engine, player, this::latest);
        speed = new Choice("Speed", word -> workspace.show(workspace.view().with("speed", word)))
                .option("0.0625", "1/16 speed")
                .option("0.25", "¼ speed")
                .option("", "Usual speed")
                .option("4", "4× speed")
                .option("real", "Real time");
        Export export =
                new Export("motion.csv", (then, tell) -> then.accept(data.get().toTable())).withPreview("History");
        Dom.add(
                output,
                plot.element(),
                Dom.el("div", "transport", scrubber.element(), speed.element()),
                peaks,
                Dom.el("label", "transport", modes.element(), modesLabel),
                Dom.el("footer", "", export.element()),
                byMode);
        Dom.add(
                byMode,
                Dom.el(
                        "footer",
                        "",
                        new Export("amplitudes.csv", (then, tell) -> then.accept(amplitudeFigures.toTable()))
                                .element()));
        output.setHidden(true);
    }

    private Solution latest() {
        return requireNonNull(solution);
    }

    @Override
    public @Nullable Subject subject() {
        return pluck.isHeld() ? pluck : movie;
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
    protected String layout(Solution shown) {
        return MotionRows.layout(cases());
    }

    @Override
    protected void buildForm(Solution shown) {
        new MotionRows(workspace, form, engine, this::latest).build();
    }

    @Override
    protected void update(Solution shown) {
        solution = shown;
        try {
            solve(shown);
        } catch (InputError fault) {
            pluck.yieldToMotion();
            throw fault;
        }
    }

    private void solve(Solution shown) {
        JsonObject motion = cases().object("motion");
        int count = (int) motion.number("modeCount", 0);
        modes.show(count > 0 ? count : MOST_ON_SLIDER + 1, count > 0 ? count + " modes" : "converged");
        speed.show(workspace.view().json().text("speed", ""));
        double duration = positive("duration", Dimension.TIME, usualDuration(shown, motion));
        int steps = (int)
                Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, STEPS_PER_CYCLE * duration * MotionRows.firstHz(shown)));
        String word = SharedRows.plotted(
                workspace.view(), SharedRows.outputs(shown.member().kind()));
        JsonObject common = JsonObject.builder()
                .put("damping", Cases.damping(cases()))
                .put("duration", duration)
                .build()
                .with("initial", motion.get("initial"))
                .with("loads", motion.get("loads"));
        JsonObject plotted = common.with("steps", new Json.Num(steps))
                .with("at", Cases.stations(cases()))
                .with("outputs", new JsonArray(List.of(new Json.Text(word))));
        JsonObject converged = ask("converged", "timeResponse", shown.model(), plotted);
        JsonObject result = count > 0 && converged != null
                ? ask("partial", "timeResponse", shown.model(), plotted.with("modeCount", new Json.Num(count)))
                : converged;
        if (converged == null || result == null) {
            return;
        }
        present(shown, result);
        showHistories(shown.member(), word, result, count > 0 ? converged : null);
        // A massless member runs out of modes, and much of its shape is then the static share that a plain sum leaves
        // out.
        boolean whole = count == 0 && shown.modes().size() < workspace.view().count();
        JsonObject film = ask(
                "film",
                "timeResponse",
                shown.model(),
                common.with("steps", new Json.Num(Math.min(steps, MOST_FRAMES)))
                        .with("at", new Json.Numbers(Sampling.grid(shown.member(), List.of())))
                        .with("outputs", DISPLACEMENT)
                        .with("modeCount", whole ? null : new Json.Num(count > 0 ? count : MOST_MODES_ANIMATED)));
        if (film != null) {
            play(shown.member(), film, duration);
        }
        if (movie != null) {
            movie.markers = SharedRows.markers(result.objects("stations"));
            pluck.stations = movie.markers;
        }
    }

    /** Six swings of the first mode, or long enough to see the loads through. */
    private static double usualDuration(Solution shown, JsonObject motion) {
        double duration = 6 / MotionRows.firstHz(shown);
        for (JsonObject load : motion.objects("loads")) {
            JsonObject history = load.object("history");
            int rows = TableDialog.rows(history.get("time"));
            duration = Math.max(duration, 2 * Lenient.quantity(history.get("duration"), Dimension.TIME, 0));
            duration = Math.max(
                    duration, 4 / Lenient.quantity(history.get("hz"), Dimension.FREQUENCY, Double.POSITIVE_INFINITY));
            duration = Math.max(
                    duration, rows == 0 ? 0 : 1.3 * TableDialog.value(history.get("time"), rows - 1, Dimension.TIME));
        }
        return Quantity.parse(Decimal.compact(Math.min(duration, Limits.MAGNITUDE), 2), Dimension.NUMBER);
    }

    @SuppressWarnings("ReferenceEquality")
    private void play(Member member, JsonObject film, double duration) {
        if (film != filmed || movie == null) {
            filmed = film;
            double played = movie == null || pluck.isHeld() ? cue : movie.played();
            cue = 0;
            movie = new MotionMovie(new Footage(member, film, ""), duration, pluck, this::showTime);
            movie.seek(played);
        }
        pluck.yieldToMotion();
        String chosen = workspace.view().json().text("speed", "");
        movie.units = workspace.view().units();
        movie.pace = chosen.equals("real")
                ? 1 / duration
                : Lenient.quantity(new Json.Text(chosen), Dimension.NUMBER, 1) / MotionMovie.USUAL_LENGTH;
        showTime(movie.played());
    }

    private void showHistories(Member member, String word, JsonObject result, @Nullable JsonObject converged) {
        View view = workspace.view();
        List<JsonObject> stations = result.objects("stations");
        double[] times = result.numbers("times");
        double largest = 0;
        for (JsonObject station : stations) {
            largest = Math.max(largest, Footage.peakOf(station.numbers(word)));
        }
        ResponseUnit unit = ResponseUnit.of(word, member.kind(), view.units(), largest);
        ShownUnit time = view.units().unitFor(Dimension.TIME, times[times.length - 1]);
        List<Plot.Curve> curves = new ArrayList<>();
        List<double[]> columns = new ArrayList<>();
        List<String> headings = new ArrayList<>(List.of("t (" + time.symbol() + ")"));
        Dom.fill(peaks);
        for (int s = 0; s < stations.size(); s++) {
            double[] values = stations.get(s).numbers(word);
            String where = workspace.lengthUnit(member).format(stations.get(s).number("x", 0), 5);
            if (values.length == 0) {
                remark("The stress at " + where + " is not known: it needs a material and a section of known shape.");
                continue;
            }
            if (largest == 0 && s == 0) {
                remark("This stays zero at " + where + ". Drag the station along the scale to look elsewhere.");
            }
            columns.add(Footage.scaled(values, 1 / unit.size()));
            headings.add(unit.heading() + " at " + where);
            curves.add(new Plot.Curve(columns.get(columns.size() - 1), Plot.INKS.get(s), false));
            if (converged != null) {
                curves.add(new Plot.Curve(
                        Footage.scaled(converged.objects("stations").get(s).numbers(word), 1 / unit.size()),
                        Plot.INKS.get(s),
                        true));
            }
            int peak = 0;
            for (int i = 0; i < values.length; i++) {
                peak = Math.abs(values[i]) > Math.abs(values[peak]) * (1 + 1e-9) ? i : peak;
            }
            Dom.add(
                    peaks,
                    Dom.text(
                            "li",
                            "series" + s,
                            "At " + where + ": peak " + unit.format(values[peak], Math.min(4, view.digits())) + " at "
                                    + time.format(times[peak], 4)));
        }
        double[] x = Footage.scaled(times, 1 / time.size());
        List<double[]> all = new ArrayList<>();
        curves.forEach(curve -> all.add(curve.y()));
        samples = x.length;
        plot.show(
                new PlotAxis("Time (" + time.symbol() + ")", 0, x[x.length - 1], false),
                PlotAxis.around(unit.heading(), all, false),
                x,
                curves,
                List.of());
        data = () -> Figures.ofColumns(headings, x, columns);
        int used = (int) result.number("modeCount", 0);
        Dom.setText(
                modesLabel,
                converged == null
                        ? "All modes (" + used + " summed)"
                        : used + (used == 1 ? " mode" : " modes") + "; dashed: all");
        showAmplitudes(member, result.objects("modes"));
    }

    private void showAmplitudes(Member member, List<JsonObject> listed) {
        byMode.setHidden(listed.isEmpty());
        double largest = 0;
        for (JsonObject mode : listed) {
            largest = Math.max(largest, mode.number("amplitude", 0));
        }
        ResponseUnit unit =
                ResponseUnit.of("displacement", member.kind(), workspace.view().units(), largest);
        Figures figures = new Figures("Mode", "f (Hz)", "Amplitude (" + unit.symbol() + ")");
        for (JsonObject mode : listed) {
            double amplitude = mode.number("amplitude", 0);
            figures.row(Integer.toString((int) mode.number("number", 0)))
                    .number(mode.number("hz", 0))
                    .number(amplitude < 1e-10 * largest ? 0 : amplitude / unit.size());
        }
        amplitudeFigures = figures;
        figures.showIn(amplitudes, workspace.view().digits());
    }

    private void showTime(double played) {
        scrubber.show((int) (played * SCRUB_STEPS + 0.5), movie == null ? "" : movie.headline());
        plot.follow((int) (played * (samples - 1) + 0.5));
    }

    private void scrub(int step) {
        player.setPaused(true);
        cue = movie == null || pluck.isHeld() ? (double) step / SCRUB_STEPS : 0;
        if (movie != null) {
            movie.seek((double) step / SCRUB_STEPS);
        }
        player.repaint();
    }

    private void chooseModes(int count) {
        workspace.adjust(MotionRows.PATH + ".modeCount", count > MOST_ON_SLIDER ? null : new Json.Num(count));
    }
}
