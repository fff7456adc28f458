package org.antinode.web.state;

import java.util.ArrayList;
import java.util.List;
import org.antinode.input.Limits;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;
import org.antinode.modal.Field;
import org.antinode.model.Kind;

/** How a document is shown: its {@code view} object. A link can hold anything, so every value has a fallback. */
public record View(JsonObject json) {
    /** Rows in one page of the table of modes. */
    public static final int PAGE = 24;

    /** The most rows in the table of shapes. */
    public static final int MOST_STATIONS = 1001;

    public UnitSystem units() {
        return UnitSystem.of(json.text("units", ""));
    }

    /** What to notice about this document. */
    public String note() {
        return json.text("note", "");
    }

    /** Whether the title and the note are shown. */
    public boolean showsNote() {
        return json.get("noteClosed") != Json.Literal.TRUE;
    }

    /** The number of the selected mode; −1, −2 and so on for the rigid-body modes. */
    public int mode() {
        return whole("mode", 1, -Limits.MODES, count());
    }

    /** How many modes are listed. */
    public int count() {
        return whole("count", 6, 1, Limits.MODES);
    }

    /** The number of the first mode on the page that holds the selected one. */
    public int firstOnPage() {
        return Math.max(0, mode() - 1) / PAGE * PAGE + 1;
    }

    public int lastOnPage() {
        return Math.min(count(), firstOnPage() + PAGE - 1);
    }

    public boolean showsRigidModes() {
        return json.get("rigid") == Json.Literal.TRUE || mode() < 0;
    }

    /** Significant figures in results. */
    public int digits() {
        return whole("digits", 5, 3, 15);
    }

    /** The quantity drawn and tabulated. */
    public Field field(Kind kind) {
        for (Field field : Field.of(kind)) {
            if (field.word().equals(json.text("field", ""))) {
                return field;
            }
        }
        return Field.DISPLACEMENT;
    }

    public Scaling scaling() {
        for (Scaling scaling : Scaling.values()) {
            if (scaling.word().equals(json.text("normalize", ""))) {
                return scaling;
            }
        }
        return Scaling.PEAK;
    }

    /** Rows in the table of shapes. */
    public int stations() {
        return whole("stations", 21, 2, MOST_STATIONS);
    }

    /** The modes in the table of shapes besides the selected one. */
    public List<Integer> tabulated() {
        List<Integer> numbers = new ArrayList<>();
        if (json.get("shapes") instanceof JsonArray array) {
            for (Json item : array.items()) {
                numbers.add(item instanceof Json.Num number ? (int) number.value() : 0);
            }
        }
        return numbers;
    }

    /** The word of the open tab of results. */
    public String results() {
        return json.text("results", "");
    }

    public View with(String key, Json value) {
        return new View(json.with(key, value));
    }

    public View with(String key, double value) {
        return with(key, new Json.Num(value));
    }

    public View with(String key, String value) {
        return with(key, new Json.Text(value));
    }

    public View with(String key, boolean value) {
        return with(key, value ? Json.Literal.TRUE : Json.Literal.FALSE);
    }

    private int whole(String key, int fallback, int least, int most) {
        return (int) Math.max(least, Math.min(most, json.number(key, fallback)));
    }
}
