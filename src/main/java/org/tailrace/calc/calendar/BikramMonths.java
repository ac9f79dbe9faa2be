package org.tailrace.calc.calendar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Nepal's months, whose lengths follow no rule and are published a year at a time. The npm packages
 * nepali-date-converter 3.4.0 and nepali-datetime 1.6.0 agree on every one of these, and bikram-sambat 1.8.1 does up to
 * 2083.
 */
final class BikramMonths implements SchemeCalendar {
    private static final Pattern NAME = Pattern.compile("\\d{4}-(0[1-9]|1[0-2])");
    private static final LocalDate FIRST_DAY = LocalDate.of(1993, 4, 13);
    private static final String LENGTHS = """
            2050 31 32 31 32 31 30 30 30 29 30 29 31
            2051 31 31 31 32 31 31 30 29 30 29 30 30
            2052 31 31 32 31 31 31 30 29 30 29 30 30
            2053 31 32 31 32 31 30 30 30 29 29 30 30
            2054 31 32 31 32 31 30 30 30 29 30 29 31
            2055 31 31 32 31 31 31 30 29 30 29 30 30
            2056 31 31 32 31 32 30 30 29 30 29 30 30
            2057 31 32 31 32 31 30 30 30 29 29 30 31
            2058 30 32 31 32 31 30 30 30 29 30 29 31
            2059 31 31 32 31 31 31 30 29 30 29 30 30
            2060 31 31 32 32 31 30 30 29 30 29 30 30
            2061 31 32 31 32 31 30 30 30 29 29 30 31
            2062 30 32 31 32 31 31 29 30 29 30 29 31
            2063 31 31 32 31 31 31 30 29 30 29 30 30
            2064 31 31 32 32 31 30 30 29 30 29 30 30
            2065 31 32 31 32 31 30 30 30 29 29 30 31
            2066 31 31 31 32 31 31 29 30 30 29 29 31
            2067 31 31 32 31 31 31 30 29 30 29 30 30
            2068 31 31 32 32 31 30 30 29 30 29 30 30
            2069 31 32 31 32 31 30 30 30 29 29 30 31
            2070 31 31 31 32 31 31 29 30 30 29 30 30
            2071 31 31 32 31 31 31 30 29 30 29 30 30
            2072 31 32 31 32 31 30 30 29 30 29 30 30
            2073 31 32 31 32 31 30 30 30 29 29 30 31
            2074 31 31 31 32 31 31 30 29 30 29 30 30
            2075 31 31 32 31 31 31 30 29 30 29 30 30
            2076 31 32 31 32 31 30 30 30 29 29 30 30
            2077 31 32 31 32 31 30 30 30 29 30 29 31
            2078 31 31 31 32 31 31 30 29 30 29 30 30
            2079 31 31 32 31 31 31 30 29 30 29 30 30
            2080 31 32 31 32 31 30 30 30 29 29 30 30
            2081 31 32 31 32 31 30 30 30 29 30 29 31
            2082 31 31 32 31 31 31 30 29 30 29 30 30
            2083 31 31 32 31 31 31 30 29 30 29 30 30
            2084 31 32 31 32 31 30 30 30 29 29 30 31
            2085 30 32 31 32 31 30 30 30 29 30 29 31
            2086 31 31 32 31 31 31 30 29 30 29 30 30
            """;

    private final NavigableMap<LocalDate, Period> byFirstDay = new TreeMap<>();
    private final List<Period> inOrder = new ArrayList<>();
    private final Map<String, Period> byName = new HashMap<>();

    BikramMonths() {
        LocalDate first = FIRST_DAY;
        for (String year : LENGTHS.lines().toList()) {
            String[] figures = year.split(" ", -1);
            for (int month = 1; month <= 12; month++) {
                LocalDate next = first.plusDays(Integer.parseInt(figures[month]));
                Period period = new Period(figures[0] + (month < 10 ? "-0" : "-") + month, first, next.minusDays(1));
                byFirstDay.put(first, period);
                inOrder.add(period);
                byName.put(period.name(), period);
                first = next;
            }
        }
    }

    @Override
    public CalendarKind kind() {
        return CalendarKind.BIKRAM_SAMBAT;
    }

    @Override
    public boolean covers(LocalDate day) {
        return !day.isBefore(FIRST_DAY)
                && !day.isAfter(byFirstDay.lastEntry().getValue().last());
    }

    @Override
    public Period periodOf(LocalDate day) {
        if (!covers(day)) {
            throw beyond();
        }
        return byFirstDay.floorEntry(day).getValue();
    }

    @Override
    public Period latestBy(LocalDate day) {
        return periodOf(
                Collections.min(List.of(day, inOrder.get(inOrder.size() - 1).last())));
    }

    @Override
    public Period period(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("Not a month like 2082-01: " + name);
        }
        Period period = byName.get(name);
        if (period == null) {
            throw beyond();
        }
        return period;
    }

    @Override
    public LocalDate plusMonths(LocalDate day, long months) {
        if (!covers(day)) {
            return day.plusMonths(months);
        }
        long wanted = place(day) + months;
        // Both calendars follow the sun, so a far month starts about when it did in the nearest known year.
        long years =
                wanted < 0 ? Math.floorDiv(wanted, 12) : Math.max(0, Math.floorDiv(wanted - inOrder.size(), 12) + 1);
        Period month = inOrder.get((int) (wanted - 12 * years));
        return month.first()
                .plusDays(Math.min(periodOf(day).dayOf(day), month.days()) - 1L)
                .plusYears(years);
    }

    @Override
    public long monthsBetween(LocalDate from, LocalDate to) {
        return place(to) - place(from);
    }

    /** Of the day's month, counted from the first that is known. */
    private long place(LocalDate day) {
        long years = 0;
        while (!covers(day.minusYears(years))) {
            years += day.isBefore(FIRST_DAY) ? -1 : 1;
        }
        Period month = periodOf(day.minusYears(years));
        return (month.year() - inOrder.get(0).year() + years) * 12 + month.month() - 1;
    }

    private BeyondCalendar beyond() {
        return new BeyondCalendar(
                byFirstDay.firstEntry().getValue(), byFirstDay.lastEntry().getValue());
    }
}
