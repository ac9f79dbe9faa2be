package org.tailrace.platform.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a language writes numbers. It is read from the way it writes 1234567.89, so that anyone can correct it.
 *
 * @param zero the first of its ten digits
 * @param separator between groups of digits; may be empty
 * @param inLakhs whether groups above the thousand have two digits, as in 12,34,567
 */
public record NumberStyle(char zero, String separator, char point, boolean inLakhs) {
    /** As forms read them. */
    public static final NumberStyle PLAIN = new NumberStyle('0', ",", '.', false);

    private static final Pattern SAMPLE = Pattern.compile("(?:1([^\\d]?)234\\1|12([^\\d])34\\2)567([.,])89");

    static Optional<NumberStyle> of(String sample) {
        if (sample.isEmpty() || Character.digit(sample.charAt(0), 10) != 1) {
            return Optional.empty();
        }
        char zero = (char) (sample.charAt(0) - 1);
        Matcher shape = SAMPLE.matcher(shifted(sample, zero, '0'));
        if (!shape.matches()) {
            return Optional.empty();
        }
        boolean inLakhs = shape.group(1) == null;
        // A line must not break inside a number.
        String separator = shape.group(inLakhs ? 2 : 1).replaceAll("\\h", "\u00A0");
        return separator.equals(shape.group(3))
                ? Optional.empty()
                : Optional.of(new NumberStyle(zero, separator, shape.group(3).charAt(0), inLakhs));
    }

    /** A decimal keeps its own number of decimals. */
    public String write(BigDecimal number) {
        StringBuilder digits = new StringBuilder(number.abs().toPlainString());
        int whole = digits.indexOf(".");
        if (whole < 0) {
            whole = digits.length();
        } else {
            digits.setCharAt(whole, point);
        }
        for (int at = whole - 3; at > 0; at -= inLakhs ? 2 : 3) {
            digits.insert(at, separator);
        }
        return (number.signum() < 0 ? "-" : "") + digits(digits.toString());
    }

    /** The same text in this language's digits, as for a year. */
    public String digits(String ascii) {
        return zero == '0' ? ascii : shifted(ascii, '0', zero);
    }

    private static String shifted(String text, char from, char to) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] >= from && characters[i] <= from + 9) {
                characters[i] = (char) (characters[i] - from + to);
            }
        }
        return new String(characters);
    }
}
