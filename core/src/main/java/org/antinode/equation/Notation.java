package org.antinode.equation;

import java.util.ArrayList;
import java.util.List;

/**
 * Reads a short notation for MathML. Tokens stand between spaces: {@code frac { a } { b }}, {@code sqrt { a }},
 * {@code a ^ 2}, {@code k_1}, brackets, and {@code *} for a product that shows no sign. A number can end in a unit, as
 * in {@code 1.2~m}.
 */
final class Notation {
    private static final String OPERATORS = "=+−×,";
    private static final String THIN_SPACE = "\u2009";

    private final List<String> tokens;
    private int next;

    private Notation(String text) {
        tokens = tokensOf(text);
    }

    static MathNode parse(String text) {
        return MathNode.of("mrow", new Notation(text).until(""));
    }

    static List<String> tokensOf(String text) {
        List<String> tokens = new ArrayList<>();
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = (text + " ").indexOf(' ', start);
            if (end > start) {
                tokens.add(text.substring(start, end));
            }
        }
        return tokens;
    }

    private List<MathNode> until(String closing) {
        List<MathNode> row = new ArrayList<>();
        while (next < tokens.size() && !tokens.get(next).equals(closing)) {
            if (tokens.get(next).equals("*")) {
                next++;
                continue;
            }
            MathNode item = item();
            if (next < tokens.size() && tokens.get(next).equals("^")) {
                next++;
                item = MathNode.of("msup", List.of(item, item()));
            }
            if (!row.isEmpty()
                    && !item.tag().equals("mo")
                    && !row.get(row.size() - 1).tag().equals("mo")) {
                row.add(MathNode.token("mspace", ""));
            }
            row.add(item);
        }
        next++;
        return row;
    }

    private MathNode item() {
        String token = tokens.get(next++);
        return switch (token) {
            case "{" -> MathNode.of("mrow", until("}"));
            case "(" -> bracketed(until(")"));
            case "frac" -> MathNode.of("mfrac", List.of(item(), item()));
            case "sqrt" -> MathNode.of("msqrt", List.of(item()));
            default -> leaf(token);
        };
    }

    private static MathNode bracketed(List<MathNode> inside) {
        inside.add(0, MathNode.token("mo", "("));
        inside.add(MathNode.token("mo", ")"));
        return MathNode.of("mrow", inside);
    }

    private static MathNode leaf(String token) {
        int unit = token.indexOf('~');
        int index = token.indexOf('_');
        if (unit > 0) {
            return MathNode.of(
                    "mrow",
                    List.of(
                            leaf(token.substring(0, unit)),
                            MathNode.token("mtext", THIN_SPACE + token.substring(unit + 1))));
        } else if (index > 0) {
            return MathNode.of("msub", List.of(leaf(token.substring(0, index)), leaf(token.substring(index + 1))));
        } else if (token.length() == 1 && OPERATORS.contains(token)) {
            return MathNode.token("mo", token);
        }
        char first = token.charAt(0);
        return MathNode.token((first >= '0' && first <= '9') || first == '−' ? "mn" : "mi", token);
    }
}
