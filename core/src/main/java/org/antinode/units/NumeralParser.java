package org.antinode.units;

import org.antinode.input.InputError;
import org.antinode.input.Words;
import org.jspecify.annotations.Nullable;

/** Reads the number at the start of a text: decimals, grouped digits, fractions and powers of ten. */
final class NumeralParser {
    private static final int LARGEST_EXPONENT = 9999;

    private final String text;
    private int at;

    private NumeralParser(String text) {
        this.text = text;
    }

    /** The number that starts a text tidied by {@link Typography#plain}, or null if none does. */
    static @Nullable Numeral parse(String text) {
        return new NumeralParser(text).numeral();
    }

    private @Nullable Numeral numeral() {
        boolean negative = take("-");
        if (!negative) {
            take("+");
        }
        take(" ");
        Numeral fraction = fraction(negative);
        if (fraction != null) {
            return fraction;
        }
        if (take("10^")) {
            int exponent = exponent();
            return new Numeral(negative, "1", exponent, 1, rest());
        }
        String written = mantissa();
        if (written.isEmpty()) {
            return null;
        }
        int point = decimalMark(written);
        String whole = ungrouped(point < 0 ? written : written.substring(0, point), written);
        String decimals = point < 0 ? "" : written.substring(point + 1).replace(" ", "");
        if (!isDigits(decimals)) {
            throw unreadable(written);
        }
        int exponent = powerOfTen();
        return new Numeral(negative, whole + decimals, exponent - decimals.length(), 1, rest());
    }

    /** "3/4", "1 1/2" or "1-1/2". */
    private @Nullable Numeral fraction(boolean negative) {
        int start = at;
        String whole = "";
        String above = digits();
        if ((take(" ") || take("-")) && isDigit(at)) {
            whole = above;
            above = digits();
        }
        if (above.isEmpty() || !(take("/ ") || take("/")) || !isDigit(at)) {
            at = start;
            return null;
        }
        double below = Decimal.value(digits(), 0);
        double total = Decimal.value(whole, 0) * below + Decimal.value(above, 0);
        if (below == 0 || total >= 1e15 || (isDigit(at + 1) && ".,".indexOf(text.charAt(at)) >= 0)) {
            throw new InputError("", "Cannot work out the fraction in " + Words.quote(text) + ". Write a decimal.");
        }
        return new Numeral(negative, Decimal.fixed(total, 0), 0, below, rest());
    }

    /** Digits, with whatever points, commas and group separators stand between them. */
    private String mantissa() {
        int start = at;
        while (at < text.length()) {
            char c = text.charAt(at);
            boolean mark = (c == '.' || c == ',') && (isDigit(at + 1) || (c == '.' && at > start && isDigit(at - 1)));
            boolean gap = at > start
                    && isDigit(at + 1)
                    && (c == ' ' || ((c == '\'' || c == '_') && isDigit(at + 3) && isDigit(at + 2)));
            if (!isDigit(at) && !mark && !gap) {
                break;
            }
            at++;
        }
        return text.substring(start, at);
    }

    /** The place of the decimal point or comma, or -1 for a whole number. */
    private int decimalMark(String written) {
        int last = Math.max(written.lastIndexOf('.'), written.lastIndexOf(','));
        if (last < 0 || written.indexOf(written.charAt(last)) < last) {
            return -1;
        }
        boolean couldGroup = written.charAt(last) == ','
                && last >= 1
                && last <= 3
                && written.length() == last + 4
                && written.charAt(0) != '0'
                && isDigits(written.replace(",", ""));
        if (couldGroup) {
            String digits = written.replace(",", "");
            throw new InputError(
                    "",
                    Words.quote(written) + " could mean " + digits + " or " + Decimal.exact(Decimal.value(digits, -3))
                            + ". Write the one you mean.");
        }
        return last;
    }

    /** The whole part without separators. Groups are of three, or as in India of two before the last. */
    private String ungrouped(String whole, String written) {
        StringBuilder digits = new StringBuilder();
        char separator = 0;
        int groupStart = 0;
        for (int i = 0; i < whole.length(); i++) {
            char c = whole.charAt(i);
            if (c >= '0' && c <= '9') {
                digits.append(c);
                continue;
            }
            int size = i - groupStart;
            boolean regular = separator == 0
                    ? size >= 1 && size <= 3 && whole.charAt(0) != '0'
                    : c == separator && (size == 3 || (size == 2 && c == ','));
            if (!regular) {
                throw unreadable(written);
            }
            separator = c;
            groupStart = i + 1;
        }
        if (separator != 0 && whole.length() - groupStart != 3) {
            throw unreadable(written);
        }
        return digits.toString();
    }

    /** "e11", "*10^11" or "x 10^11"; zero if there is none. */
    private int powerOfTen() {
        int start = at;
        take(" ");
        if ((take("e") || take("E")) && (isDigit(at) || (isDigit(at + 1) && "+-".indexOf(text.charAt(at)) >= 0))) {
            return exponent();
        }
        at = start;
        take(" ");
        if (take("*") || take("x") || take("X")) {
            take(" ");
            if (take("10^") || take("10**")) {
                return exponent();
            }
        }
        at = start;
        return 0;
    }

    private int exponent() {
        boolean bracketed = take("(");
        boolean negative = take("-");
        if (!negative) {
            take("+");
        }
        String digits = digits();
        if (digits.isEmpty() || (bracketed && !take(")"))) {
            throw unreadable(text);
        }
        int size = (int) Math.min(LARGEST_EXPONENT, Decimal.value(digits, 0));
        return negative ? -size : size;
    }

    private String digits() {
        int start = at;
        while (isDigit(at)) {
            at++;
        }
        return text.substring(start, at);
    }

    private boolean take(String expected) {
        boolean found = text.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    private String rest() {
        return text.substring(at).trim();
    }

    private boolean isDigit(int index) {
        return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }

    private static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < '0' || c > '9') {
                return false;
            }
        }
        return true;
    }

    private static InputError unreadable(String written) {
        return new InputError(
                "", "Cannot read " + Words.quote(written) + " as one number. Write it like 1500, 1.5 or 1.5e3.");
    }
}
