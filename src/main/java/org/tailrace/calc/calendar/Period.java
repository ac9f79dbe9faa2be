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
