package org.tailrace.billing;

import java.math.BigDecimal;
import org.tailrace.calc.calendar.Period;

/** A bill as lists show it. {@code total} leaves out arrears. */
public record BillSummary(
        long number, String account, String name, Period period, BigDecimal kwh, BigDecimal total, boolean cancelled) {}
