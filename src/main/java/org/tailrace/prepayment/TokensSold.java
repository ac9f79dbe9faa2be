package org.tailrace.prepayment;

import org.tailrace.collections.Receipt;
import org.tailrace.customers.Customer;

/** Fired in the transaction that sells tokens. */
public record TokensSold(Customer customer, String meter, Minted minted, Receipt receipt) {}
