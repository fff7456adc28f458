package org.antinode.web.tuning;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.antinode.format.TuningReader;
import org.antinode.input.InputError;
import org.antinode.json.JsonObject;
import org.antinode.tuning.StringSet;
import org.antinode.tuning.TunedString;
import org.antinode.web.browser.Dom;
import org.antinode.web.controls.Form;
import org.antinode.web.state.StringMake;
import org.antinode.web.state.TuningEdits;
import org.antinode.web.state.Unknown;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The tuning document with its solution. */
final class TuningState {
    /** Strings in one page of the table, and in the drawing. */
    static final int PAGE = 12;

    final Workspace workspace;

    private @Nullable StringSet solved;
    private @Nullable InputError error;

    TuningState(Workspace workspace) {
        this.workspace = workspace;
    }

    void update() {
        try {
            solved = TuningReader.read(workspace.document());
            error = null;
        } catch (InputError fault) {
            error = fault;
        }
    }

    /** The last good solution, which is of an earlier document while there is an error. */
    @Nullable
    StringSet solved() {
        return solved;
    }

    @Nullable
    InputError error() {
        return error;
    }

    List<JsonObject> strings() {
        return workspace.document().objects("strings");
    }

    /** The last good solution of a string, if there is one. */
    Optional<TunedString> string(int index) {
        StringSet set = solved;
        return set != null && index < set.strings().size()
                ? Optional.of(set.strings().get(index))
                : Optional.empty();
    }

    int selected() {
        return Math.max(
                0, Math.min(strings().size(), (int) workspace.view().json().number("string", 1)) - 1);
    }

    void select(int index) {
        if (index != selected()) {
            workspace.show(workspace.view().with("string", index + 1));
        }
    }

    int firstShown() {
        return selected() / PAGE * PAGE;
    }

    int endShown() {
        return Math.min(strings().size(), firstShown() + PAGE);
    }

    Unknown unknown(int index) {
        return Unknown.of(workspace.document(), strings().get(index));
    }

    /** Runs an edit that needs the solution. The controls for such edits are disabled while there is an error. */
    void edit(Consumer<TuningEdits> edit) {
        if (error == null && solved != null) {
            edit.accept(new TuningEdits(workspace.document(), solved));
        }
    }

    /** A control for such an edit. */
    HTMLElement guarded(Form form, HTMLElement control) {
        form.watch(() -> Dom.setDisabled(control, error != null));
        return control;
    }

    /** Differs whenever a string needs other controls. */
    String layout(int index) {
        StringBuilder layout = new StringBuilder("|");
        JsonObject string = strings().get(index);
        for (String key : List.of("note", "frequency", "length", "rated")) {
            layout.append(string.get(key) != null);
        }
        return layout.append(unknown(index).name())
                .append(StringMake.of(string).name())
                .toString();
    }
}
