package org.tailrace.maintenance.plans;

/** What a plant may have that calls for plans of its own. */
public enum PlantTrait {
    IMPULSE,
    CROSSFLOW,
    REACTION,
    BELT,
    GEARBOX,
    TRANSFORMER,
    DIESEL
}
