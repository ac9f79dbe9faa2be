package org.tailrace.maintenance.stores;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A change in a part's quantity. It holds no money.
 *
 * @param quantity above zero into the store; for a count, the difference that was found
 * @param undoes the issue that a return brings back, or the delivery that a cancellation undoes
 * @param undone how much of it later movements have undone
 */
public record StockMovement(
        long number,
        long part,
        String partName,
        String unit,
        MovementKind kind,
        LocalDate date,
        BigDecimal quantity,
        @Nullable Long undoes,
        BigDecimal undone,
        @Nullable Long workOrder,
        @Nullable String equipment,
        @Nullable String note,
        String recordedBy) {

    /** What stands of it, in or out. */
    public BigDecimal standing() {
        return Quantities.plain(quantity.abs().subtract(undone));
    }

    public boolean returnable() {
        return kind == MovementKind.ISSUE && standing().signum() > 0;
    }

    public boolean standingDelivery() {
        return kind == MovementKind.DELIVERY && undone.signum() == 0;
    }
}
