package org.tailrace.calc.calendar;

/** The calendars in which a scheme can keep its months. */
public enum CalendarKind {
    GREGORIAN,
    BIKRAM_SAMBAT;

    private static final SchemeCalendar GREGORIAN_MONTHS = new GregorianMonths();
    private static final SchemeCalendar BIKRAM_MONTHS = new BikramMonths();

    /** Only a Gregorian month is named after the year in which it starts. */
    public static CalendarKind of(Period period) {
        return period.year() == period.first().getYear() ? GREGORIAN : BIKRAM_SAMBAT;
    }

    public SchemeCalendar calendar() {
        return this == GREGORIAN ? GREGORIAN_MONTHS : BIKRAM_MONTHS;
    }
}
