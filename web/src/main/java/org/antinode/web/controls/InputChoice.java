package org.antinode.web.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.antinode.format.NumericInput;
import org.antinode.format.NumericInputs;
import org.antinode.input.InputError;
import org.antinode.json.JsonObject;
import org.antinode.web.state.InputNames;
import org.antinode.web.state.Variation;
import org.antinode.web.state.Workspace;
import org.teavm.jso.dom.html.HTMLElement;

/** A list of the numbers of a member that can be varied. */
public final class InputChoice {
    /** Of segments, and of attachments. A link can name an input beyond them. */
    private static final int MOST_PARTS = 20;

    private final Workspace workspace;
    private final Choice choice;
    private final String none;
    private List<NumericInput> inputs = List.of();
    private JsonObject model = JsonObject.EMPTY;
    private String listed = "";
    private String shown = "";

    /**
     * Makes an empty list.
     *
     * @param none the label of a first option that chooses no input; empty if there is none such
     * @param onChoose told the input's path
     */
    public InputChoice(Workspace workspace, String name, String none, Consumer<String> onChoose) {
        this.workspace = workspace;
        this.none = none;
        choice = new Choice(name, onChoose);
    }

    public HTMLElement element() {
        return choice.element();
    }

    /** Lists a model's inputs, and shows and returns the one at a path, if it has that. */
    public Optional<Variation> show(JsonObject shownModel, String path) {
        if (!shownModel.equals(model) || !path.equals(shown)) {
            model = shownModel;
            shown = path;
            list(new NumericInputs(model), path);
        }
        Optional<Variation> found = find(path);
        choice.show(found.isPresent() ? path : "");
        return found;
    }

    /** The input that is most often varied: the first length. */
    public Variation first() {
        return find("segments[0].length").orElseThrow();
    }

    /** One of those listed. */
    public Optional<Variation> find(String path) {
        for (NumericInput input : inputs) {
            if (input.path().equals(path)) {
                return Optional.of(new Variation(workspace, model, input));
            }
        }
        return Optional.empty();
    }

    private void list(NumericInputs all, String path) {
        inputs = all.list(MOST_PARTS);
        try {
            if (!path.isEmpty() && find(path).isEmpty()) {
                inputs.add(all.named(path));
            }
        } catch (InputError gone) {
            shown = ""; // its part has been removed
        }
        List<String> names = new ArrayList<>();
        inputs.forEach(input -> names.add(InputNames.of(input, model)));
        // Rebuilding would close the list under the user's finger.
        if (!listed.equals(String.join("\n", names))) {
            listed = String.join("\n", names);
            choice.clear();
            if (!none.isEmpty()) {
                choice.option("", none);
            }
            for (int i = 0; i < inputs.size(); i++) {
                choice.option(inputs.get(i).path(), names.get(i));
            }
        }
    }
}
