package org.antinode.web.keeping;

import java.util.Optional;
import org.antinode.input.InputError;
import org.antinode.input.Words;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.web.browser.Dialog;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Host;
import org.antinode.web.browser.Offline;
import org.antinode.web.browser.Snapshots;
import org.antinode.web.browser.UserFiles;
import org.antinode.web.controls.Handover;
import org.antinode.web.state.DocumentFile;
import org.antinode.web.state.Shelf;
import org.antinode.web.state.Workspace;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.typedarrays.Int8Array;

/** Saves the open document in the browser or as a file, opens others, and leads to pictures and the report. */
public final class FilesDialog {
    private final Workspace workspace;
    private final Shelf shelf;
    private final HTMLInputElement name = (HTMLInputElement)
            Dom.el("input", "").withAttr("aria-label", "Name").withAttr("maxlength", "200");
    private final HTMLElement save = Dom.button("", "Save in this browser", this::save);
    private final HTMLElement status = Dom.el("p", "").withAttr("role", "status");
    private final ShelfList list;
    private final Dialog dialog;
    private boolean mayReplace;

    private FilesDialog(Workspace workspace, Shelf shelf) {
        this.workspace = workspace;
        this.shelf = shelf;
        list = new ShelfList(shelf, this::openKept);
        name.setValue(DocumentFile.titleOf(workspace.document()));
        Dom.on(name, "input", () -> tell("", false));
        HTMLElement chooser = UserFiles.chooser("Open a saved file", ".json,application/json", this::openFile);
        dialog = Dialog.open(
                "Files",
                Dom.el(
                        "div",
                        "sheet",
                        Dom.el(
                                "div",
                                "chips",
                                Dom.el("label", "field name", name),
                                save,
                                Dom.button("", "Save as file", this::saveFile)),
                        status,
                        Dom.text("h3", "", "Take along"),
                        exports(),
                        Dom.text("h3", "", "Open"),
                        Dom.el("div", "chips", chooser, Dom.text("span", "muted", "Or drop a file on the page.")),
                        list.element(),
                        Dom.text("h3", "", "Offline"),
                        offline()));
        UserFiles.onDrop(dialog.element(), this::openFile);
        list.refresh();
    }

    public static FilesDialog open(Workspace workspace, Shelf shelf) {
        return new FilesDialog(workspace, shelf);
    }

    /** Opens a file as a step that Undo takes back; or returns why it cannot be opened. */
    public static Optional<String> openInto(Workspace workspace, String file, Int8Array bytes) {
        try {
            workspace.open(DocumentFile.read(bytes.copyToJavaArray()));
            return Optional.empty();
        } catch (InputError error) {
            return Optional.of(Words.quote(file) + " cannot be opened. " + error.reason());
        }
    }

    private void openFile(String file, Int8Array bytes) {
        openInto(workspace, file, bytes).ifPresentOrElse(fault -> tell(fault, true), dialog::close);
    }

    private void openKept(JsonObject document) {
        dialog.close();
        workspace.open(document);
    }

    private HTMLElement exports() {
        HTMLElement buttons = Dom.el("div", "chips", Dom.button("", "Report", () -> {
            dialog.close();
            Report.open(workspace);
        }));
        Snapshots.eachShown(
                "main canvas",
                (canvas, label) -> Dom.add(
                        buttons,
                        Dom.button(
                                "",
                                label + " as PNG",
                                () -> UserFiles.savePicture(
                                        DocumentFile.nameOf(workspace.document()) + " - " + label + ".png",
                                        Snapshots.picture(canvas, Host.styleValue("--card"))))));
        return buttons;
    }

    private static HTMLElement offline() {
        if (Offline.isSingleFile()) {
            return Dom.text("p", "muted", "This is the whole calculator in one file. It needs no network.");
        }
        return Dom.el(
                "p",
                "",
                Dom.text(
                        "span",
                        "muted",
                        Offline.isReady()
                                ? "This address now works with no network. "
                                : "This address is not yet kept for use with no network; that needs HTTPS. "),
                Dom.text("a", "", "Download the calculator as one file")
                        .withAttr("href", "antinode-offline.html")
                        .withAttr("download", "antinode-offline.html"));
    }

    /** Makes the name the document's title, and returns that. */
    private String entitle() {
        String typed = name.getValue().trim();
        if (!typed.isEmpty() && !typed.equals(DocumentFile.titleOf(workspace.document()))) {
            workspace.set("title", new Json.Text(typed));
        }
        return DocumentFile.titleOf(workspace.document());
    }

    private void save() {
        String title = entitle();
        if (!mayReplace && shelf.wouldReplace(title, workspace.document())) {
            tell("Another document has this name. Change the name, or replace that one.", true);
            mayReplace = true;
            Dom.setText(save, "Replace");
        } else if (shelf.save(title, workspace.document(), Host.clock())) {
            tell("Saved in this browser. Only a file outlasts clearing the browser's data.", false);
            list.refresh();
        } else {
            tell(
                    "Not saved: the browser's storage is full or blocked. Save it as a file, or delete something below.",
                    true);
        }
    }

    private void saveFile() {
        entitle();
        Handover.save(
                DocumentFile.nameOf(workspace.document()) + ".json", "application/json", workspace.document() + "\n");
    }

    private void tell(String sentence, boolean isFault) {
        mayReplace = false;
        Dom.setText(save, "Save in this browser");
        Dom.setText(status, sentence);
        status.setClassName(isFault ? "error" : "muted");
        Dom.reveal(status);
    }
}
