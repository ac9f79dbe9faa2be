package org.tailrace.billing.pages;

import java.util.List;
import org.tailrace.calc.calendar.Period;

/** The month that a page shows, and the months that it could show, newest first. */
public record PeriodChoice(Period chosen, List<Period> all) {}
