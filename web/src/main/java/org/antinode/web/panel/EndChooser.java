package org.antinode.web.panel;

import org.antinode.format.Vocabulary;
import org.antinode.input.Words;
import org.antinode.json.Json;
import org.antinode.model.End;
import org.antinode.web.browser.Dom;
import org.antinode.web.controls.Form;
import org.antinode.web.state.Workspace;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;

/** A row of radio buttons, each with the symbol of one kind of end. */
final class EndChooser {
    private EndChooser() {}

    /** The row for {@code side}, which is "left" or "right". */
    static HTMLElement row(Workspace workspace, Form form, String side) {
        String label = Words.capitalized(side);
        HTMLElement group =
                Dom.el("div", "ends " + side).withAttr("role", "radiogroup").withAttr("aria-label", label + " end");
        for (End end : workspace.tab().kind().ends()) {
            HTMLInputElement radio = (HTMLInputElement)
                    Dom.el("input", "").withAttr("type", "radio").withAttr("name", side);
            Dom.on(radio, "change", () -> workspace.set(side, new Json.Text(end.word())));
            form.watch(() -> radio.setChecked(
                    Vocabulary.ENDS.find(workspace.document().text(side, "")).orElse(null) == end));
            HTMLElement face = Dom.el(
                    "span",
                    "",
                    Dom.icon("", 36, 20, outline(end)),
                    Dom.text("span", "", Words.capitalized(end.word())));
            Dom.add(group, Dom.el("label", "", radio, face));
        }
        HTMLElement row = form.row(label, side, group);
        Dom.setClass(row, "end-row", true);
        return row;
    }

    private static String outline(End end) {
        return switch (end) {
            case FIXED -> "M8 1V19M8 10H33M8 2L3 7M8 8L3 13M8 14L3 19";
            case PINNED -> "M9 6H33M9 6L3 17H15Z";
            case SLIDING -> "M4 1V19M11 4V16M11 10H33M7.5 6V7M7.5 13V14";
            case FREE -> "M4 10H33";
        };
    }
}
