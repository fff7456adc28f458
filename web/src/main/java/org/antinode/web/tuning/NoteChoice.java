package org.antinode.web.tuning;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.tuning.Note;
import org.antinode.web.controls.Choice;
import org.antinode.web.controls.Form;
import org.antinode.web.state.Workspace;

/** A list of the notes from C0 to C8, bound to a note in the document. */
final class NoteChoice {
    /** The option for a pitch given in Hz. */
    static final String BY_FREQUENCY = "#frequency";

    private NoteChoice() {}

    static Choice of(Form form, Workspace workspace, String path, String name, Consumer<String> onChoose) {
        Choice choice = new Choice(name, onChoose);
        Set<String> listed = new HashSet<>();
        Consumer<Note> list = note -> {
            if (listed.add(note.name())) {
                choice.option(note.name(), note.label());
            }
        };
        for (int key = Note.parse("C0").semitones(); key <= Note.parse("C8").semitones(); key++) {
            list.accept(Note.ofKey(key));
            list.accept(Note.ofKey(key).asFlat());
        }
        form.watch(() -> {
            Json value = workspace.get(path);
            try {
                Note note = Note.parse(value instanceof Json.Text text ? text.value() : "");
                list.accept(note);
                choice.show(note.name());
            } catch (InputError noNote) {
                choice.show(value == null ? BY_FREQUENCY : "");
            }
        });
        return choice;
    }
}
