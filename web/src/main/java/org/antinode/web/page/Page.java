package org.antinode.web.page;

import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Engine;
import org.antinode.web.browser.LocalStore;
import org.antinode.web.browser.Offline;
import org.antinode.web.browser.Speaker;
import org.antinode.web.browser.UserFiles;
import org.antinode.web.controls.Screen;
import org.antinode.web.keeping.Autosave;
import org.antinode.web.keeping.FilesDialog;
import org.antinode.web.sharing.EmbeddedView;
import org.antinode.web.state.Shelf;
import org.antinode.web.state.Tab;
import org.antinode.web.state.Workspace;
import org.antinode.web.tuning.TuningScreen;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;

/** Starts the page: a control changes the document, the document is solved, and the views draw the result. */
public final class Page {
    private final Workspace workspace = new Workspace();
    private final Banner note = new Banner("note", this::closeNote);
    private final Banner alert = new Banner("alert", this::closeAlert);
    private final Shelf shelf = new Shelf(new LocalStore());
    private final TopBar topBar = new TopBar(workspace, shelf, Dom.byId("top"));
    private final Engine engine = new Engine();
    private final Speaker speaker = new Speaker();
    private final Screen members = new MemberScreen(workspace, engine, speaker);
    private @Nullable Screen tuning;
    private Screen screen = members;
    private @Nullable EmbeddedView embedded;
    private boolean couldUndo;

    private Page() {}

    public static void main(String[] args) {
        new Page().start();
    }

    private void start() {
        Dom.fill(Dom.byId("main"), alert.element(), note.element(), screen.element());
        boolean embed = EmbeddedView.isAskedFor();
        new Keeper(workspace, alert, embed ? null : new Autosave(workspace, shelf, alert::show)).start();
        if (embed) {
            embedded = new EmbeddedView(workspace, engine);
        } else {
            UserFiles.onDrop(
                    Window.current(),
                    (name, bytes) ->
                            FilesDialog.openInto(workspace, name, bytes).ifPresent(fault -> alert.show("", fault)));
        }
        if (!embed && !Offline.isSingleFile()) {
            new OfflineNotice().start();
        }
        Offline.followUpdates();
        workspace.onChange(this::refresh);
        refresh();
    }

    private void refresh() {
        if (workspace.isDragging() && workspace.canUndo() == couldUndo) {
            screen.refresh();
            return;
        }
        couldUndo = workspace.canUndo();
        String title = workspace.document().text("title", "");
        HTMLDocument.current().setTitle(title.isEmpty() ? "Antinode" : title + " · Antinode");
        note.show(
                workspace.view().showsNote() ? title : "",
                workspace.view().showsNote() ? workspace.view().note() : "");
        topBar.refresh();
        Screen wanted = workspace.tab() == Tab.TUNING ? tuning() : members;
        if (!wanted.equals(screen)) {
            screen.leave();
            Dom.byId("main").replaceChild(wanted.element(), screen.element());
            screen = wanted;
        }
        screen.refresh();
        if (embedded != null) {
            embedded.refresh();
        }
    }

    private Screen tuning() {
        if (tuning == null) {
            tuning = new TuningScreen(workspace, speaker);
        }
        return tuning;
    }

    private void closeNote() {
        workspace.show(workspace.view().with("noteClosed", true));
    }

    private void closeAlert() {
        alert.show("", "");
    }
}
