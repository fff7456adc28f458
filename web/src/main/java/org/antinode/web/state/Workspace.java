package org.antinode.web.state;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.antinode.format.Vocabulary;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.json.JsonPath;
import org.antinode.model.Member;
import org.antinode.model.Theory;
import org.antinode.units.Dimension;
import org.jspecify.annotations.Nullable;

/** The open documents, one to a tab. Every control changes a document through here, and every view hears of it. */
public final class Workspace {
    private final Map<Tab, UndoHistory> histories = new HashMap<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private Tab tab = Tab.BEAM;
    private boolean dragging;
    private UnitSystem chosenUnits = UnitSystem.SI;

    public Workspace() {
        for (Tab each : Tab.values()) {
            histories.put(each, new UndoHistory(each.firstDocument()));
        }
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public Tab tab() {
        return tab;
    }

    public void select(Tab next) {
        tab = next;
        changed();
    }

    public JsonObject document() {
        return history().present();
    }

    public JsonObject document(Tab of) {
        return history(of).present();
    }

    /** The value at a path in the current document. */
    public @Nullable Json get(String path) {
        return JsonPath.get(document(), path);
    }

    public View view() {
        return new View(document().object("view"));
    }

    /** The theory that the document names. */
    public Theory theory() {
        return Vocabulary.THEORIES.find(document().text("theory", "")).orElse(Theory.EULER_BERNOULLI);
    }

    /** The unit for places along a member: that of its first length, as the panel shows it, unless that makes long numbers. */
    public ShownUnit lengthUnit(Member member) {
        ShownUnit written = view().units().unitFor(Dimension.LENGTH, get("segments[0].length"), member.length());
        double count = member.length() / written.size();
        return count >= 0.1 && count < 1e5 ? written : view().units().unitFor(Dimension.LENGTH, member.length());
    }

    /** Puts back a document from before a reload, in its own tab. It is not a step to undo. */
    public void restore(JsonObject document) {
        history(Tab.of(document)).amend(document);
    }

    /** Shows a document in its own tab, where Undo brings back the one it replaced. */
    public void open(JsonObject document) {
        tab = Tab.of(document);
        boolean hasUnits = JsonPath.get(document, "view.units") != null || chosenUnits == UnitSystem.SI;
        edit(hasUnits ? document : withUnits(document, chosenUnits));
    }

    /** Shows a document in its own tab, with nothing before it to undo to. */
    public void startFrom(JsonObject document) {
        tab = Tab.of(document);
        histories.put(tab, new UndoHistory(document));
        changed();
    }

    /** Replaces the document, as one step. */
    public void edit(JsonObject next) {
        history().edit(next, "");
        changed();
    }

    /** Sets or, with null, removes a value, as one step. */
    public void set(String path, @Nullable Json value) {
        edit(JsonPath.with(document(), path, value));
    }

    /** Sets a value as part of typing or dragging, all of which is one step until {@link #endGesture()}. */
    public void adjust(String path, @Nullable Json value) {
        history().edit(JsonPath.with(document(), path, value), path);
        changed();
    }

    /** The same for a drag, during which a view may show less so as to keep up. */
    public void drag(String path, Json value) {
        if (!value.equals(get(path))) {
            dragging = true;
            adjust(path, value);
        }
    }

    public boolean isDragging() {
        return dragging;
    }

    public void endGesture() {
        history().endGesture();
        if (dragging) {
            dragging = false;
            changed();
        }
    }

    /** Changes how the document is shown. That is no step to undo. */
    public void show(View view) {
        history().amend(document().with("view", view.json()));
        changed();
    }

    /** Fills in whatever the cases of the response tabs lack. It is called while drawing, so nobody is told. */
    public void complete(Solution solution) {
        fillIn(Cases.PATH, Cases.completed(view(), solution));
    }

    /** Sets a usual value in the view, in the same way. */
    public void fillIn(String path, Json value) {
        history().amend(JsonPath.with(document(), path, value));
    }

    /** Shows every tab in these units. */
    public void chooseUnits(UnitSystem units) {
        chosenUnits = units;
        for (UndoHistory history : histories.values()) {
            history.amend(withUnits(history.present(), units));
        }
        changed();
    }

    public boolean canUndo() {
        return history().canUndo();
    }

    public boolean canRedo() {
        return history().canRedo();
    }

    public void undo() {
        travel(UndoHistory::undo);
    }

    public void redo() {
        travel(UndoHistory::redo);
    }

    /** The way of showing stays as it is, unless the step opened another document. Loads and starts are edits. */
    private void travel(Consumer<UndoHistory> move) {
        JsonObject before = document();
        move.accept(history());
        if (document().text("title", "").equals(before.text("title", ""))) {
            history()
                    .amend(document()
                            .with(
                                    "view",
                                    before.object("view")
                                            .with(
                                                    Cases.KEY,
                                                    document().object("view").get(Cases.KEY))));
        }
        changed();
    }

    private static JsonObject withUnits(JsonObject document, UnitSystem units) {
        return JsonPath.with(document, "view.units", new Json.Text(units.word()));
    }

    private UndoHistory history() {
        return history(tab);
    }

    private UndoHistory history(Tab of) {
        return requireNonNull(histories.get(of));
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }
}
