package org.tailrace.reports.model;

import java.time.LocalDate;
import java.util.List;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.platform.text.Text;

/** The months that a report covers, both ends included. */
public record MonthRange(Period from, Period to) {
    public static MonthRange of(Period month) {
        return new MonthRange(month, month);
    }

    public LocalDate firstDay() {
        return from.first();
    }

    public LocalDate lastDay() {
        return to.last();
    }

    /** Without the months before this one, if it holds that month. */
    public MonthRange since(Period start) {
        return from.isBefore(start) && !to.isBefore(start) ? new MonthRange(start, to) : this;
    }

    public boolean isOneMonth() {
        return from.equals(to);
    }

    public List<Period> months(SchemeCalendar calendar) {
        return calendar.between(from, to);
    }

    public Text words() {
        return isOneMonth() ? Text.of("reports.range.one", from) : Text.of("reports.range.several", from, to);
    }

    /** As the query of an address. */
    public String query() {
        return "from=" + from.name() + "&to=" + to.name();
    }

    /** As part of a file's name. */
    public String slug() {
        return isOneMonth() ? from.name() : from.name() + "-to-" + to.name();
    }
}
