package org.antinode.web.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antinode.json.JsonObject;
import org.antinode.model.Member;
import org.jspecify.annotations.Nullable;

/** A member with the modes that the engine found for it. */
public final class Solution {
    private final Member member;
    private final JsonObject model;
    private final double[] grid;
    private final JsonObject result;
    private final List<ModeRow> rigidModes = new ArrayList<>();
    private final List<ModeRow> modes = new ArrayList<>();

    /** Takes a result whose shapes are at the positions of {@code grid}, and then at the stations of the table. */
    public Solution(Member member, JsonObject model, double[] grid, JsonObject result) {
        this.model = model;
        this.member = member;
        this.grid = grid;
        this.result = result;
        for (JsonObject mode : result.objects("rigidModes")) {
            rigidModes.add(new ModeRow(-1 - rigidModes.size(), mode));
        }
        for (JsonObject mode : result.objects("modes")) {
            modes.add(new ModeRow((int) mode.number("number", 0), mode));
        }
    }

    public Member member() {
        return member;
    }

    /** The document that the member was read from. */
    public JsonObject model() {
        return model;
    }

    /** The positions to draw at, ascending. A shape's first values are at these. */
    public double[] grid() {
        return grid;
    }

    /** The positions of the table of shapes. A shape's last values are at these. */
    public double[] stations() {
        double[] x = result.numbers("x");
        return Arrays.copyOfRange(x, grid.length, x.length);
    }

    public double totalMass() {
        return result.number("totalMass", 0);
    }

    /** What multiplies the axial forces to buckle it; zero if nothing is compressed. */
    public double bucklingFactor() {
        return result.number("bucklingFactor", 0);
    }

    public List<ModeRow> rigidModes() {
        return rigidModes;
    }

    public List<ModeRow> modes() {
        return modes;
    }

    /** The modes that the view lists. */
    public List<ModeRow> listed(View view) {
        List<ModeRow> listed = new ArrayList<>();
        if (view.showsRigidModes() || modes.isEmpty()) {
            listed.addAll(rigidModes.subList(0, Math.min(View.PAGE, rigidModes.size())));
        }
        listed.addAll(modes);
        return listed;
    }

    /** The mode that the view selects, or the nearest that exists; null if nothing can move. */
    public @Nullable ModeRow selected(View view) {
        ModeRow nearest = null;
        for (ModeRow mode : listed(view)) {
            if (nearest == null || Math.abs(mode.number() - view.mode()) <= Math.abs(nearest.number() - view.mode())) {
                nearest = mode;
            }
        }
        return nearest;
    }

    public List<JsonObject> warnings() {
        return result.objects("warnings");
    }
}
