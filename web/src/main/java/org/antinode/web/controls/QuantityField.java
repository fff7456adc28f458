package org.antinode.web.controls;

import java.util.Objects;
import org.antinode.format.Values;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.units.Dimension;
import org.antinode.units.Quantity;
import org.antinode.web.state.ShownUnit;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;

/** A field for a quantity in the document. It shows one unit and accepts any; what is typed is stored as typed. */
public class QuantityField implements Binding {
    private static final int OWN_FIGURES = 13;
    private static final int CONVERTED_FIGURES = 6;

    private final Workspace workspace;
    private final String path;
    private final Dimension dimension;
    private final TextBox box;
    private ShownUnit unit;
    private boolean optional;
    private @Nullable Json shown;
    private @Nullable InputError lastError;

    /** A field with this accessible name for the value at {@code path}. */
    public QuantityField(Workspace workspace, String path, String name, Dimension dimension) {
        this.workspace = workspace;
        this.path = path;
        this.dimension = dimension;
        unit = workspace.view().units().unitFor(dimension, 0);
        box = new TextBox(name, this::type, this::leave);
    }

    /** Lets the field be empty, which removes its key. The placeholder says what holds then. */
    public QuantityField optional(String placeholder) {
        optional = true;
        box.withPlaceholder(placeholder);
        return this;
    }

    public TextBox box() {
        return box;
    }

    @Override
    public boolean refresh(@Nullable InputError error) {
        lastError = error;
        Json value = workspace.get(path);
        double number = 0;
        String fault = "";
        try {
            number = value == null ? 0 : read(value);
        } catch (InputError unreadable) {
            fault = unreadable.reason();
        }
        if (!box.isSending() && !(box.isTyping() && Objects.equals(value, shown))) {
            // A value that is being replaced keeps its unit, so that the next number typed means what the last did.
            if (value != null && fault.isEmpty()) {
                unit = workspace.view().units().unitFor(dimension, value, number);
            } else if (!workspace.view().units().has(dimension, unit)) {
                unit = workspace.view().units().unitFor(dimension, 0);
            }
            box.show(value == null ? "" : fault.isEmpty() ? describe(value, number) : asTyped(value));
        }
        shown = value;
        box.showUnit(box.text().isBlank() || Quantity.isBareNumber(box.text()) ? unit.symbol() : "");
        boolean mine = error != null && error.path().equals(path);
        box.showError(fault.isEmpty() && error != null && mine ? explain(error) : fault);
        return mine;
    }

    /** The value in SI. */
    protected double read(Json value) {
        return Values.quantity(value, dimension);
    }

    /** What the field shows for a readable value. */
    protected String describe(Json value, double number) {
        return unit.number(number, unit.ends(value) ? OWN_FIGURES : CONVERTED_FIGURES);
    }

    /** What the field says about a fault of its value. */
    protected String explain(InputError error) {
        return error.reason();
    }

    private static String asTyped(Json value) {
        return value instanceof Json.Text text ? text.value() : value.toString();
    }

    private void type(String text) {
        String stored = Quantity.isBareNumber(text) ? unit.attach(text.trim()) : text;
        workspace.adjust(path, optional && text.isBlank() ? null : new Json.Text(stored));
    }

    private void leave() {
        workspace.endGesture();
        refresh(lastError);
    }
}
