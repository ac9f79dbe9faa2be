package org.tailrace.metering;

import org.tailrace.calc.metering.Fitting;
import org.tailrace.customers.Customer;

/**
 * A meter on a month's round.
 *
 * @param isDue whether the customer was supplied in the month; if not, the meter may be read but need not be
 * @param isRead whether every register has a reading for the month
 */
public record MeterVisit(Customer customer, Fitting fitting, boolean isDue, boolean isRead) {}
