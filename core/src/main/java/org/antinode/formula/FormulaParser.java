package org.antinode.formula;

import java.util.ArrayList;
import java.util.List;
import org.antinode.formula.Formula.Term;
import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.input.Words;
import org.antinode.units.Dimension;
import org.antinode.units.Quantity;
import org.jspecify.annotations.Nullable;

/** Parses a formula by recursive descent. */
final class FormulaParser {
    private static final String FANCY = "−–×·⋅÷[]{}";
    private static final String PLAIN = "--***/()()";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final List<String> CONSTANTS = List.of("x", "L", "pi", "π", "e");
    private static final char END = '\uffff';

    private final String text;
    private int at;
    private int depth;

    private FormulaParser(String text) {
        this.text = text;
    }

    static Term parse(String text) {
        if (text.length() > Limits.FORMULA) {
            throw new InputError("", "A formula is limited to 1,000 characters. Shorten it.");
        }
        FormulaParser parser = new FormulaParser(text);
        Term term = parser.sum();
        if (parser.at < text.length()) {
            throw parser.fault(
                    parser.peek() == ')' ? "This bracket was never opened." : "This does not belong here.",
                    parser.peek() == ',' ? "Write decimals with a point." : "Remove it.");
        }
        return term;
    }

    private Term sum() {
        Term sum = product();
        while (peek() == '+' || peek() == '-') {
            Term left = sum;
            Term right = product();
            sum = (x, length) -> left.at(x, length).plus(right.at(x, length));
        }
        return sum;
    }

    private Term product() {
        Term product = signed();
        while (true) {
            Term left = product;
            if (take('/')) {
                boolean byNumber = isDigit(peek());
                Term right = signed();
                if (byNumber && isLetter(peek()) && CONSTANTS.contains(nextName())) {
                    throw fault(
                            "It is not clear whether this is above or below the line.",
                            "Add brackets, as in x/(2L) or (x/2)L.");
                }
                product = (x, length) -> left.at(x, length).over(right.at(x, length));
            } else if (take('*') || isLetter(peek()) || peek() == '(' || (isDigit(peek()) && followsBracket())) {
                Term right = signed();
                product = (x, length) -> left.at(x, length).times(right.at(x, length));
            } else {
                return product;
            }
        }
    }

    private Term signed() {
        if (++depth > Limits.NESTING) {
            throw fault("This is nested more than 32 deep, the limit.", "Flatten it.");
        }
        Term term;
        if (take('-')) {
            Term inner = signed();
            term = (x, length) -> inner.at(x, length).negated();
        } else {
            term = take('+') ? signed() : power();
        }
        depth--;
        return term;
    }

    private Term power() {
        Term base = atom();
        Term exponent = exponent();
        return exponent == null ? base : (x, length) -> base.at(x, length).toThe(exponent.at(x, length));
    }

    private @Nullable Term exponent() {
        double raised = -1;
        for (; SUPERSCRIPTS.indexOf(peek()) >= 0; at++) {
            raised = 10 * Math.max(0, raised) + SUPERSCRIPTS.indexOf(peek());
        }
        if (raised >= 0) {
            return constant(raised);
        }
        boolean stars = text.startsWith("**", at);
        at += stars ? 2 : 0;
        return stars || take('^') ? signed() : null;
    }

    private Term atom() {
        if (take('(')) {
            return closed(sum());
        }
        if (isDigit(peek()) || peek() == '.') {
            return number();
        }
        if (!isLetter(peek())) {
            throw fault("A value is missing.", "Put a number, x, L, a function or a bracket there.");
        }
        String name = nextName();
        at += name.length();
        return switch (name) {
            case "x" -> (x, length) -> new Jet(x, 1, 0);
            case "L" -> (x, length) -> Jet.constant(length);
            case "pi", "π" -> constant(Math.PI);
            case "e" -> constant(Math.E);
            default -> call(name);
        };
    }

    private Term call(String name) {
        if (!take('(')) {
            throw fault(
                    "The function " + name + " needs brackets.",
                    "Write " + name + "(x), or " + name + "(x)^2 for its square.");
        }
        Term first = sum();
        if (Functions.OF_ONE.contains(name)) {
            return closed((x, length) -> Functions.apply(name, first.at(x, length)));
        }
        if (!take(',')) {
            throw fault("The function " + name + " takes two values.", "Put a comma and the second there.");
        }
        Term second = sum();
        return closed((x, length) -> Functions.apply(name, first.at(x, length), second.at(x, length)));
    }

    private Term closed(Term term) {
        if (!take(')')) {
            throw fault("A bracket is still open.", peek() == ',' ? "Write decimals with a point." : "Close it there.");
        }
        return term;
    }

    /** The known name that starts here. Names may run together, as in "pix", if all the letters make names. */
    private String nextName() {
        int end = at;
        while (end < text.length() && isLetter(text.charAt(end))) {
            end++;
        }
        String letters = Words.lower(text.substring(at, end));
        letters += letters.endsWith("log") && text.startsWith("10", end) ? "10" : "";
        List<String> names = new ArrayList<>(CONSTANTS);
        names.addAll(Functions.OF_ONE);
        names.addAll(Functions.OF_TWO);
        String first = "";
        for (int done = 0; done < letters.length(); ) {
            String longest = "";
            for (String name : names) {
                longest = name.length() > longest.length() && letters.startsWith(Words.lower(name), done)
                        ? name
                        : longest;
            }
            if (longest.isEmpty()) {
                throw new InputError(
                        "",
                        place()
                                + Words.unknown("", "name", text.substring(at, end), names)
                                        .reason());
            }
            first = done == 0 ? longest : first;
            done += longest.length();
        }
        return first;
    }

    private Term number() {
        int start = at;
        while (at < text.length() && (isDigit(text.charAt(at)) || text.charAt(at) == '.')) {
            at++;
        }
        int digit = at + (text.startsWith("-", at + 1) || text.startsWith("+", at + 1) ? 2 : 1);
        if (digit < text.length() && isDigit(text.charAt(digit)) && "eE".indexOf(text.charAt(at)) >= 0) {
            at = digit;
            while (at < text.length() && isDigit(text.charAt(at))) {
                at++;
            }
        }
        String written = text.substring(start, at);
        if (written.equals(".") || written.indexOf('.') != written.lastIndexOf('.')) {
            at = start;
            throw fault("This is not a number.", "Write it like 1.5 or 2e-3.");
        }
        return constant(Quantity.parse(written, Dimension.NUMBER));
    }

    private static Term constant(double value) {
        Jet jet = Jet.constant(value);
        return (x, length) -> jet;
    }

    private boolean followsBracket() {
        return text.substring(0, at).trim().endsWith(")");
    }

    private char peek() {
        while (at < text.length() && Words.isSpace(text.charAt(at))) {
            at++;
        }
        char c = at < text.length() ? text.charAt(at) : END;
        return FANCY.indexOf(c) < 0 ? c : PLAIN.charAt(FANCY.indexOf(c));
    }

    private boolean take(char c) {
        boolean found = peek() == c;
        at += found ? 1 : 0;
        return found;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == 'π';
    }

    private String place() {
        return at >= text.length()
                ? "At the end: "
                : "At character " + (at + 1) + ", " + Words.quote(text.substring(at, Math.min(text.length(), at + 8)))
                        + ": ";
    }

    private InputError fault(String cause, String mend) {
        return new InputError("", place() + cause + " " + mend);
    }
}
