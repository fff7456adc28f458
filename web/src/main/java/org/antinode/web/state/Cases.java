package org.antinode.web.state;

import java.util.List;
import java.util.Objects;
import org.antinode.format.LoadType;
import org.antinode.format.Values;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;
import org.antinode.json.JsonPath;
import org.antinode.modal.Field;
import org.antinode.model.Check;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.units.Dimension;

/**
 * The starts, loads and trial shape that the response tabs work on. They are kept in the document's view, in the form of
 * the scripting API's cases, so that links and undo cover them.
 */
public final class Cases {
    /** Their key in the view. */
    public static final String KEY = "case";

    /** Their path in the document. */
    public static final String PATH = "view." + KEY;

    /** More curves in one plot could not be told apart. */
    public static final int MOST_STATIONS = 3;

    private Cases() {}

    /** The view's cases, with whatever they lack filled in so as to show this member at its liveliest. */
    public static JsonObject completed(View view, Solution solution) {
        JsonObject cases = view.json().object(KEY);
        Member member = solution.member();
        Json liveliest = new Json.Text(liveliest(solution));
        if (cases.get("damping") == null && cases.get("q") == null) {
            cases = cases.with("damping", new Json.Text("1 %"));
        }
        if (cases.objects("stations").isEmpty()) {
            cases = cases.with("stations", new JsonArray(List.of(liveliest)));
        }
        if (!(cases.get("motion") instanceof JsonObject)) {
            cases = JsonPath.with(cases, "motion.initial", start("pluck", member, liveliest, view.units()));
        }
        if (JsonPath.get(cases, "frequency.load") == null) {
            cases = JsonPath.with(
                    cases, "frequency.load", load(LoadType.FORCE, member.kind(), liveliest, view.units()));
        }
        if (!(cases.get("estimate") instanceof JsonObject)) {
            cases = cases.with(
                    "estimate",
                    Sketch.object(
                                    "formula",
                                    TrialShapes.suiting(solution).get(0).formula())
                            .with("at", liveliest));
        }
        return cases;
    }

    /** The damping ratio as the engine takes it, from a ratio or from Q. */
    public static Json damping(JsonObject cases) {
        Json q = cases.get("q");
        if (q == null) {
            return Objects.requireNonNullElse(cases.get("damping"), new Json.Num(0));
        }
        try {
            return new Json.Num(1 / (2 * Check.positive("", Values.quantity(q, Dimension.NUMBER))));
        } catch (InputError error) {
            throw error.under(PATH + ".q");
        }
    }

    /** The first few stations. */
    public static JsonArray stations(JsonObject cases) {
        List<Json> all = cases.get("stations") instanceof JsonArray array ? array.items() : List.of();
        return new JsonArray(all.subList(0, Math.min(MOST_STATIONS, all.size())));
    }

    /** An {@code initial} of one kind: "pluck", "drop", "formula" or none. */
    public static JsonObject start(String word, Member member, Json at, UnitSystem units) {
        Dimension dimension = heightOf(member.kind());
        return switch (word) {
            case "pluck" ->
                JsonObject.EMPTY.with(
                        "pluck",
                        JsonObject.EMPTY
                                .with("at", at)
                                .with("height", new Json.Text(units.format(dimension, fullPluck(member, units), 2))));
            case "drop" -> Sketch.object("drop", units == UnitSystem.SI ? "100 mm" : "4 in");
            case "formula" -> Sketch.object("velocity", "sin(pi x/L)");
            default -> JsonObject.EMPTY;
        };
    }

    /** What a pluck's height measures. */
    public static Dimension heightOf(Kind kind) {
        return kind == Kind.SHAFT ? Dimension.ANGLE : Dimension.LENGTH;
    }

    /** The pluck, in SI, that a pull to the edge of the drawing stands for. */
    public static double fullPluck(Member member, UnitSystem units) {
        double size = member.kind() == Kind.SHAFT ? 0.01 : member.length() / (member.kind() == Kind.BAR ? 10_000 : 150);
        ShownUnit unit = units.unitFor(heightOf(member.kind()), size);
        return Rounding.step(size / unit.size()) * unit.size();
    }

    /** A load of one unit. */
    public static JsonObject load(LoadType type, Kind kind, Json at, UnitSystem units) {
        JsonObject load = Sketch.object(
                "type",
                type.word(),
                "amplitude",
                units.unitFor(type.dimension(kind), 0).attach("1"));
        return type == LoadType.FORCE ? load.with("at", at) : load;
    }

    /** A history of one type, on the time scale of a mode. */
    public static JsonObject history(String type, double hz) {
        JsonObject history = Sketch.object("type", type);
        double span = Rounding.step(0.4 / hz);
        return switch (type) {
            case "halfSine" -> history.with("duration", new Json.Text(UnitSystem.SI.format(Dimension.TIME, span, 2)));
            case "sine" -> history.with("hz", new Json.Text(UnitSystem.SI.format(Dimension.FREQUENCY, 0.8 * hz, 2)));
            case "table" ->
                history.with("time", new Json.Numbers(new double[] {0, span, 2 * span}))
                        .with("value", new Json.Numbers(new double[] {0, 1, 0}));
            default -> history;
        };
    }

    /** Where the first mode on screen moves most, off the middle so that even modes take part too. */
    private static String liveliest(Solution solution) {
        double[] grid = solution.grid();
        double[] shape = solution.modes().isEmpty()
                ? new double[grid.length]
                : solution.modes().get(0).values(Field.DISPLACEMENT);
        int best = 0;
        for (int i = 0; i < grid.length; i++) {
            best = Math.abs(shape[i]) >= Math.abs(shape[best]) * (1 - 1e-9) ? i : best;
        }
        int percent = (int) (100 * grid[best] / solution.member().length() + 0.5);
        return percent == 0 ? "left" : percent == 100 ? "right" : (percent == 50 ? 40 : percent) + "%";
    }
}
