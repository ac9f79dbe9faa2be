package org.tailrace.collections.chasing;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A disconnection from the disconnection list. */
public record DebtCut(
        @Nullable UUID id,
        @NotNull LocalDate date,
        @Nullable @Size(max = 300) String remark,
        boolean keepBills) {}
