package org.tailrace.maintenance.work;

/** Told to whatever the order was opened for, in the same transaction. */
public record WorkOrderSignedOff(WorkOrder order) {}
