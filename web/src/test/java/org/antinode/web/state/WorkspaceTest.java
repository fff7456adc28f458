package org.antinode.web.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.antinode.input.Limits;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.modal.Field;
import org.antinode.model.Kind;
import org.antinode.units.Dimension;
import org.antinode.units.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Undo, tabs and opening. */
class WorkspaceTest {
    private static final String LENGTH = "segments[0].length";

    private final Workspace workspace = new Workspace();

    @Test
    void typingIsOneStepUntilTheFieldIsLeft() {
        workspace.adjust(LENGTH, new Json.Text("3 mm"));
        workspace.adjust(LENGTH, new Json.Text("30 mm"));
        workspace.endGesture();
        workspace.adjust(LENGTH, new Json.Text("300 mm"));
        workspace.undo();
        assertEquals(new Json.Text("30 mm"), workspace.get(LENGTH));
        workspace.undo();
        assertFalse(workspace.canUndo());
    }

    @Test
    void undoKeepsTheUnitsAndTheSelectedMode() {
        workspace.set("left", new Json.Text("free"));
        workspace.chooseUnits(UnitSystem.US);
        workspace.show(workspace.view().with("mode", 3));
        workspace.undo();
        assertEquals(UnitSystem.US, workspace.view().units());
        assertEquals(3, workspace.view().mode());
    }

    @Test
    void eachTabHasItsOwnHistory() {
        workspace.set("left", new Json.Text("free"));
        workspace.select(Tab.BAR);
        assertFalse(workspace.canUndo());
    }

    @Test
    void keysInAnyCaseReachTheirFields() {
        workspace.open(Opening.of(Json.parse("{\"Kind\":\"Shaft\",\"SEGMENTS\":[{\"Length\":2}]}")));
        assertEquals(Tab.SHAFT, workspace.tab());
        assertEquals(new Json.Num(2), workspace.get(LENGTH));
    }

    @Test
    void aViewFromALinkIsKeptWithinBounds() {
        View view =
                new View((JsonObject) Json.parse("{\"count\":1e99,\"mode\":\"x\",\"digits\":-4,\"field\":\"shear\"}"));
        assertEquals(List.of(Limits.MODES, 1, 3), List.of(view.count(), view.mode(), view.digits()));
        assertEquals(Field.DISPLACEMENT, view.field(Kind.BAR));
    }

    @ParameterizedTest
    @EnumSource(Dimension.class)
    void whatIsShownCanBeReadBack(Dimension dimension) {
        for (UnitSystem units : UnitSystem.values()) {
            for (double value = 1.2345e-15; value < 1e15; value *= 10) {
                assertEquals(value, Quantity.parse(units.format(dimension, value, 8), dimension), 1e-7 * value);
            }
        }
    }
}
