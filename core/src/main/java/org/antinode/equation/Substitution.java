package org.antinode.equation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antinode.units.Decimal;

/** Symbols with their values, which are put into the formulas that follow. */
final class Substitution {
    private final boolean inches;
    private final int figures;
    private final Map<String, String> numbers = new HashMap<>();

    Substitution(boolean inches, int figures) {
        this.inches = inches;
        this.figures = figures;
    }

    /** Makes a symbol known, without showing it. */
    void let(String symbol, double value, Measure measure) {
        numbers.put(symbol, Decimal.brief(value / measure.size(inches), figures));
    }

    /** "L = 1.2 m". */
    String given(String symbol, double value, Measure measure) {
        let(symbol, value, measure);
        return symbol + " = " + withUnit(requireNonNull(numbers.get(symbol)), measure);
    }

    /** "A = b h = 0.04 × 0.006 = 0.00024 m²". A formula of one symbol is not repeated as a number. */
    String worked(String symbol, String formula, double value, Measure measure) {
        List<String> tokens = Notation.tokensOf(formula);
        List<String> filled = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            String token = tokens.get(i);
            String number = numbers.getOrDefault(token, token.equals("*") ? "×" : token);
            boolean raised = i + 1 < tokens.size() && tokens.get(i + 1).equals("^");
            boolean loose = numbers.containsKey(token) && (number.startsWith("−") || (raised && number.contains("×")));
            filled.add(loose ? "( " + number + " )" : number);
        }
        let(symbol, value, measure);
        String result = withUnit(Decimal.significant(value / measure.size(inches), figures), measure);
        return symbol + " = " + formula + (tokens.size() > 1 ? " = " + String.join(" ", filled) : "") + " = " + result;
    }

    /** A value with its unit, as plain text. */
    String text(double value, Measure measure) {
        return Decimal.brief(value / measure.size(inches), figures) + " " + measure.symbol(inches);
    }

    private String withUnit(String number, Measure measure) {
        return measure == Measure.NUMBER ? number : number + "~" + measure.symbol(inches);
    }
}
