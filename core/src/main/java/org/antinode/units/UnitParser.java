package org.antinode.units;

import java.util.ArrayList;
import java.util.List;
import org.antinode.input.InputError;
import org.antinode.input.Words;

/** Reads a unit expression, such as "kN/mm²", "lbf-in" or "pounds per cubic inch", as one of a given dimension. */
final class UnitParser {
    private static final int MOST_FACTORS = 6;
    private static final int LARGEST_POWER = 9;

    private record Factor(String name, int power) {}

    private final String text;
    private final Dimension dimension;
    private final List<Factor> factors = new ArrayList<>();
    private int at;

    private UnitParser(String text, Dimension dimension) {
        this.text = text;
        this.dimension = dimension;
    }

    /** @param text as tidied by {@link Typography#plain} */
    static Unit parse(String text, Dimension dimension) {
        UnitParser parser = new UnitParser(text, dimension);
        parser.product(1);
        if (parser.at < text.length() || parser.factors.isEmpty() || parser.factors.size() > MOST_FACTORS) {
            throw parser.unknown(text);
        }
        return parser.resolve();
    }

    /** Reads up to a closing bracket or the end. All that follows a slash is below the line, as in "kg/m s". */
    private void product(int sign) {
        int side = sign;
        int pending = 1;
        while (at < text.length() && text.charAt(at) != ')') {
            char c = text.charAt(at);
            if (c == '/') {
                side = -sign;
                at++;
            } else if (c == '(') {
                bracket(side);
            } else if (" *.-_".indexOf(c) >= 0) {
                at++;
            } else {
                String name = name();
                switch (Words.lower(name)) {
                    case "per" -> side = -sign;
                    case "square", "sq" -> pending = 2;
                    case "cubic", "cu" -> pending = 3;
                    case "squared" -> amendLast("", 2);
                    case "cubed" -> amendLast("", 3);
                    case "force", "mass" -> amendLast(name, 1);
                    default -> {
                        factors.add(new Factor(name, side * pending * power()));
                        pending = 1;
                    }
                }
            }
        }
        if (side != sign && (factors.isEmpty() || text.endsWith("/"))) {
            throw unknown(text);
        }
    }

    private void bracket(int side) {
        int first = factors.size();
        at++;
        product(side);
        if (at++ == text.length()) {
            throw unknown(text);
        }
        int power = power();
        for (int i = first; i < factors.size(); i++) {
            factors.set(i, new Factor(factors.get(i).name, factors.get(i).power * power));
        }
    }

    private void amendLast(String suffix, int power) {
        if (factors.isEmpty()) {
            throw unknown(text);
        }
        Factor last = factors.remove(factors.size() - 1);
        factors.add(new Factor(last.name + suffix, last.power * power));
    }

    private String name() {
        int start = at;
        while (at < text.length() && " *.-_/()^0123456789".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        if (at == start) {
            throw unknown(text);
        }
        return text.substring(start, at);
    }

    /** An optional one-digit power: "^2", "**2", "^(-2)", "2" or "-2". */
    private int power() {
        int next = at + (text.startsWith("^", at) ? 1 : text.startsWith("**", at) ? 2 : 0);
        boolean bracketed = next > at && text.startsWith("(", next);
        next += bracketed ? 1 : 0;
        boolean negative = text.startsWith("-", next);
        next += negative ? 1 : 0;
        int digit = next < text.length() ? text.charAt(next) - '0' : -1;
        if (digit < 1 || digit > LARGEST_POWER) {
            return 1;
        }
        at = next + (bracketed && text.startsWith(")", next + 1) ? 2 : 1);
        return negative ? -digit : digit;
    }

    /** Tries the spellings as typed first, and only then any letter case. */
    private Unit resolve() {
        for (boolean anyCase : new boolean[] {false, true}) {
            List<Unit> readings = List.of(Unit.ONE);
            for (Factor factor : factors) {
                readings = products(readings, meanings(factor, anyCase), 1);
            }
            Unit chosen = null;
            for (Unit reading : readings) {
                if (!dimension.fits(reading)) {
                    continue;
                }
                if (chosen != null && !sameSize(chosen, reading)) {
                    throw new InputError(
                            "",
                            "The unit " + Words.quote(text) + " can be read in two ways. Mind the capitals (m is"
                                    + " milli, M is mega), and write lbm or lbf for pounds.");
                }
                chosen = reading;
            }
            if (chosen != null) {
                return dimension.inSi(chosen);
            }
        }
        throw new InputError("", "The unit " + Words.quote(text) + " does not fit here. " + dimension.advice());
    }

    private List<Unit> meanings(Factor factor, boolean anyCase) {
        String name = factor.name;
        List<Unit> whole = lookUp(name, anyCase);
        List<Unit> meanings = products(List.of(Unit.ONE), whole, factor.power);
        // Two symbols run together, as in "kNm" or "kgm2", where the power is the second one's.
        boolean maySplit = whole.isEmpty() || (anyCase && Words.lower(name).equals("nm"));
        for (int cut = 1; maySplit && cut < name.length(); cut++) {
            String tail = name.substring(cut);
            if (isLength(tail)) {
                List<Unit> head = new ArrayList<>(lookUp(name.substring(0, cut), anyCase));
                head.removeIf(unit -> unit.mass() == 0);
                List<Unit> placed = products(List.of(Unit.ONE), head, Integer.signum(factor.power));
                meanings.addAll(products(placed, lookUp(tail, anyCase), factor.power));
            }
        }
        if (meanings.isEmpty() && anyCase) {
            throw unknown(name);
        }
        return meanings;
    }

    private static boolean isLength(String symbol) {
        return List.of("m", "cm", "mm", "in", "ft").contains(Words.lower(symbol));
    }

    private static List<Unit> lookUp(String name, boolean anyCase) {
        List<Unit> exact = UnitNames.exactly(name);
        return exact.isEmpty() && anyCase ? UnitNames.loosely(name) : exact;
    }

    private static List<Unit> products(List<Unit> left, List<Unit> right, int power) {
        List<Unit> all = new ArrayList<>();
        for (Unit a : left) {
            for (Unit b : right) {
                all.add(a.times(b, power));
            }
        }
        return all;
    }

    private static boolean sameSize(Unit a, Unit b) {
        return Math.abs(a.factor() / b.factor() * Math.pow(10, a.decade() - b.decade()) - 1) < 1e-12;
    }

    private InputError unknown(String name) {
        return new InputError("", "Unknown unit " + Words.quote(name) + ". " + dimension.advice());
    }
}
