package org.tailrace.customers;

import java.time.LocalDate;

/**
 * Fired in the transaction that changes which days are supplied, or on what terms. An observer may refuse.
 *
 * @param firstDay the first day that is now to be charged differently
 * @param keepBills the clerk knows that bills issued for those days stay as they are
 */
public record SupplyChanged(Customer customer, LocalDate firstDay, boolean keepBills) {}
