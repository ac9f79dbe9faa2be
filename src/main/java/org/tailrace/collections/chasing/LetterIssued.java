package org.tailrace.collections.chasing;

import org.tailrace.customers.Customer;

/** Fired in the transaction that issues a reminder or a notice. */
public record LetterIssued(Customer customer, ChaseLetter letter) {}
