package org.tailrace.billing;

import java.util.List;

/** Fired in the transaction that issues a batch of bills. */
public record BillsIssued(List<Bill> bills) {}
