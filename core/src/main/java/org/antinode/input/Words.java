package org.antinode.input;

import java.util.ArrayList;
import java.util.List;

/** Matches the words that people type against those allowed, and suggests the nearest when none fits. */
public final class Words {
    private static final int LONGEST_QUOTE = 40;

    private Words() {}

    /** Lower case for A to Z only: the same in every locale, and without Unicode's tables. */
    public static String lower(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] >= 'A' && letters[i] <= 'Z') {
                letters[i] = (char) (letters[i] + ('a' - 'A'));
            }
        }
        return new String(letters);
    }

    /** The text with its first letter, if a to z, in upper case. */
    public static String capitalized(String text) {
        char first = text.isEmpty() ? ' ' : text.charAt(0);
        return first >= 'a' && first <= 'z' ? (char) (first - ('a' - 'A')) + text.substring(1) : text;
    }

    /** Whether the character is a space of any width, a line break or a byte-order mark. */
    public static boolean isSpace(char c) {
        return c <= ' ' || c == '\u00a0' || (c >= '\u2000' && c <= '\u200b') || c == '\u202f' || c == '\ufeff';
    }

    /** A word without its letter case, spaces, hyphens and underscores: "Built-in" and "built in" are one. */
    public static String fold(String word) {
        StringBuilder folded = new StringBuilder();
        for (char c : lower(word).toCharArray()) {
            if (!isSpace(c) && c != '-' && c != '_' && (c < '\u2010' || c > '\u2015')) {
                folded.append(c);
            }
        }
        return folded.toString();
    }

    /** The place of {@code word} among {@code allowed} once both are folded, or -1. */
    public static int indexOf(String word, List<String> allowed) {
        int exact = allowed.indexOf(word);
        if (exact >= 0) {
            return exact;
        }
        String folded = fold(word);
        for (int i = 0; i < allowed.size(); i++) {
            if (fold(allowed.get(i)).equals(folded)) {
                return i;
            }
        }
        return -1;
    }

    /** The error for a word that is not allowed, listing the allowed ones with the nearest first. */
    public static InputError unknown(String path, String what, String word, List<String> allowed) {
        String typed = fold(shortened(word));
        List<String> nearest = new ArrayList<>(allowed);
        nearest.sort((a, b) -> distance(typed, fold(a)) - distance(typed, fold(b)));
        return new InputError(
                path, "Unknown " + what + " " + quote(word) + ". Use one of: " + String.join(", ", nearest) + ".");
    }

    /** A user's text in quotation marks, cut short where it would swamp a message. */
    public static String quote(String text) {
        return "“" + shortened(text) + "”";
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    }

    /** Levenshtein's edit distance. */
    private static int distance(String a, String b) {
        int[] row = new int[b.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
