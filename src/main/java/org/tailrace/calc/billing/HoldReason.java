package org.tailrace.calc.billing;

/** Why an account cannot be billed until somebody mends it. */
public enum HoldReason {
    NO_READING,
    BELOW_LAST,
    NO_METER,
    NO_DEMAND,
    NO_TARIFF,
    TERMS_LACKING,
    REGISTERS_UNPRICED
}
