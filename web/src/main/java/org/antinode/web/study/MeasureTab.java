package org.antinode.web.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;
import org.antinode.units.Decimal;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Engine;
import org.antinode.web.browser.UserFiles;
import org.antinode.web.controls.InputChoice;
import org.antinode.web.controls.Jobs;
import org.antinode.web.results.CaseTab;
import org.antinode.web.state.Measurements;
import org.antinode.web.state.Solution;
import org.antinode.web.state.Variation;
import org.antinode.web.state.Workspace;
import org.teavm.jso.dom.html.HTMLElement;

/** Compares measured frequencies with the predicted ones, and fits one input to them. */
public final class MeasureTab extends CaseTab {
    private static final int MOST_MODES = 60;
    private static final int ADOPTED_FIGURES = 5;

    private final RecordingSource source;
    private final InputChoice inputs;
    private final SpectrumPlot spectrum = new SpectrumPlot();
    private final PairsTable pairs;
    private final HTMLElement caption = Dom.el("p", "remark");
    private final HTMLElement verdict = Dom.el("p", "answer").withAttr("role", "status");
    private final HTMLElement use = Dom.button("", "Use this value", this::use);
    private Runnable adoption = () -> {};

    public MeasureTab(Workspace workspace, Jobs jobs, Engine engine) {
        super("measure", workspace, jobs);
        source = new RecordingSource(workspace, engine, jobs::announce);
        pairs = new PairsTable(workspace);
        inputs = new InputChoice(
                workspace,
                "Fit",
                "Nothing",
                path -> workspace.set(Measurements.PATH + ".vary", path.isEmpty() ? null : new Json.Text(path)));
        Dom.add(output, caption, spectrum.element(), pairs.element());
        UserFiles.onDrop(element(), source::open);
    }

    @Override
    public void leave() {
        super.leave();
        source.stop();
    }

    @Override
    protected void forget() {
        source.stop();
    }

    @Override
    protected String layout(Solution solution) {
        return "";
    }

    @Override
    protected void buildForm(Solution solution) {
        Dom.add(
                form.element(),
                form.textRow("Measured", Measurements.PATH + ".hz", "Hz, such as 19.6 123"),
                source.element(),
                form.row("Fit", Measurements.PATH + ".vary", inputs.element()),
                verdict,
                use);
    }

    @Override
    protected void update(Solution solution) {
        Measurements measured = Measurements.of(workspace.view());
        Optional<Variation> varied =
                inputs.show(solution.model(), measured.json().text("vary", ""));
        JsonObject analysis = source.analysisOf(measured);
        use.setHidden(true);
        Dom.setText(verdict, "");
        boolean empty = measured.frequencies().isEmpty() && analysis.size() == 0;
        JsonObject modes = empty
                ? JsonObject.EMPTY
                : ask(
                        "modes",
                        "modes",
                        solution.model(),
                        JsonObject.builder()
                                .put("count", MOST_MODES)
                                .put("points", 0)
                                .build());
        if (modes == null) {
            return;
        }
        List<JsonObject> listed = modes.objects("modes");
        double[] predicted = new double[listed.size()];
        Arrays.setAll(predicted, i -> listed.get(i).number("hz", 0));
        List<Measurements.Row> rows = measured.paired(predicted);
        present(solution, analysis);
        Dom.setText(caption, caption(measured, analysis, empty));
        spectrum.show(analysis, predicted);
        if (predicted.length == MOST_MODES
                && !rows.isEmpty()
                && rows.get(rows.size() - 1).hz() > predicted[MOST_MODES - 1]) {
            remark("Only the first " + MOST_MODES + " modes can be paired.");
        }
        pairs.show(
                rows,
                predicted,
                varied.isPresent() && !rows.isEmpty() ? fit(solution, varied.get(), rows) : new double[0]);
    }

    private static String caption(Measurements measured, JsonObject analysis, boolean empty) {
        if (empty) {
            return "Type the frequencies that you measured, open a recording, or tap the specimen in front of the microphone."
                    + " Each is then paired with a mode. No sound leaves this device.";
        }
        String name = measured.json().text("source", "");
        return analysis.size() == 0
                ? (name.isEmpty() ? "" : "From " + name + ". Its peaks are kept, but not its spectrum.")
                : name + ": " + Decimal.brief(analysis.number("duration", 0), 3) + " s used, sampled at "
                        + Decimal.brief(analysis.number("rate", 0), 5) + " Hz.";
    }

    /** Shows the fit, and returns its frequencies; none while it runs, or if it fails. */
    private double[] fit(Solution solution, Variation varied, List<Measurements.Row> rows) {
        List<Measurements.Row> paired = new ArrayList<>(rows);
        paired.removeIf(row -> row.mode() == 0);
        JsonObject request = JsonObject.builder()
                .put("vary", varied.input.path())
                .put(
                        "measured",
                        JsonArray.of(
                                paired,
                                row -> JsonObject.builder()
                                        .put("mode", row.mode())
                                        .put("hz", row.hz())
                                        .build()))
                .build();
        try {
            JsonObject fit = paired.isEmpty() ? null : jobs.get("fit", "fit", solution.model(), request);
            if (fit == null) {
                Dom.setText(verdict, paired.isEmpty() ? "Pair a frequency with a mode first." : "Fitting…");
                return new double[0];
            }
            double value = fit.number("value", 0);
            Dom.fill(
                    verdict,
                    Dom.text(
                            "strong",
                            "",
                            varied.name() + " = "
                                    + varied.format(value, workspace.view().digits())),
                    Dom.text(
                            "span",
                            "muted",
                            paired.size() == 1 && fit.number("misfit", 0) < 1e-6
                                    ? " One frequency fits exactly, which proves little. Measure a second."
                                    : " It leaves " + Decimal.fixed(100 * fit.number("misfit", 0), 2)
                                            + " % over, as a root mean square."));
            remarkOn(solution, fit);
            use.setHidden(false);
            adoption = () -> varied.adopt(
                    value, Math.max(ADOPTED_FIGURES, workspace.view().digits()));
            return fit.numbers("hz");
        } catch (InputError error) {
            Dom.fill(verdict, Dom.text("span", "error", error.reason()));
            return new double[0];
        }
    }

    private void use() {
        inputs.element().focus(); // the button is about to be hidden for a moment
        adoption.run();
    }
}
