package org.tailrace.maintenance.equipment;

import java.util.List;

/** Lends a feature's items to the register, which reads them afresh each time and stores no copy. */
interface EquipmentSource {
    /** Whether a tag could be one of its items, told without a query. */
    boolean mayHold(String tag);

    List<SharedItem> items();
}
