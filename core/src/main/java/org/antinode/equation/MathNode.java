package org.antinode.equation;

import java.util.List;

/**
 * An element of MathML.
 *
 * @param text that of a token, such as an {@code mi}; empty for an element with children
 */
public record MathNode(String tag, String text, List<MathNode> children) {
    private static final List<String> FUNCTIONS = List.of("sin", "cos", "tan", "sinh", "cosh", "tanh");

    static MathNode token(String tag, String text) {
        return new MathNode(tag, text, List.of());
    }

    static MathNode of(String tag, List<MathNode> children) {
        return new MathNode(tag, "", List.copyOf(children));
    }

    /** Whether it names a function, and so is set upright. */
    public boolean isFunction() {
        return FUNCTIONS.contains(text);
    }
}
