package org.antinode.web.response;

import static java.util.Objects.requireNonNull;

import java.util.List;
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
import org.antinode.web.controls.Jobs;
import org.antinode.web.controls.Slider;
import org.antinode.web.drawing.Player;
import org.antinode.web.drawing.Subject;
import org.antinode.web.results.CaseTab;
import org.antinode.web.state.Cases;
import org.antinode.web.state.Lenient;
import org.antinode.web.state.Sampling;
import org.antinode.web.state.Solution;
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
    private final Slider scrubber = new Slider("Time", 0, SCRUB_STEPS, this::scrub);
    private final Slider modes = new Slider("Number of modes summed", 1, MOST_ON_SLIDER + 1, this::chooseModes);
    private final HTMLElement modesLabel = Dom.el("span", "");
    private final Choice speed;
    private final MotionResults results;

    private @Nullable Solution solution;
    private @Nullable MotionMovie movie;
    private JsonObject filmed = JsonObject.EMPTY;

    /** Where the user scrubbed to while the film was still being made. */
    private double cue;

    public MotionTab(Workspace workspace, Jobs jobs, Engine engine, Player player) {
        super("motion", workspace, jobs);
        this.engine = engine;
        this.player = player;
        pluck = new Pluck(workspace, engine, player, this::latest);
        speed = new Choice("Speed", word -> workspace.show(workspace.view().with("speed", word)))
                .option("0.0625", "1/16 speed")
                .option("0.25", "¼ speed")
                .option("", "Usual speed")
                .option("4", "4× speed")
                .option("real", "Real time");
        results = new MotionResults(workspace, this::remark);
        results.placeIn(
                output,
                Dom.el("div", "transport", scrubber.element(), speed.element()),
                Dom.el("label", "transport", modes.element(), modesLabel));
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
        results.show(shown.member(), word, result, count > 0 ? converged : null);
        int used = (int) result.number("modeCount", 0);
        Dom.setText(
                modesLabel,
                count == 0
                        ? "All modes (" + used + " summed)"
                        : used + (used == 1 ? " mode" : " modes") + "; dashed: all");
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

    private void showTime(double played) {
        scrubber.show((int) (played * SCRUB_STEPS + 0.5), movie == null ? "" : movie.headline());
        results.follow(played);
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
