package org.antinode.web.page;

import java.util.ArrayList;
import java.util.List;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Engine;
import org.antinode.web.browser.Later;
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
    private @Nullable Screen members;
    private @Nullable Screen tuning;
    private @Nullable Screen screen;
    private @Nullable EmbeddedView embedded;
    private boolean couldUndo;
    private boolean drawn;

    private Page() {}

    public static void main(String[] args) {
        new Page().start();
    }

    private void start() {
        Dom.fill(Dom.byId("main"), alert.element(), note.element());
        Offline.followUpdates();
        if (EmbeddedView.isAskedFor()) {
            // All at once, since a frame must be listening to its host by the time it has loaded.
            new Keeper(workspace, alert, null).start();
            embedded = new EmbeddedView(workspace, engine);
            workspace.onChange(this::refresh);
            refresh();
        } else {
            Later.inTurn(List.of(topBar::refresh, this::openWork, this::prepareScreen));
        }
    }

    private void openWork() {
        new Keeper(workspace, alert, new Autosave(workspace, shelf, alert::show)).start();
        workspace.onChange(this::refresh);
        UserFiles.onDrop(
                Window.current(),
                (name, bytes) ->
                        FilesDialog.openInto(workspace, name, bytes).ifPresent(fault -> alert.show("", fault)));
        if (!Offline.isSingleFile()) {
            new OfflineNotice().start();
        }
    }

    /** Works up to the first refresh in short tasks. A change meanwhile brings that on, and makes the rest needless. */
    private void prepareScreen() {
        Screen first = screen();
        first.element().setHidden(!drawn);
        List<Runnable> steps = new ArrayList<>();
        first.preparations()
                .forEach(step -> steps.add(() -> {
                    if (!drawn) {
                        step.run();
                    }
                }));
        steps.add(this::refresh);
        Later.inTurn(steps);
    }

    private void refresh() {
        if (workspace.isDragging() && workspace.canUndo() == couldUndo) {
            screen().refresh();
            return;
        }
        if (!drawn) {
            drawn = true;
            engine.preload();
        }
        couldUndo = workspace.canUndo();
        String title = workspace.document().text("title", "");
        HTMLDocument.current().setTitle(title.isEmpty() ? "Antinode" : title + " · Antinode");
        note.show(
                workspace.view().showsNote() ? title : "",
                workspace.view().showsNote() ? workspace.view().note() : "");
        topBar.refresh();
        screen().element().setHidden(false);
        screen().refresh();
        if (embedded != null) {
            embedded.refresh();
        }
    }

    /** The open tab's screen, which it puts in place of any other. */
    private Screen screen() {
        Screen wanted = workspace.tab() == Tab.TUNING ? tuning() : members();
        if (!wanted.equals(screen)) {
            if (screen != null) {
                screen.leave();
                screen.element().delete();
            }
            Dom.byId("main").insertBefore(wanted.element(), note.element().getNextSibling());
            screen = wanted;
        }
        return wanted;
    }

    private Screen members() {
        if (members == null) {
            members = new MemberScreen(workspace, engine, speaker);
        }
        return members;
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
