package org.tailrace.billing.pages;

import java.util.Optional;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.text.Text;

/** A higher feature's step on the month's path, after the bills are issued. */
public interface MonthStep {
    /** A step as drawn: where it stands, and a link to where it is done. */
    record Shown(Text title, Text state, boolean done, Text action, String url) {}

    /** Lower comes first. */
    int order();

    Optional<Shown> show(Period period);
}
