package org.antinode.web.controls;

import org.antinode.format.Values;
import org.antinode.input.InputError;
import org.antinode.input.Words;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.units.Dimension;
import org.antinode.web.state.Lenient;
import org.antinode.web.state.Workspace;

/** A field for a place on the member: a distance, an end by name or a percentage. */
public final class PositionField extends QuantityField {
    private final Workspace workspace;

    /** A field with this accessible name for the value at {@code path}. */
    public PositionField(Workspace workspace, String path, String name) {
        super(workspace, path, name, Dimension.LENGTH);
        this.workspace = workspace;
    }

    @Override
    protected double read(Json value) {
        return Values.position(value, length());
    }

    @Override
    protected String describe(Json value, double number) {
        String word = value instanceof Json.Text text ? Words.fold(text.value()) : "";
        if (word.startsWith("left") || word.startsWith("right")) {
            return word.startsWith("left") ? "Left end" : "Right end";
        }
        return word.endsWith("%") ? word : super.describe(value, number);
    }

    /** A readable position has one possible fault. The engine would state the length in metres. */
    @Override
    protected String explain(InputError error) {
        return "Give a position on the " + workspace.tab().word() + ", from 0 to "
                + workspace.view().units().format(Dimension.LENGTH, length(), 6) + ".";
    }

    /** That of the segments whose lengths can be read. */
    private double length() {
        double length = 0;
        for (JsonObject segment : workspace.document().objects("segments")) {
            length += Lenient.quantity(segment.get("length"), Dimension.LENGTH, 0);
        }
        return length;
    }
}
