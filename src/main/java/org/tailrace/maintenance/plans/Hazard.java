package org.tailrace.maintenance.plans;

/** An event that calls for an extra round. */
public enum Hazard {
    FLOOD,
    STORM,
    LANDSLIDE,
    EARTHQUAKE
}
