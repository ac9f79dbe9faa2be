package org.tailrace.platform.text;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.CalendarKind;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;

/** Writes texts, numbers and dates in one language. A string is left as it is, so accounts and tokens keep their digits. */
public final class Wording {
    private final Phrasebook book;
    private final ZoneId zone;
    private final SchemeCalendar days;

    /** @param days the calendar in which days are written; a period is written in its own */
    public Wording(Phrasebook book, ZoneId zone, SchemeCalendar days) {
        this.book = book;
        this.zone = zone;
        this.days = days;
    }

    /** Its code, as for a page's {@code lang}. */
    public String language() {
        return book.language();
    }

    public NumberStyle numbers() {
        return book.numbers();
    }

    /** With its places unfilled, as for a phone that fills them itself. */
    public String pattern(String key) {
        return book.phrase(key).pattern();
    }

    public String get(String key, @Nullable Object... values) {
        return get(Text.of(key, values));
    }

    public String get(Text text) {
        return book.phrase(text.key()).fill(text.values(), this::showInText);
    }

    /** A value as people read it. A decimal keeps its own number of decimals. */
    public String show(@Nullable Object value) {
        if (value == null) {
            return "";
        } else if (value instanceof Text text) {
            return get(text);
        } else if (value instanceof Enum<?> choice) {
            return get(Text.label(choice));
        } else if (value instanceof BigDecimal decimal) {
            return numbers().write(decimal);
        } else if (value instanceof LocalDate day) {
            return day(day);
        } else if (value instanceof Period period) {
            return get("formats.month", monthName(period, "formats.months"), digits(period.year()));
        } else if (value instanceof Instant instant) {
            ZonedDateTime time = instant.atZone(zone);
            String clock = time.toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString();
            return get("formats.time", day(time.toLocalDate()), numbers().digits(clock));
        } else if (value instanceof Boolean yes) {
            return get(yes ? "platform.yes" : "platform.no");
        }
        return value.toString();
    }

    /** For under a chart's bar. */
    public String shortMonth(Period period) {
        return monthName(period, "formats.shortMonths");
    }

    /** Without its year. */
    public String month(Period period) {
        return monthName(period, "formats.months");
    }

    private String showInText(Object value) {
        return show(
                value instanceof Integer || value instanceof Long
                        ? BigDecimal.valueOf(((Number) value).longValue())
                        : value);
    }

    private String day(LocalDate day) {
        if (days.kind() == CalendarKind.GREGORIAN || !days.covers(day)) {
            String month = book.monthName("formats.shortMonths", day.getMonthValue());
            return get("formats.day", digits(day.getDayOfMonth()), month, digits(day.getYear()));
        }
        Period period = days.periodOf(day);
        return get("formats.day", digits(period.dayOf(day)), month(period), digits(period.year()));
    }

    private String monthName(Period period, String gregorianNames) {
        return book.monthName(
                CalendarKind.of(period) == CalendarKind.GREGORIAN ? gregorianNames : "formats.bikramMonths",
                period.month());
    }

    private String digits(int number) {
        return numbers().digits(String.valueOf(number));
    }
}
