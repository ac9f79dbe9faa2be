package org.tailrace.ledger;

/** The five kinds of ledger account. */
public enum AccountType {
    ASSET,
    LIABILITY,
    EQUITY,
    INCOME,
    EXPENSE
}
