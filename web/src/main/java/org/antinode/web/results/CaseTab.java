package org.antinode.web.results;

import org.antinode.format.Values;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.model.Check;
import org.antinode.model.Member;
import org.antinode.units.Dimension;
import org.antinode.web.browser.Dom;
import org.antinode.web.controls.Form;
import org.antinode.web.controls.Jobs;
import org.antinode.web.state.Cases;
import org.antinode.web.state.Solution;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** A tab with a form for its case beside what the engine makes of that. A fault leaves the last result in place, dimmed. */
public abstract class CaseTab implements ResultsTab {
    protected final Workspace workspace;
    protected final Jobs jobs;
    protected final Form form;

    /** Where the subclass puts its plots and tables. */
    protected final HTMLElement output = Dom.el("div", "output");

    private final String word;

    private final HTMLElement remarks = Dom.el("ul", "warnings").withAttr("aria-label", "Remarks");
    private final HTMLElement element;
    private @Nullable Member shownMember;

    /** A tab whose case is kept under {@code word}. */
    protected CaseTab(String word, Workspace workspace, Jobs jobs) {
        this.word = word;

        this.workspace = workspace;
        this.jobs = jobs;
        form = new Form(workspace, "form");
        element = Dom.el("div", "case", Dom.el("div", "", jobs.progress(), output, remarks), form.element());
    }

    @Override
    public final HTMLElement element() {
        return element;
    }

    @Override
    public void leave() {
        jobs.cancel();
    }

    /** The cases in the document. */
    protected final JsonObject cases() {
        return workspace.view().json().object(Cases.KEY);
    }

    /** Fills in whatever the tab's case lacks. */
    protected void prepare(Solution solution) {}

    /** Differs whenever the form needs other controls. */
    protected abstract String layout(Solution solution);

    protected abstract void buildForm(Solution solution);

    /**
     * Asks for the results, and shows them if they are there.
     *
     * @throws InputError with its path in the document
     */
    protected abstract void update(Solution solution);

    /** Drops what was shown for a member of another kind. */
    protected abstract void forget();

    @Override
    public final void show(Solution solution) {
        prepare(solution);
        if (shownMember != null && shownMember.kind() != solution.member().kind()) {
            forget();
            output.setHidden(true);
        }
        shownMember = solution.member();
        InputError fault = null;
        try {
            update(solution);
        } catch (InputError error) {
            jobs.cancel();
            fault = error;
        }
        boolean besideField =
                form.refresh(solution.member().kind().word() + layout(solution), () -> buildForm(solution), fault);
        Dom.setClass(output, "outdated", fault != null);
        if (fault != null) {
            Dom.fill(
                    remarks,
                    Dom.text(
                            "li",
                            "",
                            "Stale result. " + (besideField ? "Mend the marked value, or undo." : fault.reason())));
        }
    }

    /** Shows the output as up to date, with the result's warnings but for those that the member has anyway. */
    protected final void present(Solution solution, JsonObject result) {
        output.setHidden(false);
        Dom.fill(remarks);
        remarkOn(solution, result);
    }

    /** Adds a further result's warnings. */
    protected final void remarkOn(Solution solution, JsonObject result) {
        for (JsonObject warning : result.objects("warnings")) {
            if (!solution.warnings().contains(warning)
                    && !warning.text("path", "").equals("count")) {
                remark(warning.text("message", ""));
            }
        }
    }

    protected final void remark(String sentence) {
        Dom.add(remarks, Dom.text("li", "", sentence));
    }

    /** The result of a call on the member, or null until it is there. A fault's path becomes one in the document. */
    protected final @Nullable JsonObject ask(String slot, String call, JsonObject model, Json argument) {
        try {
            return jobs.get(slot, call, model, argument);
        } catch (InputError error) {
            String path = error.path();
            String inCases = path.startsWith("at[")
                    ? "stations" + path.substring(2)
                    : path.equals("damping")
                            ? path
                            : path.equals("shape")
                                    ? "estimate.formula"
                                    : path.equals("shape.at") ? "estimate.at" : word + "." + path;
            throw new InputError(Cases.PATH + "." + inCases, error.reason());
        }
    }

    /** A positive quantity of this tab's case that may be left out. */
    protected final double positive(String key, Dimension dimension, double fallback) {
        Json value = cases().object(word).get(key);
        try {
            return value == null ? fallback : Check.positive("", Values.quantity(value, dimension));
        } catch (InputError error) {
            throw error.under(Cases.PATH + "." + word + "." + key);
        }
    }
}
