package org.antinode.web.state;

import java.util.List;
import org.antinode.json.Json;
import org.antinode.units.Decimal;
import org.antinode.units.Dimension;
import org.jspecify.annotations.Nullable;

/** The units that values are shown in. They never change a document's values. */
public enum UnitSystem {
    SI("si", "SI"),
    US("us", "US");

    private final String word;
    private final String label;

    UnitSystem(String word, String label) {
        this.word = word;
        this.label = label;
    }

    /** The system with this word; SI for any other. */
    public static UnitSystem of(String word) {
        return word.equals(US.word) ? US : SI;
    }

    public String word() {
        return word;
    }

    public String label() {
        return label;
    }

    /** The unit in which a value of about this size, in SI, reads best. */
    public ShownUnit unitFor(Dimension dimension, double value) {
        List<ShownUnit> units = ShownUnit.choices(this, dimension);
        ShownUnit best = units.get(0);
        for (ShownUnit unit : units) {
            best = (value == 0 ? unit.isUsual() : Math.abs(value) >= unit.from()) ? unit : best;
        }
        return best;
    }

    /** The unit that {@code written} ends in, if it is one of this system's; else the one that suits its value. */
    public ShownUnit unitFor(Dimension dimension, @Nullable Json written, double value) {
        for (ShownUnit unit : ShownUnit.choices(this, dimension)) {
            if (unit.ends(written)) {
                return unit;
            }
        }
        return unitFor(dimension, value);
    }

    /** Whether a unit is one of this system's. */
    public boolean has(Dimension dimension, ShownUnit unit) {
        return ShownUnit.choices(this, dimension).contains(unit);
    }

    /** A value with its unit, at exactly so many figures: "55.000 N". */
    public String significant(Dimension dimension, double value, int figures) {
        ShownUnit unit = unitFor(dimension, value);
        return unit.attach(Decimal.significant(value / unit.size(), figures));
    }

    /** A value with its unit, at no more than so many figures: "2.511 kg". */
    public String format(Dimension dimension, double value, int figures) {
        return unitFor(dimension, value).format(value, figures);
    }
}
