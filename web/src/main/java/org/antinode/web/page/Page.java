package org.antinode.web.page;

import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Engine;
import org.antinode.web.browser.Speaker;
import org.antinode.web.controls.Screen;
import org.antinode.web.state.Tab;
import org.antinode.web.state.Workspace;
import org.antinode.web.tuning.TuningScreen;
import org.teavm.jso.dom.html.HTMLDocument;

/** Starts the page: a control changes the document, the document is solved, and the views draw the result. */
public final class Page {
    private final Workspace workspace = new Workspace();
    private final Banner note = new Banner("note", this::closeNote);
    private final Banner alert = new Banner("alert", this::closeAlert);
    private final TopBar topBar = new TopBar(workspace, Dom.byId("top"));
    private final Speaker speaker = new Speaker();
    private final Screen members = new MemberScreen(workspace, new Engine(), speaker);
    private final Screen tuning = new TuningScreen(workspace, speaker);
    private Screen screen = members;

    private Page() {}

    public static void main(String[] args) {
        new Page().start();
    }

    private void start() {
        Dom.fill(Dom.byId("main"), alert.element(), note.element(), screen.element());
        new Keeper(workspace, alert).start();
        workspace.onChange(this::refresh);
        refresh();
    }

    private void refresh() {
        String title = workspace.document().text("title", "");
        HTMLDocument.current().setTitle(title.isEmpty() ? "Antinode" : title + " · Antinode");
        note.show(
                workspace.view().showsNote() ? title : "",
                workspace.view().showsNote() ? workspace.view().note() : "");
        topBar.refresh();
        Screen wanted = workspace.tab() == Tab.TUNING ? tuning : members;
        if (!wanted.equals(screen)) {
            screen.leave();
            Dom.byId("main").replaceChild(wanted.element(), screen.element());
            screen = wanted;
        }
        screen.refresh();
    }

    private void closeNote() {
        workspace.show(workspace.view().with("noteClosed", true));
    }

    private void closeAlert() {
        alert.show("", "");
    }
}
