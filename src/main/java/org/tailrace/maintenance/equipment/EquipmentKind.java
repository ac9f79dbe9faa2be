package org.tailrace.maintenance.equipment;

/** In the order in which the register lists them, from intake to meter. */
public enum EquipmentKind {
    CIVIL,
    MACHINE,
    ELECTRICAL,
    TRANSFORMER,
    LINE,
    METER,
    OTHER
}
