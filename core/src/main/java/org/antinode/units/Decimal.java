package org.antinode.units;

/**
 * Converts between doubles and decimal digits, with the same digits on the JVM, in JavaScript and in Wasm. TeaVM's own
 * conversions can change the last digit.
 */
public final class Decimal {
    private static final int MOST_DIGITS_READ = 31;
    private static final int MOST_DIGITS_WRITTEN = 17;
    private static final int SMALLEST_PLAIN_EXPONENT = -4;
    private static final int LARGEST_PLAIN_EXPONENT = 8;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /** The value d.ddd × 10^exponent. */
    private record Digits(String digits, int exponent) {
        Digits trimmed() {
            int end = digits.length();
            while (end > 1 && digits.charAt(end - 1) == '0') {
                end--;
            }
            return new Digits(digits.substring(0, end), exponent);
        }

        String plain() {
            if (exponent < 0) {
                return "0." + "0".repeat(-exponent - 1) + digits;
            }
            return digits.length() <= exponent + 1
                    ? digits + "0".repeat(exponent + 1 - digits.length())
                    : digits.substring(0, exponent + 1) + "." + digits.substring(exponent + 1);
        }

        String mantissa() {
            return new Digits(digits, 0).plain();
        }

        boolean readsWellPlain() {
            return exponent >= SMALLEST_PLAIN_EXPONENT && exponent <= LARGEST_PLAIN_EXPONENT;
        }
    }

    private Decimal() {}

    /** The double nearest to {@code digits} × 10^exponent; infinite or zero beyond the range of a double. */
    public static double value(String digits, int exponent) {
        int start = 0;
        while (start < digits.length() && digits.charAt(start) == '0') {
            start++;
        }
        int end = Math.min(digits.length(), start + MOST_DIGITS_READ);
        int shift = exponent + digits.length() - end;
        int magnitude = shift + end - start;
        if (start == end || magnitude < -330) {
            return 0;
        }
        if (magnitude > 310) {
            return Double.POSITIVE_INFINITY;
        }
        if (end - start <= 15
                && Math.abs(shift) <= 22) { // both factors are exact, so one rounding does it (Clinger, 1990)
            double exact = 0;
            double power = 1;
            for (int i = start; i < end; i++) {
                exact = 10 * exact + (digits.charAt(i) - '0');
            }
            for (int i = Math.abs(shift); i > 0; i--) {
                power *= 10;
            }
            return shift < 0 ? exact / power : exact * power;
        }
        DoubleDouble ten = DoubleDouble.of(10);
        DoubleDouble whole = DoubleDouble.of(0);
        for (int i = start; i < end; i++) {
            whole = whole.times(ten).plus(digits.charAt(i) - '0');
        }
        return whole.timesPowerOfTen(shift).high();
    }

    /** The fewest digits that read back as this same finite double, in JSON's notation. */
    public static String exact(double value) {
        String quick = withFewDecimals(value);
        if (!quick.isEmpty()) {
            return quick;
        }
        for (int figures = 15; figures < MOST_DIGITS_WRITTEN && value != 0; figures++) {
            Digits tried = round(Math.abs(value), figures);
            if (value(tried.digits, tried.exponent - figures + 1) == Math.abs(value)) {
                return compact(value, figures);
            }
        }
        return compact(value, MOST_DIGITS_WRITTEN);
    }

    /** At most so many significant figures, without trailing zeros, in a notation that programs read: 1.5e-7. */
    public static String compact(double value, int figures) {
        if (value == 0) {
            return "0";
        }
        Digits rounded = round(Math.abs(value), figures).trimmed();
        return (value < 0 ? "-" : "")
                + (rounded.readsWellPlain() ? rounded.plain() : rounded.mantissa() + "e" + rounded.exponent);
    }

    /** Exactly so many significant figures, set as in print: 48.800, −1.5000×10⁻⁷. */
    public static String significant(double value, int figures) {
        return value == 0 ? "0" : printed(value < 0, round(Math.abs(value), figures));
    }

    /** At most so many significant figures, without trailing zeros, set as in print: 0.05, −2×10⁻⁷. */
    public static String brief(double value, int figures) {
        return value == 0
                ? "0"
                : printed(value < 0, round(Math.abs(value), figures).trimmed());
    }

    /** So many digits after the point, set as in print, and never "−0.0". For values below 1e15. */
    public static String fixed(double value, int decimals) {
        double units = Math.floor(
                DoubleDouble.of(Math.abs(value)).timesPowerOfTen(decimals).high() + 0.5);
        String digits = units == 0 ? "0" : wholeDigits(DoubleDouble.of(units));
        digits = "0".repeat(Math.max(0, decimals + 1 - digits.length())) + digits;
        return (value < 0 && units > 0 ? "−" : "") + new Digits(digits, digits.length() - decimals - 1).plain();
    }

    /** The digit that a superscript character stands for, or -1. */
    static int superscriptDigit(char c) {
        return SUPERSCRIPTS.indexOf(c);
    }

    /** Most values that people type or log have at most nine digits, and need no long arithmetic. Empty for the rest. */
    private static String withFewDecimals(double value) {
        double size = Math.abs(value);
        double scale = 1;
        for (int decimals = 0; decimals <= 12 && size >= 1e-4 && size * scale < 1e9; decimals++, scale *= 10) {
            int whole = (int) (size * scale + 0.5);
            if (whole / scale == size) {
                String digits = Integer.toString(whole);
                return (value < 0 ? "-" : "") + new Digits(digits, digits.length() - decimals - 1).plain();
            }
        }
        return "";
    }

    private static String printed(boolean negative, Digits digits) {
        return (negative ? "−" : "")
                + (digits.readsWellPlain() ? digits.plain() : digits.mantissa() + "×10" + superscript(digits.exponent));
    }

    private static String superscript(int number) {
        StringBuilder raised = new StringBuilder();
        for (char c : Integer.toString(number).toCharArray()) {
            raised.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0'));
        }
        return raised.toString();
    }

    private static Digits round(double positive, int figures) {
        if (!Double.isFinite(positive)) {
            throw new ArithmeticException("Only a finite number has digits.");
        }
        // Starts one too low, so that the logarithm's rounding and a carry (9.99 to 10.0) need the same mend.
        int exponent = (int) Math.floor(Math.log10(positive)) - 1;
        DoubleDouble scaled = DoubleDouble.of(positive);
        while (true) {
            DoubleDouble shifted = scaled.timesPowerOfTen(figures - 1 - exponent);
            String digits = shifted.high() < 1e18 ? wholeDigits(shifted.plus(0.5)) : "";
            if (digits.length() == figures) {
                return new Digits(digits, exponent);
            }
            exponent++;
        }
    }

    /** The digits of the whole part of a number from 1 to 1e18. */
    private static String wholeDigits(DoubleDouble number) {
        double billions = Math.floor(number.high() / 1e9);
        DoubleDouble taken = DoubleDouble.of(billions).times(DoubleDouble.of(1e9));
        DoubleDouble rest = number.plus(-taken.high()).plus(-taken.low());
        double units = Math.floor(rest.high());
        units -= units == rest.high() && rest.low() < 0 ? 1 : 0;
        double carry = Math.floor(units / 1e9);
        String lower = Integer.toString((int) (units - carry * 1e9));
        int upper = (int) (billions + carry);
        return upper == 0 ? lower : upper + "0".repeat(9 - lower.length()) + lower;
    }
}
