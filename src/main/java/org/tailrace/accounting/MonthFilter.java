package org.tailrace.accounting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.Caller;

/** The month that a list shows, chosen by the query parameter {@code period}, and the months on offer, newest first. */
public record MonthFilter(Period chosen, List<Period> offered) {
    public static MonthFilter of(Caller caller, String name) {
        Period start = caller.scheme().booksStart();
        Period latest = Collections.max(List.of(start, caller.thisPeriod()));
        List<Period> months = new ArrayList<>(caller.calendar().between(start, latest));
        Collections.reverse(months);
        return new MonthFilter(name.isEmpty() ? latest : caller.scheme().period(name), months);
    }
}
