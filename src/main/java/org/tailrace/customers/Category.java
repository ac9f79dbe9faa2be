package org.tailrace.customers;

/** What a supply is for. A clinic is always protected from disconnection for debt. */
public enum Category {
    HOUSEHOLD,
    SHOP,
    WORKSHOP,
    PUBLIC,
    CLINIC,
    STREET_LIGHT,
    OTHER
}
