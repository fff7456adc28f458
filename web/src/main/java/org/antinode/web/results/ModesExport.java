package org.antinode.web.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.antinode.format.Table;
import org.antinode.input.InputError;
import org.antinode.json.JsonObject;
import org.antinode.model.Kind;
import org.antinode.units.Decimal;
import org.antinode.units.Dimension;
import org.antinode.units.Quantity;
import org.antinode.web.browser.Engine;
import org.antinode.web.controls.Export;
import org.antinode.web.state.ModeRow;
import org.antinode.web.state.ShownUnit;
import org.antinode.web.state.Solution;
import org.antinode.web.state.UnitSystem;
import org.antinode.web.state.View;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;

/** Makes the table of every listed mode to take along. The page holds one page of them, so more need solving for. */
final class ModesExport implements Export.Source {
    private final Workspace workspace;
    private final Engine.Lane lane;
    private final Comparison comparison;
    private @Nullable Solution solution;

    ModesExport(Workspace workspace, Engine engine, Comparison comparison) {
        this.comparison = comparison;
        this.workspace = workspace;
        lane = engine.newLane();
    }

    void setSolution(Solution shown) {
        solution = shown;
    }

    /** A mode's participation factor with its unit. Rounding noise is shown as the zero that it is. */
    static String participation(Kind kind, ModeRow mode, View view) {
        ShownUnit unit = massUnit(kind, view);
        double value = Math.abs(mode.get("participation") * mode.peak()) < 1e-11 ? 0 : mode.get("participation");
        return Decimal.significant(value / Math.sqrt(unit.size()), view.digits()) + " " + rootOf(unit);
    }

    @Override
    public void make(Consumer<Table> then, Consumer<String> tell) {
        Solution shown = solution;
        View view = workspace.view();
        if (shown == null) {
            return;
        }
        Comparison.Rival rival = comparison.rival(shown, view.count());
        Consumer<Solution> finish = all -> {
            if (rival == null) {
                then.accept(table(all, view, "", List.of()));
            } else {
                solve(
                        rival.model(),
                        rival.options(),
                        result -> then.accept(table(all, view, rival.heading(), result.objects("modes"))),
                        reason -> then.accept(table(all, view, "", List.of())),
                        tell);
            }
        };
        if (view.count() <= View.PAGE) {
            finish.accept(shown);
        } else {
            JsonObject options = JsonObject.builder()
                    .put("count", view.count())
                    .put("points", 2)
                    .build();
            solve(
                    shown.model(),
                    options,
                    result -> finish.accept(new Solution(shown.member(), shown.model(), new double[0], result)),
                    tell,
                    tell);
        }
    }

    private void solve(
            JsonObject model,
            JsonObject options,
            Consumer<JsonObject> then,
            Consumer<String> refused,
            Consumer<String> tell) {
        lane.call("modes", model, options, new Engine.Listener() {
            @Override
            public void progress(double share) {
                tell.accept("Solving… " + Decimal.fixed(100 * share, 0) + " %");
            }

            @Override
            public void done(JsonObject result) {
                then.accept(result);
            }

            @Override
            public void failed(InputError error) {
                refused.accept(error.reason());
            }
        });
    }

    /** With a heading for them, each row ends with the rival mode of the same number. */
    private static Table table(Solution solution, View view, String rivalHeading, List<JsonObject> rivals) {
        ShownUnit mass = massUnit(solution.member().kind(), view);
        String length = view.units() == UnitSystem.SI ? "m" : "in";
        double metres = Quantity.sizeOf(length, Dimension.LENGTH);
        String inertia = solution.member().kind() == Kind.SHAFT ? "Effective inertia" : "Effective mass";
        List<String> headings = new ArrayList<>(List.of(
                "Mode",
                "f (Hz)",
                "ω (rad/s)",
                "Period (s)",
                "βL",
                "Wavelength (" + length + ")",
                "Phase speed (" + length + "/s)",
                "Participation (" + rootOf(mass) + ")",
                inertia + " (" + mass.symbol() + ")",
                inertia + " (%)"));
        if (!rivalHeading.isEmpty()) {
            headings.addAll(List.of(rivalHeading, "Difference (%)"));
        }
        Table table = new Table(headings);
        for (ModeRow mode : solution.listed(view)) {
            table.row()
                    .text(mode.shortName())
                    .number(mode.hz())
                    .number(mode.get("omega"))
                    .number(mode.get("period"))
                    .number(mode.get("betaL"))
                    .number(mode.get("wavelength") / metres)
                    .number(mode.get("phaseSpeed") / metres)
                    .number(mode.get("participation") / Math.sqrt(mass.size()))
                    .number(mode.get("effectiveMass") / mass.size())
                    .number(100 * mode.get("effectiveMass") / solution.totalMass());
            if (!rivalHeading.isEmpty()) {
                double hz = Comparison.counterpart(mode, rivals);
                table.number(hz).number(100 * (hz / mode.hz() - 1));
            }
        }
        return table;
    }

    private static ShownUnit massUnit(Kind kind, View view) {
        return view.units().unitFor(kind == Kind.SHAFT ? Dimension.INERTIA : Dimension.MASS, 0);
    }

    private static String rootOf(ShownUnit unit) {
        return unit.symbol().contains("·") ? "√(" + unit.symbol() + ")" : "√" + unit.symbol();
    }
}
