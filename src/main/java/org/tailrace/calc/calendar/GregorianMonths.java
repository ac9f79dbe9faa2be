package org.tailrace.calc.calendar;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;

final class GregorianMonths implements SchemeCalendar {
    private static final Pattern NAME = Pattern.compile("(19|20|21)\\d\\d-(0[1-9]|1[0-2])");

    @Override
    public CalendarKind kind() {
        return CalendarKind.GREGORIAN;
    }

    @Override
    public Period periodOf(LocalDate day) {
        return of(YearMonth.from(day));
    }

    @Override
    public Period period(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("Not a month like 2025-01: " + name);
        }
        return of(YearMonth.of(Integer.parseInt(name, 0, 4, 10), Integer.parseInt(name, 5, 7, 10)));
    }

    @Override
    public LocalDate plusMonths(LocalDate day, long months) {
        return day.plusMonths(months);
    }

    @Override
    public long monthsBetween(LocalDate from, LocalDate to) {
        return ChronoUnit.MONTHS.between(YearMonth.from(from), YearMonth.from(to));
    }

    private static Period of(YearMonth month) {
        return new Period(month.toString(), month.atDay(1), month.atEndOfMonth());
    }
}
