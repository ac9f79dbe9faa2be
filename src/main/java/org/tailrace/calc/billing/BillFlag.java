package org.tailrace.calc.billing;

/** What is odd about a bill, and worth a look before it is issued. */
public enum BillFlag {
    HIGH_USE,
    ZERO_USE,
    ROLLOVER,
    ESTIMATED,
    TRUE_UP,
    SEVERAL_MONTHS,
    METER_CHANGED,
    USED_WHILE_OFF
}
