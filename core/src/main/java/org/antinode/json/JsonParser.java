package org.antinode.json;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.input.Words;
import org.antinode.units.Decimal;

/** A strict JSON parser (RFC 8259) whose errors give the line and column. */
final class JsonParser {
    private static final char END = '\uffff';

    private final String text;
    private int at;

    private JsonParser(String text) {
        this.text = text;
    }

    static Json parse(String text) {
        if (text.length() > Limits.TEXT) {
            throw new InputError("", "The document is over the limit of 5 MB of text. Make it smaller.");
        }
        JsonParser parser = new JsonParser(text);
        Json value = parser.value(1);
        parser.skipSpace();
        if (parser.at < text.length()) {
            throw parser.expected("the end of the document");
        }
        return value;
    }

    private Json value(int depth) {
        char first = skipSpace();
        if ((first == '{' || first == '[') && depth > Limits.NESTING) {
            throw fault("is nested more than " + Limits.NESTING + " deep, the limit", "Flatten it.");
        }
        return switch (first) {
            case '{' -> object(depth);
            case '[' -> array(depth);
            case '"' -> new Json.Text(string());
            case 't' -> literal(Json.Literal.TRUE);
            case 'f' -> literal(Json.Literal.FALSE);
            case 'n' -> literal(Json.Literal.NULL);
            default -> number();
        };
    }

    private Json object(int depth) {
        JsonObject.Builder object = JsonObject.builder();
        Set<String> seen = new HashSet<>();
        at++;
        if (takeToken('}')) {
            return object.build();
        }
        do {
            if (skipSpace() != '"') {
                throw expected("a key in straight double quotes");
            }
            String key = string();
            if (!seen.add(key)) {
                throw fault("has the key " + Words.quote(key) + " twice", "Keep one of them.");
            }
            require(':', "a colon");
            object.put(key, value(depth + 1));
        } while (takeToken(','));
        require('}', "a comma or }");
        return object.build();
    }

    private Json array(int depth) {
        List<Json> items = new ArrayList<>();
        at++;
        if (!takeToken(']')) {
            do {
                items.add(value(depth + 1));
            } while (takeToken(','));
            require(']', "a comma or ]");
        }
        return new JsonArray(items);
    }

    private String string() {
        StringBuilder value = new StringBuilder();
        at++;
        while (!take('"')) {
            if (at >= text.length() || peek() < ' ') {
                throw expected("a closing quotation mark");
            }
            value.append(take('\\') ? escaped() : text.charAt(at++));
        }
        return value.toString();
    }

    private char escaped() {
        int simple = "\"\\/bfnrt".indexOf(peek());
        if (simple >= 0) {
            at++;
            return "\"\\/\b\f\n\r\t".charAt(simple);
        }
        if (!take('u')) {
            throw expected("an escape such as \\n or \\\\");
        }
        int code = 0;
        for (int i = 0; i < 4; i++, at++) {
            int digit = "0123456789abcdefABCDEF".indexOf(peek());
            if (digit < 0) {
                throw expected("four hexadecimal digits");
            }
            code = code * 16 + (digit < 16 ? digit : digit - 6);
        }
        return (char) code;
    }

    private Json literal(Json.Literal literal) {
        if (!text.startsWith(literal.toString(), at)) {
            throw expected("a value");
        }
        at += literal.toString().length();
        return literal;
    }

    private Json number() {
        boolean negative = take('-');
        String whole = take('0') ? "0" : digits("a value");
        String decimals = take('.') ? digits("a digit") : "";
        int exponent = 0;
        if (take('e') || take('E')) {
            int sign = take('+') || !take('-') ? 1 : -1;
            exponent = sign * (int) Math.min(1e8, Decimal.value(digits("a digit"), 0));
        }
        double size = Decimal.value(whole + decimals, exponent - decimals.length());
        return new Json.Num(negative ? -size : size);
    }

    private String digits(String otherwiseExpected) {
        int start = at;
        while (peek() >= '0' && peek() <= '9') {
            at++;
        }
        if (at == start) {
            throw expected(otherwiseExpected);
        }
        return text.substring(start, at);
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : END;
    }

    /** Also passes the no-break spaces and byte-order marks that come with copied text. */
    private char skipSpace() {
        while (Words.isSpace(peek())) {
            at++;
        }
        return peek();
    }

    private boolean take(char c) {
        boolean found = peek() == c;
        at += found ? 1 : 0;
        return found;
    }

    private boolean takeToken(char c) {
        skipSpace();
        return take(c);
    }

    private void require(char c, String what) {
        if (!takeToken(c)) {
            throw expected(what);
        }
    }

    private InputError expected(String what) {
        return at >= text.length()
                ? fault("stops short", "Supply the whole document.")
                : fault("is not valid JSON", "Put " + what + " there.");
    }

    private InputError fault(String cause, String mend) {
        int line = 1;
        int lineStart = 0;
        for (int i = 0; i < at; i++) {
            if (text.charAt(i) == '\n') {
                line++;
                lineStart = i + 1;
            }
        }
        return new InputError(
                "", "The text " + cause + " at line " + line + ", column " + (at - lineStart + 1) + ". " + mend);
    }
}
