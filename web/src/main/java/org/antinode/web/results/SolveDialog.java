package org.antinode.web.results;

import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.units.Decimal;
import org.antinode.units.Quantity;
import org.antinode.web.browser.Dialog;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Engine;
import org.antinode.web.controls.CountField;
import org.antinode.web.controls.InputChoice;
import org.antinode.web.controls.Jobs;
import org.antinode.web.controls.TextBox;
import org.antinode.web.state.ModeRow;
import org.antinode.web.state.Sketch;
import org.antinode.web.state.Solution;
import org.antinode.web.state.Variation;
import org.antinode.web.state.Workspace;
import org.teavm.jso.dom.html.HTMLElement;

/** Finds the value of an input that puts a mode at a frequency, and offers to use it. */
final class SolveDialog {
    /** Enough that the table then shows the frequency asked for. */
    private static final int ADOPTED_FIGURES = 9;

    private final Workspace workspace;
    private final JsonObject model;
    private final Jobs jobs;
    private final InputChoice inputs;
    private final CountField modeField;
    private final TextBox target = new TextBox("Target frequency", text -> refresh(), () -> {});
    private final HTMLElement answer = Dom.el("p", "answer").withAttr("role", "status");
    private final HTMLElement remarks = Dom.el("ul", "warnings");
    private final HTMLElement use = Dom.button("primary", "Use this value", this::use);
    private final Dialog dialog;
    private String path = "segments[0].length";
    private int mode;
    private double value = Double.NaN;

    private SolveDialog(Workspace workspace, Engine engine, Solution solution) {
        this.workspace = workspace;
        model = solution.model();
        jobs = new Jobs(engine, this::refresh);
        ModeRow selected = solution.selected(workspace.view());
        mode = selected == null ? 1 : Math.max(1, selected.number());
        inputs = new InputChoice(workspace, "Input to change", "", chosen -> {
            path = chosen;
            refresh();
        });
        modeField = new CountField("Mode", 1, Limits.MODES, number -> {
            mode = number;
            refresh();
        });
        modeField.show(mode);
        target.withPlaceholder(selected == null ? "" : "now " + Decimal.brief(selected.hz(), 5));
        dialog = Dialog.open(
                "Solve for an input",
                Dom.el(
                        "div",
                        "sheet solve",
                        jobs.progress(),
                        modeField.element(),
                        Dom.el("div", "setting", target.label("Frequency"), target.element(), target.message()),
                        Dom.el("div", "setting", Dom.text("span", "", "Change"), inputs.element()),
                        answer,
                        remarks,
                        use));
        Dom.on(dialog.element(), "close", jobs::close);
        Dom.onKey(target.element(), key -> {
            if ("Enter".equals(key.getKey()) && !Double.isNaN(value)) {
                key.preventDefault();
                use();
            }
        });
        refresh();
        target.element().focus();
    }

    static SolveDialog open(Workspace workspace, Engine engine, Solution solution) {
        return new SolveDialog(workspace, engine, solution);
    }

    private void refresh() {
        Variation variation = inputs.show(model, path).orElseThrow();
        String text = target.text();
        target.showUnit(text.isBlank() || Quantity.isBareNumber(text) ? "Hz" : "");
        value = Double.NaN;
        Dom.fill(remarks);
        String sentence = "Give the frequency that you want, or that you measured.";
        String fault = "";
        try {
            if (text.isBlank()) {
                jobs.cancel();
            } else {
                sentence = solve(variation, text);
            }
        } catch (InputError error) {
            fault = error.reason();
            sentence = "";
        }
        target.showError(fault);
        Dom.setText(answer, sentence);
        Dom.setClass(answer, "muted", Double.isNaN(value));
        Dom.setDisabled(use, Double.isNaN(value));
    }

    private String solve(Variation variation, String hz) {
        JsonObject result = jobs.get(
                "", "solveFor", model, Sketch.object("vary", path, "hz", hz).with("mode", new Json.Num(mode)));
        if (result == null) {
            return "Solving…";
        }
        value = result.number("value", Double.NaN);
        result.objects("warnings")
                .forEach(warning -> Dom.add(remarks, Dom.text("li", "", warning.text("message", ""))));
        int digits = workspace.view().digits();
        return variation.name() + " = " + variation.format(value, digits)
                + (variation.hasPresentValue()
                        ? ", in place of " + variation.format(variation.input.present(), digits)
                        : "");
    }

    private void use() {
        dialog.close();
        inputs.find(path)
                .orElseThrow()
                .adopt(value, Math.max(ADOPTED_FIGURES, workspace.view().digits()));
    }
}
