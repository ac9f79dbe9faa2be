package org.tailrace.calc.finance;

/** The forms that a designed tariff can take. */
public enum TariffShape {
    /** Today's prices, all moved by one percentage. */
    PRESENT,
    FLAT_MONTHLY,
    FLAT_KWH,
    FIXED_AND_KWH,
    LIFELINE_BLOCKS,
    CLASSES,
    CHEAP_DAYTIME
}
