package org.antinode.web.controls;

import org.antinode.input.InputError;
import org.antinode.units.Decimal;
import org.antinode.web.browser.Dom;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The notice over the drawing that its result is out of date, or is being worked out. */
public final class Status {
    private final Workspace workspace;
    private final HTMLElement text = Dom.el("span", "");
    private final HTMLElement bar = Dom.el("progress", "").withAttr("aria-label", "Progress");
    private final HTMLElement remove = Dom.button("link", "Remove it", this::removeFaultyPart);
    private final HTMLElement notice = Dom.el("div", "", text, bar, remove);
    private final HTMLElement element = Dom.el("div", "status", notice).withAttr("role", "status");
    private String faultPath = "";

    public Status(Workspace workspace) {
        this.workspace = workspace;
    }

    public HTMLElement element() {
        return element;
    }

    /** Takes the document's fault, whether a field is showing that already, and the progress of a worker or NaN. */
    public void show(@Nullable InputError error, boolean besideField, double progress) {
        boolean working = !Double.isNaN(progress);
        notice.setHidden(error == null && !working);
        Dom.setClass(notice, "working", working);
        bar.setHidden(!working);
        bar.setAttribute("value", working ? Decimal.fixed(progress, 2) : "0");
        faultPath = error == null || besideField ? "" : error.path();
        // A link can bring a key that no field shows; the user needs some way to be rid of it.
        remove.setHidden(faultPath.isEmpty()
                || faultPath.equals("segments")
                || faultPath.equals("strings")
                || workspace.get(faultPath) == null);
        if (error == null) {
            Dom.setText(text, working ? "Solving…" : "");
        } else {
            String where = remove.isHidden() ? "" : faultPath + ": ";
            Dom.setText(
                    text,
                    "Stale result. " + (besideField ? "Mend the marked value, or undo." : where + error.reason()));
        }
    }

    private void removeFaultyPart() {
        workspace.set(faultPath, null);
    }
}
