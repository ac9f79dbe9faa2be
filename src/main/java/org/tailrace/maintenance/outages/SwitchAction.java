package org.tailrace.maintenance.outages;

/** What is done in a switching step, in the usual order. */
public enum SwitchAction {
    SWITCH_OFF,
    CHECK_DEAD,
    EARTH_ON,
    WORK,
    EARTH_OFF,
    SWITCH_ON
}
