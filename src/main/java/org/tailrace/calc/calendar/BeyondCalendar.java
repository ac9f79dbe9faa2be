package org.tailrace.calc.calendar;

/** A month was wanted from a year whose months are not known. */
public final class BeyondCalendar extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient Period first;
    private final transient Period last;

    BeyondCalendar(Period first, Period last) {
        super("The calendar runs from " + first + " to " + last);
        this.first = first;
        this.last = last;
    }

    public Period first() {
        return first;
    }

    public Period last() {
        return last;
    }
}
