package org.antinode.web.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.tuning.StringSet;
import org.antinode.tuning.TunedString;
import org.antinode.units.Decimal;
import org.antinode.units.Dimension;
import org.antinode.web.browser.Dom;
import org.antinode.web.controls.Choice;
import org.antinode.web.controls.DataTable;
import org.antinode.web.controls.Export;
import org.antinode.web.controls.Form;
import org.antinode.web.controls.Pager;
import org.antinode.web.controls.TextBox;
import org.antinode.web.state.ShownUnit;
import org.antinode.web.state.StringMake;
import org.antinode.web.state.Unknown;
import org.antinode.web.state.Workspace;
import org.teavm.jso.dom.html.HTMLElement;

/** The table of strings. What is given is a field; the unknown is in bold. */
final class StringsTable {
    private final TuningState state;
    private final Workspace workspace;
    private final Form form;

    StringsTable(TuningState state) {
        this.state = state;
        workspace = state.workspace;
        form = new Form(workspace, "strings");
    }

    HTMLElement element() {
        return form.element();
    }

    /** Returns whether the document's fault stands beside a field. */
    boolean refresh() {
        StringBuilder layout =
                new StringBuilder().append(state.strings().size()).append('|').append(state.firstShown());
        for (int i = state.firstShown(); i < state.endShown(); i++) {
            layout.append(state.layout(i));
        }
        return form.refresh(layout.append(hasLengths()).toString(), this::build, state.error());
    }

    private boolean hasLengths() {
        boolean any = workspace.get("length") == null;
        for (JsonObject string : state.strings()) {
            any |= string.get("length") != null;
        }
        return any;
    }

    private void build() {
        DataTable table = new DataTable("Strings");
        List<String> headings =
                new ArrayList<>(List.of("Note", "f (Hz)", "String", "Tension (N)", "kgf", "lbf", "Stress", "Remove"));
        if (hasLengths()) {
            headings.add(3, "Length");
        }
        table.reset(headings);
        for (int i = state.firstShown(); i < state.endShown(); i++) {
            addRow(table, i);
        }
        HTMLElement total = Dom.el("span", "muted result");
        form.watch(() -> {
            StringSet set = state.solved();
            Dom.setText(
                    total,
                    set == null
                            ? ""
                            : "Total tension " + figures(set.totalTension()) + " N · "
                                    + figures(set.totalTension() / StringFigures.KGF) + " kgf · "
                                    + figures(set.totalTension() / StringFigures.LBF) + " lbf");
        });
        HTMLElement add = state.guarded(
                form,
                Dom.button(
                        "link edit-strings",
                        "Add string",
                        () -> state.edit(edits -> {
                            int index = state.strings().size();
                            workspace.set("strings[" + index + "]", edits.nextString());
                            state.select(index);
                        })));
        Export export = new Export(
                "strings.csv",
                (then, tell) -> TuningResults.figures(state)
                        .ifPresent(all -> then.accept(all.strings().toTable())));
        Dom.add(
                form.element(),
                table.element(),
                Pager.controls(
                        "strings",
                        state.firstShown(),
                        state.endShown(),
                        state.strings().size(),
                        TuningState.PAGE,
                        state::select),
                Dom.el("footer", "", total, Dom.el("div", "", add, export.element())));
    }

    private void addRow(DataTable table, int index) {
        String path = "strings[" + index + "]";
        String name = "String " + (index + 1);
        JsonObject string = state.strings().get(index);
        Unknown unknown = state.unknown(index);
        HTMLElement row = table.addRow();
        if (unknown == Unknown.PITCH) {
            Dom.add(
                    row,
                    result(
                            index,
                            true,
                            found -> found.note().label() + " " + StringFigures.signed(found.cents()) + " ¢"));
        } else {
            Choice notes =
                    NoteChoice.of(form, workspace, path + ".note", name + " note", word -> choosePitch(index, word));
            Dom.add(
                    row,
                    Dom.el("td", "", notes.option(NoteChoice.BY_FREQUENCY, "Hz").element()));
        }
        Dom.add(
                row,
                string.get("frequency") != null
                        ? field(path + ".frequency", name + " frequency", Dimension.FREQUENCY)
                        : result(index, unknown == Unknown.PITCH, found -> figures(found.frequency()))
                                .withAttr("data-unit", "Hz"));
        Dom.add(row, gauge(index, path, name));
        if (hasLengths()) {
            Dom.add(
                    row,
                    string.get("length") != null
                            ? field(path + ".length", name + " length", Dimension.LENGTH)
                            : result(
                                    index,
                                    unknown == Unknown.LENGTH,
                                    found -> withUnit(Dimension.LENGTH, found.length())));
        }
        Dom.add(
                row,
                unknown == Unknown.TENSION
                        ? tensionBar(index).withAttr("data-unit", "N")
                        : field(path + ".tension", name + " tension", Dimension.FORCE),
                result(index, false, found -> figures(found.tension() / StringFigures.KGF))
                        .withAttr("data-unit", "kgf"),
                result(index, false, found -> figures(found.tension() / StringFigures.LBF))
                        .withAttr("data-unit", "lbf"),
                result(
                        index,
                        false,
                        found -> found.stress().isPresent()
                                ? stress(found.stress().getAsDouble())
                                : "add core"));
        HTMLElement remove = form.remover(path, name);
        Dom.setDisabled(remove, state.strings().size() == 1);
        Dom.add(row, Dom.el("td", "", remove));
        form.watch(() -> Dom.setClass(row, "selected", state.selected() == index));
        Dom.on(row, "focusin", () -> state.select(index));
        Dom.on(row, "click", () -> state.select(Math.min(index, state.strings().size() - 1)));
    }

    private HTMLElement gauge(int index, String path, String name) {
        StringMake make = StringMake.of(state.strings().get(index));
        HTMLElement cell;
        if (state.unknown(index) == Unknown.GAUGE) {
            cell = result(
                    index,
                    true,
                    found -> make == StringMake.PLAIN && found.diameter().isPresent()
                            ? withUnit(Dimension.LENGTH, found.diameter().getAsDouble())
                            : withUnit(Dimension.MASS_PER_LENGTH, found.massPerLength()));
        } else {
            cell = switch (make) {
                case PLAIN -> field(path + ".diameter", name + " diameter", Dimension.LENGTH);
                case WOUND -> field(path + ".massPerLength", name + " mass per length", Dimension.MASS_PER_LENGTH);
                case RATED -> field(path + ".rated.tension", name + " rated tension", Dimension.FORCE);
            };
        }
        HTMLElement kind = Dom.el("span", "make");
        form.watch(() -> {
            JsonObject string = state.strings().get(index);
            boolean solid = make == StringMake.PLAIN || (string.get("diameter") != null && string.get("core") == null);
            Dom.setText(kind, make == StringMake.RATED ? "rated" : solid ? string.text("material", "plain") : "wound");
        });
        cell.insertBefore(kind, cell.getFirstChild().getNextSibling());
        return cell;
    }

    private HTMLElement tensionBar(int index) {
        HTMLElement bar = Dom.el("span", "bar");
        HTMLElement cell = result(index, true, found -> figures(found.tension()));
        form.watch(() -> {
            double most = Double.MIN_NORMAL;
            for (int i = state.firstShown(); i < state.endShown(); i++) {
                most = Math.max(most, state.string(i).map(TunedString::tension).orElse(0.0));
            }
            Dom.setStyle(
                    bar,
                    "--share",
                    state.string(index).map(TunedString::tension).orElse(0.0) / most,
                    "");
        });
        cell.insertBefore(bar, cell.getFirstChild());
        return cell;
    }

    private HTMLElement field(String path, String name, Dimension dimension) {
        TextBox box = form.quantity(path, name, dimension).box();
        return Dom.el("td", "", box.element(), box.message());
    }

    private HTMLElement result(int index, boolean unknown, Function<TunedString, String> text) {
        HTMLElement value = Dom.el(unknown ? "strong" : "span", "result value");
        form.watch(() -> Dom.setText(value, state.string(index).map(text).orElse("–")));
        return Dom.el("td", "", value);
    }

    private void choosePitch(int index, String word) {
        boolean byHz = word.equals(NoteChoice.BY_FREQUENCY);
        Json hz = new Json.Num(state.string(index).map(TunedString::frequency).orElse(440.0));
        workspace.set(
                "strings[" + index + "]",
                state.strings()
                        .get(index)
                        .with("note", byHz ? null : new Json.Text(word))
                        .with("frequency", byHz ? hz : null));
    }

    private String figures(double value) {
        return Decimal.significant(value, workspace.view().digits());
    }

    private String stress(double pascals) {
        ShownUnit unit = workspace.view().units().unitFor(Dimension.STRESS, 1e9);
        return unit.attach(figures(pascals / unit.size()));
    }

    private String withUnit(Dimension dimension, double value) {
        return workspace
                .view()
                .units()
                .significant(dimension, value, workspace.view().digits());
    }
}
