package org.tailrace.calc.openpaygo;

import java.util.OptionalLong;

/**
 * How a device's tokens are written.
 *
 * @param extended twelve digits and values to 999,999, in place of nine and 995
 * @param restricted for a keypad that has only the keys 1 to 4
 */
public record PaygoForm(boolean extended, boolean restricted) {
    public static final PaygoForm STANDARD = new PaygoForm(false, false);

    public int largestValue() {
        return extended ? 999_999 : 995;
    }

    public int length() {
        if (restricted) {
            return extended ? 20 : 15;
        }
        return extended ? 12 : 9;
    }

    int modulus() {
        return extended ? 1_000_000 : 1_000;
    }

    String write(long code) {
        String digits = Long.toString(code, restricted ? 4 : 10);
        String padded = "0".repeat(length() - digits.length()) + digits;
        return restricted ? shifted(padded, 1) : padded;
    }

    OptionalLong read(String digits) {
        if (digits.length() != length() || !digits.matches(restricted ? "[1-4]+" : "[0-9]+")) {
            return OptionalLong.empty();
        }
        return OptionalLong.of(restricted ? Long.parseLong(shifted(digits, -1), 4) : Long.parseLong(digits));
    }

    private static String shifted(String digits, int by) {
        StringBuilder shifted = new StringBuilder();
        digits.chars().forEach(digit -> shifted.appendCodePoint(digit + by));
        return shifted.toString();
    }
}
