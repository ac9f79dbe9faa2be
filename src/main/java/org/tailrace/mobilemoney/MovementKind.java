package org.tailrace.mobilemoney;

/** What moved mobile money. */
public enum MovementKind {
    PAYMENT,
    /** The provider gave a payment back to its payer. */
    REVERSAL,
    FEE,
    /** Such as a sweep to the bank. */
    OTHER
}
