package org.tailrace.maintenance.outages;

import java.time.Instant;
import java.util.List;
import org.tailrace.customers.Customer;

/**
 * Fired in the transaction in which notice of a scheduled outage is given, and again if it is then called off.
 *
 * @param work what it is for; empty if nobody said
 */
public record OutageNotice(
        long outage, Instant start, Instant end, String work, List<Customer> customers, boolean calledOff) {}
