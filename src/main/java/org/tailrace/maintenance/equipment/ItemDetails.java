package org.tailrace.maintenance.equipment;

import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What the register notes about an item. The name and kind of a shared item are its keeper's, and are ignored here.
 *
 * @param asset the number of the fixed asset that it is, or is part of
 */
public record ItemDetails(
        @Nullable UUID id,
        @Nullable @Size(max = 100) String name,
        @Nullable EquipmentKind kind,
        @Nullable @Size(max = 100) String place,
        @Nullable @Size(max = 100) String maker,
        @Nullable @Size(max = 60) String serial,
        @Nullable LocalDate installedOn,
        @Nullable @Size(max = 1000) String notes,
        @Nullable Long asset,
        boolean retired) {

    static final ItemDetails NONE = named(null, null);

    public static ItemDetails named(@Nullable String name, @Nullable EquipmentKind kind) {
        return new ItemDetails(null, name, kind, null, null, null, null, null, null, false);
    }
}
