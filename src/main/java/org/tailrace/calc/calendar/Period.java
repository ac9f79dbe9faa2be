package org.tailrace.calc.calendar;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** A month of a scheme's calendar. It is a range of dates, since not every calendar's months are Gregorian. */
public record Period(String name, LocalDate first, LocalDate last) implements Comparable<Period> {
    public Period {
        if (last.isBefore(first)) {
            throw new IllegalArgumentException("Period " + name + " ends before it starts");
        }
    }

    /** In its own calendar. */
    public int year() {
        return Integer.parseInt(name, 0, name.length() - 3, 10);
    }

    /** From 1, in its own calendar. */
    public int month() {
        return Integer.parseInt(name, name.length() - 2, name.length(), 10);
    }

    /** Which day of this month a date is, from 1. */
    public int dayOf(LocalDate day) {
        return (int) ChronoUnit.DAYS.between(first, day) + 1;
    }

    public int days() {
        return (int) ChronoUnit.DAYS.between(first, last) + 1;
    }

    public boolean contains(LocalDate day) {
        return !day.isBefore(first) && !day.isAfter(last);
    }

    public boolean isBefore(Period other) {
        return compareTo(other) < 0;
    }

    @Override
    public int compareTo(Period other) {
        return first.compareTo(other.first);
    }

    @Override
    public String toString() {
        return name;
    }
}
