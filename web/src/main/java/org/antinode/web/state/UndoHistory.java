package org.antinode.web.state;

import java.util.ArrayDeque;
import java.util.Deque;
import org.antinode.json.JsonObject;

/** One tab's document, with the steps to undo and redo. */
final class UndoHistory {
    private static final int MOST_STEPS = 200;

    private final Deque<JsonObject> past = new ArrayDeque<>();
    private final Deque<JsonObject> future = new ArrayDeque<>();
    private JsonObject present;
    private String gesture = "";

    UndoHistory(JsonObject first) {
        present = first;
    }

    JsonObject present() {
        return present;
    }

    /** Changes the document. Changes in a row under one name, unless it is empty, make one step. */
    void edit(JsonObject next, String name) {
        if (next.equals(present)) {
            return;
        }
        if (name.isEmpty() || !name.equals(gesture)) {
            past.push(present);
        }
        if (past.size() > MOST_STEPS) {
            past.removeLast();
        }
        future.clear();
        present = next;
        gesture = name;
    }

    /** Changes the document without making a step. */
    void amend(JsonObject next) {
        present = next;
    }

    void endGesture() {
        gesture = "";
    }

    boolean canUndo() {
        return !past.isEmpty();
    }

    boolean canRedo() {
        return !future.isEmpty();
    }

    void undo() {
        move(past, future);
    }

    void redo() {
        move(future, past);
    }

    private void move(Deque<JsonObject> from, Deque<JsonObject> to) {
        if (!from.isEmpty()) {
            to.push(present);
            present = from.pop();
            endGesture();
        }
    }
}
