package org.tailrace.maintenance.stores;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What is on the shelves now. A part without a figure was not counted. */
public record StockCount(
        @NotNull UUID id,
        @NotEmpty @Size(max = 2000) List<@NotNull @Valid Counted> lines,
        @Nullable @Size(max = 300) String note) {
    /** One part's figure. */
    public record Counted(
            @NotNull Long part,

            @Nullable @PositiveOrZero @Digits(integer = 9, fraction = 2)
            BigDecimal counted) {}

    /** A movement for each part that was counted, whether or not it differed. */
    public record Result(List<StockMovement> movements) {
        public long differences() {
            return movements.stream()
                    .filter(movement -> movement.quantity().signum() != 0)
                    .count();
        }
    }
}
