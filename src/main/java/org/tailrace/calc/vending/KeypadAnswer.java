package org.tailrace.calc.vending;

/** What a meter says to a token. */
public enum KeypadAnswer {
    ACCEPTED,
    /** One of a key change set, which acts only when it is whole. */
    PART_ACCEPTED,
    WRONG,
    USED,
    OLD,
    KEY_EXPIRED,
    DEFAULT_KEY,
    FULL,
    UNSUPPORTED,
    LOCKED
}
