package org.tailrace.maintenance.plans;

/** Whose running hours a plan counts. */
public enum Engine {
    TURBINE,
    DIESEL
}
