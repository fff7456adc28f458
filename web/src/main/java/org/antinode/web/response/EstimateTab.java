package org.antinode.web.response;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.antinode.formula.Formula;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.units.Decimal;
import org.antinode.units.Dimension;
import org.antinode.web.browser.Dom;
import org.antinode.web.controls.Choice;
import org.antinode.web.controls.DataTable;
import org.antinode.web.controls.Export;
import org.antinode.web.controls.Figures;
import org.antinode.web.controls.Form;
import org.antinode.web.controls.Jobs;
import org.antinode.web.controls.PositionField;
import org.antinode.web.drawing.Plot;
import org.antinode.web.drawing.PlotAxis;
import org.antinode.web.results.CaseTab;
import org.antinode.web.state.Cases;
import org.antinode.web.state.ShownUnit;
import org.antinode.web.state.Sketch;
import org.antinode.web.state.Solution;
import org.antinode.web.state.TrialShapes;
import org.antinode.web.state.View;
import org.antinode.web.state.Workspace;
import org.teavm.jso.dom.html.HTMLElement;

/** Rayleigh's estimate from a trial shape, beside the exact first mode. */
public final class EstimateTab extends CaseTab {
    private static final String PATH = Cases.PATH + ".estimate";
    private static final int POINTS = 201;

    private final Plot plot = new Plot("Trial shape and exact first mode", "", index -> {});
    private final DataTable table = new DataTable("Estimate");
    private final HTMLElement sums = Dom.el("p", "details");
    private Supplier<Figures> data = Figures::new;
    private Figures figures = new Figures();

    public EstimateTab(Workspace workspace, Jobs jobs) {
        super("estimate", workspace, jobs);
        Export export = new Export(
                        "trial-shape.csv",
                        (then, tell) -> then.accept(data.get().toTable()))
                .withPreview("Shapes");
        HTMLElement legend = Dom.el(
                "ul",
                "peaks inline",
                Dom.text("li", "series0", "Exact first mode"),
                Dom.text("li", "series1", "Trial shape"));
        Export summary = new Export("estimate.csv", (then, tell) -> then.accept(figures.toTable()));
        Dom.add(
                output,
                table.element(),
                Dom.el("footer", "", summary.element()),
                legend,
                plot.element(),
                sums,
                Dom.el("footer", "", export.element()));
        output.setHidden(true);
    }

    @Override
    protected void prepare(Solution solution) {
        workspace.complete(solution);
    }

    @Override
    protected void forget() {
        data = Figures::new;
    }

    @Override
    protected String layout(Solution solution) {
        StringBuilder layout = new StringBuilder();
        TrialShapes.suiting(solution).forEach(trial -> layout.append(trial.formula()));
        return layout.toString();
    }

    @Override
    protected void buildForm(Solution solution) {
        List<String> formulas = new ArrayList<>();
        Choice usual = new Choice("Usual shapes", formula -> {
            if (!formula.isEmpty()) {
                workspace.set(PATH + ".formula", new Json.Text(formula));
            }
        });
        for (TrialShapes.Trial trial : TrialShapes.suiting(solution)) {
            formulas.add(trial.formula());
            usual.option(trial.formula(), trial.name());
        }
        Dom.add(
                form.element(),
                form.row(
                        "Shape", "", usual.option("", "Your own"), () -> formulas.contains(formula()) ? formula() : ""),
                form.textRow("Formula", PATH + ".formula", "in x and L"),
                Form.row("Seen at", form.bind(new PositionField(workspace, PATH + ".at", "Equivalent at"))),
                Dom.text(
                        "p",
                        "hint",
                        "The equivalent mass and spring are those that, at this point, have the same energies as the whole "
                                + solution.member().kind().word() + "."));
    }

    private String formula() {
        return cases().object("estimate").text("formula", "");
    }

    @Override
    protected void update(Solution solution) {
        JsonObject estimate = ask(
                "estimate",
                "estimate",
                solution.model(),
                Sketch.object("formula", formula())
                        .with("at", cases().object("estimate").get("at")));
        JsonObject exact = estimate == null
                ? null
                : ask(
                        "exact",
                        "modes",
                        solution.model(),
                        JsonObject.builder()
                                .put("count", 1)
                                .put("points", POINTS)
                                .put("normalize", "peak")
                                .build());
        if (estimate != null && exact != null) {
            present(solution, estimate);
            showFigures(solution.member().kind(), estimate);
            showShapes(solution.member(), exact);
        }
    }

    private void showFigures(Kind kind, JsonObject estimate) {
        View view = workspace.view();
        Dimension inertia = kind == Kind.SHAFT ? Dimension.INERTIA : Dimension.MASS;
        Dimension spring = kind == Kind.SHAFT ? Dimension.ROTATIONAL_STIFFNESS : Dimension.STIFFNESS;
        JsonObject at = estimate.object("equivalent");
        double exactOmega = estimate.number("exactOmega", 0);
        figures = new Figures("Quantity", "Estimate", "Exact", "Error (%)");
        addRow("Frequency", Dimension.FREQUENCY, estimate.number("hz", 0), exactOmega / (2 * Math.PI));
        addRow(
                kind == Kind.SHAFT ? "Equivalent inertia" : "Equivalent mass",
                inertia,
                at.number("mass", Double.NaN),
                at.number("exactMass", Double.NaN));
        addRow(
                "Equivalent spring",
                spring,
                at.number("stiffness", Double.NaN),
                at.number("exactStiffness", Double.NaN));
        figures.showIn(table, view.digits());
        Dom.setText(
                sums,
                "For the shape as typed, k = "
                        + view.units().significant(spring, estimate.number("stiffness", 0), view.digits()) + " and m = "
                        + view.units().significant(inertia, estimate.number("mass", 0), view.digits())
                        + ", so ω = √(k/m) = "
                        + Decimal.significant(estimate.number("omega", 0), view.digits()) + " rad/s. The exact ω is "
                        + Decimal.significant(exactOmega, view.digits()) + " rad/s.");
    }

    /** A value is NaN where its shape has a node at the chosen point. */
    private void addRow(String name, Dimension dimension, double estimated, double exact) {
        View view = workspace.view();
        ShownUnit unit = view.units().unitFor(dimension, Double.isNaN(exact) ? 0 : exact);

        figures.row(name + " (" + unit.symbol() + ")")
                .number(estimated / unit.size())
                .number(exact / unit.size())
                .percent(estimated / exact - 1);
    }

    private void showShapes(Member member, JsonObject exact) {
        double[] x = exact.numbers("x");
        double[] mode = exact.objects("modes").get(0).numbers("displacement");
        Formula formula = Formula.parse(formula());
        double[] trial = new double[x.length];
        double overlap = 0;
        for (int i = 0; i < x.length; i++) {
            double value = formula.at(x[i], member.length()).value();
            trial[i] = Double.isFinite(value) ? value : 0;
            overlap += trial[i] * mode[i];
        }
        List<double[]> shapes = List.of(
                mode, Footage.scaled(trial, (overlap < 0 ? -1 : 1) / (Footage.peakOf(trial) + Double.MIN_NORMAL)));
        ShownUnit unit = workspace.lengthUnit(member);
        String heading = "x (" + unit.symbol() + ")";
        double[] positions = Footage.scaled(x, 1 / unit.size());
        plot.show(
                new PlotAxis(heading, 0, positions[positions.length - 1], false),
                PlotAxis.around("Shape, with a peak of 1", shapes, false),
                positions,
                List.of(
                        new Plot.Curve(shapes.get(0), Plot.INKS.get(0), false),
                        new Plot.Curve(shapes.get(1), Plot.INKS.get(1), false)),
                List.of());
        data = () -> Figures.ofColumns(List.of(heading, "Exact first mode", "Trial shape"), positions, shapes);
    }
}
