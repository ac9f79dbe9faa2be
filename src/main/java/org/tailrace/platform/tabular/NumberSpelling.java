package org.tailrace.platform.tabular;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A written number, read once with a decimal point and once with a decimal comma. Mostly only one way makes sense, or
 * both agree. 1.234 and 1,234 are the exceptions.
 */
record NumberSpelling(
        @Nullable BigDecimal withPoint, @Nullable BigDecimal withComma) {
    private static final int LONGEST = 50;
    private static final Pattern POINT = pattern("\\.", ",");
    private static final Pattern COMMA = pattern(",", "\\.");
    private static final Pattern UNIT = Pattern.compile("(?i) ?(?:kwh|kw|kva)$");
    private static final String MONEY = "(?:(?:US|R)?\\p{Sc}|(?:Rs|Rp|Bs|Ksh|Tsh|Ush|Shs?)\\.?|F ?CFA|Ar)";
    private static final Pattern CURRENCY =
            Pattern.compile("(?i)(?<=^|^[-(])" + MONEY + " ?| ?(?:" + MONEY + "|/[-=])(?=\\)?$)");

    /** Groups of three, or of two before the last as in South Asia, all set off by the same mark. */
    private static Pattern pattern(String decimal, String thousands) {
        String mark = "([" + thousands + " '])";
        String grouped = "[1-9]\\d{0,2}" + mark + "\\d{3}(?:\\1\\d{3})*|[1-9]\\d?" + mark + "(?:\\d{2}\\2)+\\d{3}";
        return Pattern.compile("(?:%1$s)(?:%2$s\\d+)?|(?:\\d+(?:%2$s\\d*)?|%2$s\\d+)(?:[eE][-+]?\\d{1,2})?"
                .formatted(grouped, decimal));
    }

    /** @param currency the code that may stand beside an amount; absent for other numbers */
    static NumberSpelling of(String written, @Nullable String currency) {
        if (written.length() > LONGEST) {
            return new NumberSpelling(null, null);
        } else if (isDigits(written)) {
            BigDecimal whole = new BigDecimal(written);
            return new NumberSpelling(whole, whole);
        }
        String text = Spelling.westernDigits(written)
                .replace('−', '-')
                .replace('’', '\'')
                .replace('٬', '\'');
        text = (currency == null ? UNIT.matcher(text) : CURRENCY.matcher(text.replace(currency, "¤"))).replaceAll("");
        boolean negative = true;
        if (text.startsWith("(") && text.endsWith(")")) {
            text = text.substring(1, text.length() - 1);
        } else if (text.startsWith("-")) {
            text = text.substring(1);
        } else if (text.endsWith("-")) {
            text = text.substring(0, text.length() - 1);
        } else {
            negative = false;
            text = text.startsWith("+") || text.startsWith("'") ? text.substring(1) : text;
        }
        // The Arabic decimal mark is never anything else.
        return new NumberSpelling(
                read(text.strip().replace('٫', '.'), POINT, '.', negative),
                read(text.strip().replace('٫', ','), COMMA, ',', negative));
    }

    private static @Nullable BigDecimal read(String text, Pattern pattern, char decimal, boolean negative) {
        if (!pattern.matcher(text).matches()) {
            return null;
        }
        StringBuilder plain = new StringBuilder(negative ? "-" : "");
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character == decimal) {
                plain.append('.');
            } else if (".,' ".indexOf(character) < 0) {
                plain.append(character);
            }
        }
        return new BigDecimal(plain.toString());
    }

    private static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    boolean isAmbiguous() {
        return withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0;
    }

    @Nullable
    BigDecimal with(char decimalMark) {
        return decimalMark == '.' ? withPoint : withComma;
    }

    /** The decimal mark that this number proves its writer to use. */
    Optional<Character> evidence() {
        return (withPoint == null) == (withComma == null)
                ? Optional.empty()
                : Optional.of(withPoint == null ? ',' : '.');
    }
}
