package org.antinode.equation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Works out MathML as a reader would, knowing only the symbols that it has been told or has read. */
final class Evaluator {
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

    final Map<String, Double> symbols = new HashMap<>(Map.of("π", Math.PI));

    /** The largest term of any sum in the last equation, beside which its error is judged. */
    private double scale;

    /** Asserts that all sides agree; or, if the first is a new symbol, learns it. */
    void read(MathNode equation, double tolerance) {
        List<List<MathNode>> sides = sides(equation);
        String first = sides.get(0).stream().map(Evaluator::nameOf).collect(Collectors.joining());
        scale = 0;
        double last = sum(sides.get(sides.size() - 1));
        boolean defines = sides.get(0).size() == 1 && !symbols.containsKey(first);
        for (List<MathNode> side : sides.subList(defines ? 1 : 0, sides.size() - 1)) {
            double value = sum(side);
            assertEquals(
                    last, value, tolerance * Math.max(scale, symbols.getOrDefault("floor", 0.0)), nameOf(equation));
        }
        if (defines) {
            symbols.put(first, last);
        }
    }

    /** The left side less the right. */
    double residual(MathNode equation) {
        return sum(sides(equation).get(0)) - rightSide(equation);
    }

    double rightSide(MathNode equation) {
        return sum(sides(equation).get(1));
    }

    private static List<List<MathNode>> sides(MathNode equation) {
        List<List<MathNode>> sides = new ArrayList<>(List.of(new ArrayList<>()));
        for (MathNode child : equation.children()) {
            if (child.text().equals("=")) {
                sides.add(new ArrayList<>());
            } else {
                sides.get(sides.size() - 1).add(child);
            }
        }
        assertTrue(sides.size() > 1, nameOf(equation));
        return sides;
    }

    static String nameOf(MathNode node) {
        return node.text()
                + node.children().stream()
                        .map(Evaluator::nameOf)
                        .collect(Collectors.joining(node.tag().equals("msub") ? "_" : ""));
    }

    private double sum(List<MathNode> nodes) {
        List<MathNode> row = new ArrayList<>(nodes);
        row.removeIf(node -> List.of("mspace", "mtext").contains(node.tag())
                || List.of("(", ")", "×").contains(node.text()));
        double sum = 0;
        double term = 1;
        for (int i = 0; i < row.size(); i++) {
            MathNode node = row.get(i);
            if (node.tag().equals("mo")) {
                sum += i == 0 ? 0 : noted(term);
                term = node.text().equals("+") ? 1 : -1;
            } else {
                term *= node.isFunction() ? apply(node.text(), value(row.get(++i))) : value(node);
            }
        }
        return sum + noted(term);
    }

    private double noted(double term) {
        scale = Math.max(scale, Math.abs(term));
        return term;
    }

    private double value(MathNode node) {
        List<MathNode> parts = node.children();
        if (List.of("mi", "msub").contains(node.tag())
                || (node.tag().equals("mfrac") && nameOf(node).startsWith("∂"))) {
            assertNotNull(symbols.get(nameOf(node)), "Nothing says what " + nameOf(node) + " is");
            return symbols.get(nameOf(node));
        }
        double outer = scale;
        double value =
                switch (node.tag()) {
                    case "mn" -> number(node.text());
                    case "mfrac" -> value(parts.get(0)) / value(parts.get(1));
                    case "msup" -> Math.pow(value(parts.get(0)), value(parts.get(1)));
                    case "msqrt" -> Math.sqrt(value(parts.get(0)));
                    default -> sum(parts);
                };
        scale = outer;
        return value;
    }

    private static double number(String text) {
        StringBuilder plain = new StringBuilder();
        text.replace("−", "-")
                .replace("×10", "e")
                .chars()
                .forEach(c -> plain.append(RAISED.indexOf(c) < 0 ? (char) c : "0123456789-".charAt(RAISED.indexOf(c))));
        return Double.parseDouble(plain.toString());
    }

    private static double apply(String function, double x) {
        return switch (function) {
            case "sin" -> Math.sin(x);
            case "cos" -> Math.cos(x);
            case "tan" -> Math.tan(x);
            case "sinh" -> Math.sinh(x);
            case "cosh" -> Math.cosh(x);
            default -> Math.tanh(x);
        };
    }
}
