package org.antinode.web.page;

import java.util.ArrayList;
import java.util.List;
import org.antinode.input.Words;
import org.antinode.web.browser.Dom;
import org.antinode.web.controls.Choice;
import org.antinode.web.controls.TabStrip;
import org.antinode.web.keeping.FilesDialog;
import org.antinode.web.sharing.ShareDialog;
import org.antinode.web.state.Shelf;
import org.antinode.web.state.Tab;
import org.antinode.web.state.UnitSystem;
import org.antinode.web.state.Workspace;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** The tabs and tools across the top. */
final class TopBar {
    private static final List<Tab> TABS = List.of(Tab.values());

    private final Workspace workspace;
    private final TabStrip tabs;
    private final Choice units;
    private final HTMLElement undo;
    private final HTMLElement redo;

    TopBar(Workspace workspace, Shelf shelf, HTMLElement bar) {
        this.workspace = workspace;
        List<String> labels = new ArrayList<>();
        for (Tab tab : TABS) {
            labels.add(tab.label());
        }
        tabs = new TabStrip("Calculators", labels, index -> workspace.select(TABS.get(index)));
        units = new Choice("Units", word -> workspace.chooseUnits(UnitSystem.of(word)));
        for (UnitSystem system : UnitSystem.values()) {
            units.option(system.word(), system.label());
        }
        undo = iconButton("Undo", "M8 4L4 8L8 12M4 8H12A4.2 4.2 0 0 1 12 16.4H9", workspace::undo);
        redo = iconButton("Redo", "M12 4L16 8L12 12M16 8H8A4.2 4.2 0 0 0 8 16.4H11", workspace::redo);
        HTMLElement examples =
                Dom.button("", "Examples", () -> ExamplesMenu.open(workspace)).withAttr("aria-haspopup", "dialog");
        HTMLElement files =
                iconButton("Files", "M2.5 15.5V4.5H7.5L9.5 7H17.5V15.5Z", () -> FilesDialog.open(workspace, shelf));
        HTMLElement share = iconButton(
                "Share", "M10 12.5V3M6.5 6.5L10 3L13.5 6.5M4 10.5V16.5H16V10.5", () -> ShareDialog.open(workspace));
        Dom.add(files, Dom.text("span", "word", "Files"));
        Dom.add(share, Dom.text("span", "word", "Share"));
        Dom.add(bar, tabs.element(), Dom.el("div", "tools", examples, units.element(), undo, redo, files, share));
        Dom.onKey(HTMLDocument.current(), this::shortcut);
    }

    void refresh() {
        tabs.show(TABS.indexOf(workspace.tab()));
        units.show(workspace.view().units().word());
        Dom.setDisabled(undo, !workspace.canUndo());
        Dom.setDisabled(redo, !workspace.canRedo());
    }

    private static HTMLElement iconButton(String name, String outline, Runnable action) {
        HTMLElement button =
                Dom.button("icon", "", action).withAttr("aria-label", name).withAttr("title", name);
        return Dom.add(button, Dom.icon("", 20, 20, outline));
    }

    private void shortcut(KeyboardEvent key) {
        if (!(key.isCtrlKey() || key.isMetaKey()) || key.isAltKey()) {
            return;
        }
        String letter = Words.lower(key.getKey());
        if (letter.equals("z") || letter.equals("y")) {
            key.preventDefault();
            if (letter.equals("z") && !key.isShiftKey()) {
                workspace.undo();
            } else {
                workspace.redo();
            }
        }
    }
}
