package org.antinode.units;

import org.antinode.input.Words;

/** Turns what word processors and phone keyboards type into the plain characters that the parsers read. */
final class Typography {
    private static final String FANCY = "−–‐‑×·⋅∙•″“”′’‘μ⁄º";
    private static final String PLAIN = "----*****\"\"\"'''µ/°";
    private static final String FRACTIONS = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
    private static final String NUMERATORS = "112131234151357";
    private static final String DENOMINATORS = "233445555668888";

    private Typography() {}

    /** The text with single plain spaces, plain signs, "^2" for "²" and " 1/2" for "½". */
    static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        boolean raised = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int superscript = Decimal.superscriptDigit(c);
            int fraction = FRACTIONS.indexOf(c);
            boolean wasRaised = raised;
            raised = superscript >= 0 || c == '⁻' || c == '⁺';
            if (raised) {
                plain.append(wasRaised ? "" : "^").append(c == '⁻' ? '-' : c == '⁺' ? '+' : (char) ('0' + superscript));
            } else if (fraction >= 0) {
                space(plain);
                plain.append(NUMERATORS.charAt(fraction)).append('/').append(DENOMINATORS.charAt(fraction));
            } else if (Words.isSpace(c)) {
                space(plain);
            } else {
                int fancy = FANCY.indexOf(c);
                plain.append(fancy < 0 ? c : PLAIN.charAt(fancy));
            }
        }
        return plain.toString().trim().replace("''", "\"");
    }

    private static void space(StringBuilder text) {
        if (text.length() > 0 && text.charAt(text.length() - 1) != ' ') {
            text.append(' ');
        }
    }
}
