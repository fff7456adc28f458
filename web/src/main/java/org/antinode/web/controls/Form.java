package org.antinode.web.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.antinode.input.InputError;
import org.antinode.input.Words;
import org.antinode.json.Json;
import org.antinode.units.Dimension;
import org.antinode.web.browser.Dom;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** Rows of controls bound to the document. They are rebuilt only when their layout changes, so typing is never cut off. */
public final class Form {
    private final Workspace workspace;
    private final HTMLElement element;
    private final List<Binding> bindings = new ArrayList<>();
    private String layout = "";

    public Form(Workspace workspace, String classes) {
        this.workspace = workspace;
        element = Dom.el("div", classes).withAttr("tabindex", "-1");
    }

    public HTMLElement element() {
        return element;
    }

    /**
     * Brings the controls up to date.
     *
     * @param newLayout any text that differs whenever other controls are needed
     * @param build adds the controls
     * @return whether a control is showing {@code error}
     */
    public boolean refresh(String newLayout, Runnable build, @Nullable InputError error) {
        if (!newLayout.equals(layout)) {
            layout = newLayout;
            String focused = Dom.focusedName(element);
            Dom.fill(element);
            bindings.clear();
            build.run();
            if (!focused.isEmpty()) {
                Dom.focusNamed(element, focused);
            }
        }
        boolean shown = false;
        for (Binding binding : bindings) {
            shown |= binding.refresh(error);
        }
        return shown;
    }

    public <T extends Binding> T bind(T binding) {
        bindings.add(binding);
        return binding;
    }

    /** Runs {@code update} on every refresh. */
    public void watch(Runnable update) {
        bindings.add(error -> {
            update.run();
            return false;
        });
    }

    /** A bound field, not yet placed. */
    public QuantityField quantity(String path, String name, Dimension dimension) {
        return bind(new QuantityField(workspace, path, name, dimension));
    }

    /** A row with a field for free text, such as a formula. Leaving it empty removes the value. */
    public HTMLElement textRow(String label, String path, String placeholder) {
        TextBox box = new TextBox(
                        label,
                        text -> workspace.adjust(path, text.isEmpty() ? null : new Json.Text(text)),
                        workspace::endGesture)
                .withPlaceholder(placeholder);
        bind(error -> {
            Json value = workspace.get(path);
            if (!box.isSending()) {
                box.show(value == null ? "" : value instanceof Json.Text text ? text.value() : value.toString());
            }
            box.showError(error != null && error.path().equals(path) ? error.reason() : "");
            return error != null && error.path().equals(path);
        });
        return Dom.el("div", "row", box.label(label), Dom.el("div", "controls", box.element()), box.message());
    }

    /** A row of a label and fields side by side, with their messages beneath. */
    public static HTMLElement row(String label, QuantityField... fields) {
        HTMLElement boxes = Dom.el("div", "controls");
        HTMLElement row = Dom.el("div", "row", fields[0].box().label(label), boxes);
        for (QuantityField field : fields) {
            Dom.add(boxes, field.box().element());
            Dom.add(row, field.box().message());
        }
        return row;
    }

    /** A row of a label and a list, with the faults of the value at {@code path} beneath. */
    public HTMLElement row(String label, String path, Choice choice, Supplier<String> value) {
        watch(() -> choice.show(value.get()));
        return row(label, path, choice.element());
    }

    /** A row of a label and any control, with the faults of the value at {@code path} beneath. */
    public HTMLElement row(String label, String path, HTMLElement control) {
        HTMLElement message = Dom.el("p", "error").withAttr("aria-live", "polite");
        bind(error -> {
            String reason = error != null && !path.isEmpty() && error.path().equals(path) ? error.reason() : "";
            Dom.setText(message, reason);
            return !reason.isEmpty();
        });
        return Dom.el("div", "row", Dom.text("span", "", label), Dom.el("div", "controls", control), message);
    }

    /** A button that removes the part at {@code path}. */
    public HTMLElement remover(String path, String name) {
        return Dom.button("remove", "✕", () -> workspace.set(path, null))
                .withAttr("aria-label", "Remove " + Words.lower(name));
    }
}
