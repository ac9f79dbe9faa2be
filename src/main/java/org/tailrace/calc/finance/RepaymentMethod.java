package org.tailrace.calc.finance;

/** How a loan is paid back. Either way, interest is on the balance still owed. */
public enum RepaymentMethod {
    /** The same payment each time, of which interest is a falling share. */
    EQUAL_INSTALMENTS,
    /** The same principal each time, so that the payments fall. */
    EQUAL_PRINCIPAL
}
