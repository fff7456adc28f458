package org.antinode.web.state;

import java.util.ArrayList;
import java.util.List;
import org.antinode.json.JsonObject;
import org.antinode.modal.Field;

/**
 * One mode of the engine's result. Values that it lacks are NaN.
 *
 * @param number from 1; −1, −2 and so on for the rigid-body modes
 */
public record ModeRow(int number, JsonObject json) {
    public boolean isRigid() {
        return number < 0;
    }

    /** "3", or "R1" for a rigid-body mode. */
    public String shortName() {
        return isRigid() ? "R" + -number : Integer.toString(number);
    }

    public String name() {
        return isRigid() ? "Rigid-body mode " + -number : "Mode " + number;
    }

    /** A number of the result, by its key in the scripting API. */
    public double get(String key) {
        return json.number(key, Double.NaN);
    }

    public double hz() {
        return get("hz");
    }

    public double peak() {
        return get("peak");
    }

    /** At every station of the request. */
    public double[] values(Field field) {
        return json.numbers(field.word());
    }

    public double[] nodes() {
        return json.numbers("nodes");
    }

    public double[] absorbers() {
        return json.numbers("absorbers");
    }

    /** "Nodes at 220, 780 mm"; only their number if there are more than {@code most}. */
    public String describeNodes(ShownUnit unit, int figures, int most) {
        double[] nodes = nodes();
        if (nodes.length == 0 || nodes.length > most) {
            return nodes.length == 0 ? "No nodes" : nodes.length + " nodes";
        }
        List<String> places = new ArrayList<>();
        for (double node : nodes) {
            places.add(unit.number(node, figures));
        }
        return (nodes.length == 1 ? "Node at " : "Nodes at ") + unit.attach(String.join(", ", places));
    }
}
