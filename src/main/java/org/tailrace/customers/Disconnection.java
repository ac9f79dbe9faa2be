package org.tailrace.customers;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Cutting a supply. The day itself still counts as supplied. */
public record Disconnection(
        @Nullable UUID id,
        @NotNull LocalDate date,
        @NotNull Cause cause,
        @Size(max = 300) @Nullable String remark,
        boolean keepBills) {
    /** A protected customer is never disconnected for debt. */
    public enum Cause {
        DEBT,
        REQUEST,
        SAFETY,
        THEFT
    }
}
