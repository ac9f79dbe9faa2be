package org.tailrace.maintenance.stores;

/** What sort of thing the store keeps. */
public enum PartKind {
    SPARE,
    TOOL,
    FUEL
}
