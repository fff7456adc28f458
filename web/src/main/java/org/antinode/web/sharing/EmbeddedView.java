package org.antinode.web.sharing;

import java.util.ArrayList;
import java.util.List;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.json.JsonPath;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Engine;
import org.antinode.web.browser.Host;
import org.antinode.web.browser.ParentFrame;
import org.antinode.web.browser.Snapshots;
import org.antinode.web.state.Embedding;
import org.antinode.web.state.Link;
import org.antinode.web.state.Tab;
import org.antinode.web.state.Workspace;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** The compact view in a course page: one tab of results, and only the inputs that the lecturer allows. */
public final class EmbeddedView {
    private final Workspace workspace;
    private final Embedding embedding = Embedding.of(Host.parameter("tab"), Host.parameter("edit"));
    private final HTMLElement root = HTMLDocument.current().getDocumentElement();
    private final HTMLElement whole =
            Dom.text("a", "", "Open in Antinode").withAttr("target", "_blank").withAttr("rel", "noopener");
    private final HTMLElement reset = Dom.button("link", "Reset", this::reset);
    private JsonObject given;

    /** Takes the workspace with the link's document already open. */
    public EmbeddedView(Workspace workspace, Engine engine) {
        this.workspace = workspace;
        given = workspace.document();
        Dom.setClass(root, "embed", true);
        embedding.editable().forEach(word -> Dom.setClass(root, "may-" + word, true));
        whole.setHidden(ParentFrame.isSandbox());
        reset.setHidden(embedding.editable().isEmpty());
        Dom.add(Dom.byId("main"), Dom.el("footer", "embed-footer", reset, whole));
        reset();
        new Messenger(workspace, engine, this::open).start();
        // The host has changed the frame's link, which has been opened by now.
        Dom.on(Window.current(), "hashchange", () -> open(workspace.document()));
    }

    public static boolean isAskedFor() {
        return List.of("1", "true").contains(Host.parameter("embed"));
    }

    /** Runs after the screen has been drawn. */
    public void refresh() {
        whole.setAttribute("href", Host.pageAddress() + "#" + Link.of(workspace.document()));
        List<String> inPanel =
                new ArrayList<>(workspace.tab() == Tab.TUNING ? Embedding.TUNING_INPUTS : Embedding.MEMBER_INPUTS);
        inPanel.removeIf(word -> word.equals("case") || !embedding.editable().contains(word));
        Dom.setClass(root, "with-panel", !inPanel.isEmpty());
        if (workspace.tab() == Tab.TUNING && inPanel.isEmpty()) {
            Snapshots.eachShown(
                    ".results tbody :is(input, select, .remove)", (control, name) -> Dom.setDisabled(control, true));
        }
    }

    private void open(JsonObject document) {
        given = document;
        reset();
    }

    private void reset() {
        workspace.startFrom(JsonPath.with(given, "view.results", new Json.Text(embedding.tab())));
    }
}
