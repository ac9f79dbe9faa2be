package org.tailrace.platform.text;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.regex.Pattern;
import org.tailrace.calc.calendar.BeyondCalendar;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;

/** Reads single values from a request, or refuses and says what was expected. */
public final class Inputs {
    private static final int MOST_DIGITS = 18;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}\\p{Cs}&&[^\\n\\r\\t]]");
    private static final Pattern THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}(,\\d{2,3})*,\\d{3}(\\.\\d+)?");
    private static final Pattern TYPED = Pattern.compile("-?\\d*[.,]?\\d+");

    private Inputs() {}

    public static String text(String text) {
        if (CONTROL.matcher(text).find()) {
            throw Refusal.invalid("platform.input.controlCharacter");
        }
        return text;
    }

    public static BigDecimal decimal(String text) {
        BigDecimal value;
        try {
            value = text.length() > 100 ? null : new BigDecimal(text);
        } catch (NumberFormatException e) {
            throw Refusal.invalid("platform.input.number", text);
        }
        if (value == null
                || (long) value.precision() - value.scale() > MOST_DIGITS
                || value.scale() > 2 * MOST_DIGITS) {
            throw Refusal.invalid("platform.input.tooManyDigits");
        }
        return value.scale() < 0 ? value.setScale(0) : value;
    }

    /** As people type into a page: in any script's digits, grouped as pages show them, or with a decimal comma. */
    public static BigDecimal typedDecimal(String typed) {
        StringBuilder digits = new StringBuilder();
        typed.codePoints()
                .filter(character -> !Character.isSpaceChar(character))
                .forEach(character -> digits.appendCodePoint(
                        Character.isDigit(character) ? '0' + Character.digit(character, 10) : character));
        String text = digits.toString();
        if (text.length() <= 100 && THOUSANDS.matcher(text).matches()) {
            return decimal(text.replace(",", ""));
        } else if (TYPED.matcher(text).matches()) {
            return decimal(text.replace(',', '.'));
        }
        throw Refusal.invalid("platform.input.number", typed);
    }

    public static LocalDate date(String text) {
        try {
            LocalDate day = LocalDate.parse(text);
            if (day.getYear() < 1900 || day.getYear() > 2199) {
                throw Refusal.invalid("platform.input.date", text);
            }
            return day;
        } catch (DateTimeParseException e) {
            throw Refusal.invalid("platform.input.date", text);
        }
    }

    public static Period period(SchemeCalendar calendar, String name) {
        try {
            return calendar.period(name);
        } catch (BeyondCalendar beyond) {
            throw refusal(beyond);
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("platform.input.period", name);
        }
    }

    public static Refusal refusal(BeyondCalendar beyond) {
        return Refusal.invalid("calendar.beyond", beyond.first(), beyond.last());
    }

    public static long wholeNumber(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw Refusal.invalid("platform.input.wholeNumber");
        }
    }
}
