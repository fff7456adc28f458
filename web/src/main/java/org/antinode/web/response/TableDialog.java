package org.antinode.web.response;

import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;
import org.antinode.units.Decimal;
import org.antinode.units.Dimension;
import org.antinode.web.browser.Dialog;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Engine;
import org.antinode.web.browser.UserFiles;
import org.antinode.web.state.Lenient;
import org.antinode.web.state.Sketch;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLTextAreaElement;

/** Takes a load's history as two columns, pasted or from a file. */
final class TableDialog implements Engine.Listener {
    private static final int MOST_ROWS_SHOWN = 200;

    private final Workspace workspace;
    private final String path;
    private final Engine.Lane lane;
    private final HTMLElement message = Dom.el("p", "error").withAttr("aria-live", "polite");
    private final Dialog dialog;

    private TableDialog(Workspace workspace, Engine engine, String path) {
        this.workspace = workspace;
        this.path = path;
        lane = engine.newLane();
        HTMLTextAreaElement area = (HTMLTextAreaElement) Dom.text("textarea", "", present())
                .withAttr("aria-label", "Time and value")
                .withAttr("placeholder", "0, 0\n0.01, 1\n0.02, 0")
                .withAttr("spellcheck", "false");
        UserFiles.Receiver reader = (name, bytes) -> lane.call("readTable", bytes, Json.Literal.NULL, this);
        HTMLElement file = UserFiles.chooser("Open a file", ".csv,.tsv,.txt,.dat,text/*", reader);
        HTMLElement use = Dom.button("", "Use this table", () -> read(new Json.Text(area.getValue())));
        dialog = Dialog.open(
                "Load history",
                Dom.el(
                        "div",
                        "table-entry",
                        Dom.text(
                                "p",
                                "muted",
                                "Two columns: the time in s, and what multiplies the amplitude. The load is linear between rows, and then keeps its last value."),
                        area,
                        message,
                        Dom.el("footer", "", file, use)));
        UserFiles.onDrop(dialog.element(), reader);
    }

    static TableDialog open(Workspace workspace, Engine engine, String path) {
        return new TableDialog(workspace, engine, path);
    }

    static int rows(@Nullable Json column) {
        return column instanceof Json.Numbers numbers
                ? numbers.values().length
                : column instanceof JsonArray array ? array.items().size() : 0;
    }

    /** One value of a column, in SI; zero if it cannot be read. */
    static double value(@Nullable Json column, int row, Dimension dimension) {
        if (column instanceof Json.Numbers numbers) {
            return numbers.values()[row];
        }
        Json item = column instanceof JsonArray array ? array.items().get(row) : null;
        return item instanceof Json.Num number ? number.value() : Lenient.quantity(item, dimension, 0);
    }

    /** A short table as text, to edit. */
    private String present() {
        Json time = workspace.get(path + ".time");
        Json value = workspace.get(path + ".value");
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < rows(time) && rows(time) == rows(value) && rows(time) <= MOST_ROWS_SHOWN; row++) {
            text.append(Decimal.compact(value(time, row, Dimension.TIME), 15))
                    .append(", ")
                    .append(Decimal.compact(value(value, row, Dimension.NUMBER), 15))
                    .append('\n');
        }
        return text.toString();
    }

    private void read(Json source) {
        Dom.setText(message, "");
        lane.call("readTable", source, Json.Literal.NULL, this);
    }

    @Override
    public void progress(double share) {
        // Reading reports none.
    }

    @Override
    public void done(JsonObject table) {
        lane.close();
        dialog.close();
        workspace.set(
                path,
                Sketch.object("type", "table").with("time", table.get("time")).with("value", table.get("value")));
    }

    @Override
    public void failed(InputError error) {
        lane.close();
        Dom.setText(message, error.reason());
    }
}
