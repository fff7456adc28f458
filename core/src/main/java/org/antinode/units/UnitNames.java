package org.antinode.units;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antinode.input.Words;

/** The symbols and names of single units. One name can have several meanings; the field's dimension chooses. */
final class UnitNames {
    private static final double GRAVITY = 9.80665;
    private static final Map<String, List<Unit>> SYMBOLS = new HashMap<>();
    private static final Map<String, List<Unit>> ANY_CASE = new HashMap<>();

    static {
        Unit metre = new Unit(1, 0, 0, 1, 0, 0);
        Unit gram = new Unit(1, -3, 1, 0, 0, 0);
        Unit second = new Unit(1, 0, 0, 0, 1, 0);
        Unit radian = new Unit(1, 0, 0, 0, 0, 1);
        Unit newton = new Unit(1, 0, 1, 1, -2, 0);
        Unit pascal = newton.times(metre, -2);
        Unit inch = metre.scaled(254, -4);
        Unit pound = gram.scaled(45_359_237, -5);
        Unit kilogramForce = newton.scaled(GRAVITY, 0);
        Unit poundForce = kilogramForce.scaled(45_359_237, -8);
        Unit psi = poundForce.times(inch, -2);

        prefixed(metre, "nµmcdk", "m", "metre", "meter");
        prefixed(gram, "npµmkM", "g", "gram", "gramme");
        prefixed(second, "µm", "s", "second", "sec");
        prefixed(newton, "nµmkMG", "N", "newton");
        prefixed(pascal, "kMGT", "Pa", "pascal");
        prefixed(radian, "m", "rad", "radian");
        prefixed(Unit.ONE.times(second, -1), "kMG", "Hz", "hertz");
        add(Unit.ONE.times(second, -1), "cps");
        add(Unit.ONE.times(second.scaled(60, 0), -1), "rpm", "cpm");
        add(second.scaled(60, 0), "min", "minute");
        add(radian.scaled(2 * Math.PI, 0), "rev", "revolution", "cycle");
        add(metre.times(second, -2).scaled(GRAVITY, 0), "g", "gn");
        add(radian.scaled(Math.PI / 180, 0), "°", "deg", "degree");
        add(metre.scaled(1, -6), "micron");
        add(metre.scaled(1, -2).times(metre.scaled(1, -2), 2), "cc");
        add(gram.scaled(1, 3), "kilo");
        add(gram.scaled(1, 6), "t", "tonne");
        add(newton.scaled(1, 1), "daN", "decanewton");
        add(kilogramForce, "kgf", "kg", "kp", "kilo", "kilogram", "kilogramforce", "kilogramsforce", "kilopond");
        add(kilogramForce.scaled(1, -3), "gf", "gramforce", "gramsforce");
        add(kilogramForce.scaled(1, 3), "tf", "tonneforce", "tonnesforce");
        add(inch, "in", "inch", "inches", "\"");
        add(inch.scaled(1, -3), "mil", "thou");
        add(inch.scaled(12, 0), "ft", "foot", "feet", "'");
        add(inch.scaled(36, 0), "yd", "yard");
        add(pound, "lbm", "lb", "pound", "poundmass", "poundsmass");
        add(pound.scaled(1.0 / 16, 0), "oz", "ounce");
        add(poundForce.times(second, 2).times(inch.scaled(12, 0), -1), "slug");
        add(poundForce, "lbf", "lb", "pound", "poundforce", "poundsforce");
        add(poundForce.scaled(1.0 / 16, 0), "ozf", "oz", "ounce", "ounceforce", "ouncesforce");
        add(poundForce.scaled(1, 3), "kip", "klbf");
        add(psi, "psi");
        add(psi.scaled(1, 3), "ksi", "kpsi");
        add(psi.scaled(1, 6), "Msi", "Mpsi");
    }

    private UnitNames() {}

    /** The meanings of a name exactly as spelt; empty if it has none. */
    static List<Unit> exactly(String name) {
        return SYMBOLS.getOrDefault(name, List.of());
    }

    /** The meanings of a name in any letter case, singular or plural; empty if it has none. */
    static List<Unit> loosely(String name) {
        String lower = Words.lower(name);
        List<Unit> found = ANY_CASE.get(lower);
        if (found == null && lower.length() > 2 && lower.endsWith("s")) {
            found = ANY_CASE.get(lower.substring(0, lower.length() - 1));
        }
        return found == null ? List.of() : found;
    }

    private static void prefixed(Unit unit, String prefixes, String symbol, String... names) {
        add(unit, symbol);
        add(unit, names);
        String[] words = {"pico", "nano", "micro", "milli", "centi", "deci", "kilo", "mega", "giga", "tera"};
        int[] decades = {-12, -9, -6, -3, -2, -1, 3, 6, 9, 12};
        for (int i = 0; i < prefixes.length(); i++) {
            char prefix = prefixes.charAt(i);
            int index = "pnµmcdkMGT".indexOf(prefix);
            Unit scaled = unit.scaled(1, decades[index]);
            add(scaled, prefix + symbol);
            if (prefix == 'µ') {
                add(scaled, "u" + symbol);
            }
            for (String name : names) {
                add(scaled, words[index] + name);
            }
        }
    }

    private static void add(Unit unit, String... names) {
        for (String name : names) {
            SYMBOLS.computeIfAbsent(name, key -> new ArrayList<>()).add(unit);
            ANY_CASE.computeIfAbsent(Words.lower(name), key -> new ArrayList<>())
                    .add(unit);
        }
    }
}
