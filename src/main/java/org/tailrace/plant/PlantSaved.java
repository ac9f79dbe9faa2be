package org.tailrace.plant;

/** Fired in the transaction that enters or changes the plant's data. */
public record PlantSaved(PlantData plant) {}
