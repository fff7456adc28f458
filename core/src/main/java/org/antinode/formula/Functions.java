package org.antinode.formula;

import java.util.List;

/** The functions that a formula may use. */
final class Functions {
    static final List<String> OF_ONE = List.of(
            "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "exp", "ln", "log", "log10", "sqrt",
            "abs", "sign");
    static final List<String> OF_TWO = List.of("min", "max", "pow");

    private Functions() {}

    static Jet apply(String name, Jet a, Jet b) {
        if (name.equals("pow")) {
            return a.toThe(b);
        }
        return Double.isNaN(a.value()) || (a.value() < b.value()) == name.equals("min")
                ? (Double.isNaN(b.value()) ? b : a)
                : b;
    }

    static Jet apply(String name, Jet of) {
        double x = of.value();
        return switch (name) {
            case "sin" -> of.through(Math.sin(x), Math.cos(x), -Math.sin(x));
            case "cos" -> of.through(Math.cos(x), -Math.sin(x), -Math.cos(x));
            case "tan" -> apply("sin", of).over(apply("cos", of));
            case "asin" -> of.through(Math.asin(x), Math.pow(1 - x * x, -0.5), x * Math.pow(1 - x * x, -1.5));
            case "acos" -> apply("asin", of).negated().plus(Jet.constant(Math.PI / 2));
            case "atan" -> of.through(Math.atan(x), 1 / (1 + x * x), -2 * x / ((1 + x * x) * (1 + x * x)));
            case "sinh" -> of.through(sinh(x), Math.cosh(x), sinh(x));
            case "cosh" -> of.through(Math.cosh(x), sinh(x), Math.cosh(x));
            case "tanh" ->
                Math.abs(x) > 20
                        ? Jet.constant(Math.signum(x))
                        : apply("sinh", of).over(apply("cosh", of));
            case "exp" -> of.through(Math.exp(x), Math.exp(x), Math.exp(x));
            case "ln", "log" -> of.through(Math.log(x), 1 / x, -1 / (x * x));
            case "log10" -> apply("ln", of).over(Jet.constant(Math.log(10)));
            case "sqrt" -> of.through(Math.sqrt(x), 0.5 / Math.sqrt(x), -0.25 / (x * Math.sqrt(x)));
            case "abs" -> x < 0 ? of.negated() : of;
            default -> Jet.constant(Math.signum(x));
        };
    }

    /** TeaVM's own loses digits near zero, and FastMath's brings its tables along. */
    private static double sinh(double x) {
        double square = x * x;
        return Math.abs(x) < 0.03
                ? x * (1 + square / 6 * (1 + square / 20 * (1 + square / 42)))
                : (Math.exp(x) - Math.exp(-x)) / 2;
    }
}
