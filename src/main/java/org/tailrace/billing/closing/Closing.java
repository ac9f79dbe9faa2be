package org.tailrace.billing.closing;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.metering.RegisterValues;

/**
 * The end of an account.
 *
 * @param date its last day of supply
 * @param last what each register of its meter shows, if it has one
 */
public record Closing(
        @Nullable UUID id,
        @NotNull LocalDate date,
        @Valid @Nullable RegisterValues last,
        @PositiveOrZero @Nullable BigDecimal demandKw,
        @Size(max = 300) @Nullable String reason,
        @Valid @Nullable Occupant occupant) {

    /** Who takes the supply over from the next day. With no account given, they get the next free one. */
    public record Occupant(
            @Nullable String account,
            @NotBlank @Size(max = 200) String name,
            @Size(max = 40) @Nullable String phone) {}
}
