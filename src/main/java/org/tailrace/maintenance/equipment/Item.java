package org.tailrace.maintenance.equipment;

import org.jspecify.annotations.Nullable;

/**
 * An item of the register.
 *
 * @param tag the mark on its label, by which checklists, work orders and fixed assets name it
 * @param shared what the plant, the network, the meters or the fixed assets say of it, if one of them keeps it
 */
public record Item(
        String tag,
        String name,
        EquipmentKind kind,
        ItemDetails details,
        @Nullable SharedItem shared) {}
