package org.antinode.web.state;

import java.util.List;
import org.antinode.design.Variable;
import org.antinode.format.NumericInput;
import org.antinode.format.Values;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.json.JsonPath;
import org.antinode.units.Dimension;

/** One input of a solved member, as the page shows it, ranges over it and adopts a value of it. */
public final class Variation {
    public final NumericInput input;

    private final Workspace workspace;
    private final JsonObject model;

    public Variation(Workspace workspace, JsonObject model, NumericInput input) {
        this.workspace = workspace;
        this.model = model;
        this.input = input;
    }

    public String name() {
        return InputNames.of(input, model);
    }

    /** Whether the document holds a value of it. A fixed end has no stiffness until one is adopted. */
    public boolean hasPresentValue() {
        return !input.path().startsWith("left") && !input.path().startsWith("right");
    }

    /** The unit that the input is written in, unless that makes long numbers of this value. */
    public ShownUnit unitFor(double value) {
        UnitSystem units = workspace.view().units();
        ShownUnit written = units.unitFor(
                input.dimension(), JsonPath.get(model, input.written().get(0)), value);
        double count = Math.abs(value) / written.size();
        return value == 0 || (count >= 0.01 && count < 1e5) ? written : units.unitFor(input.dimension(), value);
    }

    public String format(double value, int figures) {
        return unitFor(value).format(value, figures);
    }

    /** The model with this input blanked, which is the same whatever its value. */
    public JsonObject others() {
        return input.with(model, new Json.Num(0));
    }

    /** Puts a value, rounded to so many figures, into the document as one step. */
    public void adopt(double value, int figures) {
        Json text = new Json.Text(format(value, figures));
        boolean atEnd = input.nature() == Variable.Nature.PLACE
                && Math.max(value, Values.quantity(text, Dimension.LENGTH)) >= input.typical();
        JsonObject next = input.with(model, atEnd ? new Json.Text("right") : text)
                .with("view", workspace.view().json());
        // A fixed end has become a spring, which the tabs go on varying under its own name.
        for (String tab : hasPresentValue() ? List.<String>of() : List.of("sweep", "measure")) {
            String path = Cases.PATH + "." + tab + ".vary";
            if (new Json.Text(input.path()).equals(JsonPath.get(next, path))) {
                next = JsonPath.with(next, path, new Json.Text(input.written().get(0)));
            }
        }
        workspace.edit(next);
    }

    /** A sweep over the values that are worth seeing. */
    public JsonObject usualSweep() {
        double present = input.present();
        double typical = input.typical();
        Dimension dimension = input.dimension();
        if (input.nature() == Variable.Nature.PLACE) {
            return Sketch.object("vary", input.path(), "from", "left", "to", "right");
        } else if (input.nature() == Variable.Nature.SIGNED) {
            double reach = Math.max(2 * Math.abs(present), 5 * typical);
            return dimension == Dimension.NUMBER
                    ? sweep(0, 0.5, false)
                    : sweep(
                            present > 20 * typical ? 0 : present < 0 ? 2 * present : -reach,
                            present < 0 ? -present : reach,
                            false);
        } else if (present == 0 || !hasPresentValue()) {
            return sweep(typical / (present == 0 ? 100 : 1), typical * (present == 0 ? 100 : 1e4), true);
        }
        boolean attached =
                input.path().startsWith("attachments") || input.path().endsWith("foundation");
        return attached && input.nature() == Variable.Nature.AMOUNT
                ? sweep(present / 100, present * 100, true)
                : sweep(present / 2, present * 1.5, false);
    }

    private JsonObject sweep(double from, double to, boolean logarithmic) {
        return Sketch.object(
                "vary",
                input.path(),
                "from",
                format(from, 2),
                "to",
                format(to, 2),
                "scale",
                logarithmic ? "logarithmic" : "linear");
    }
}
