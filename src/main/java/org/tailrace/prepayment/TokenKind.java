package org.tailrace.prepayment;

/** Why tokens were issued. */
public enum TokenKind {
    SALE,
    /** Sold here, but made by a security module or the maker. */
    OUTSIDE_SALE,
    FREE,
    /** What was left in the meter that this one replaced. */
    CARRIED_CREDIT,
    TEST,
    POWER_LIMIT,
    CLEAR_CREDIT,
    CLEAR_TAMPER,
    KEY_CHANGE,
    SET_CREDIT,
    UNLOCK,
    SYNC;

    public boolean isSale() {
        return this == SALE || this == OUTSIDE_SALE;
    }

    public boolean addsCredit() {
        return isSale() || this == FREE || this == CARRIED_CREDIT;
    }
}
