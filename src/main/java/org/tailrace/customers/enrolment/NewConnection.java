package org.tailrace.customers.enrolment;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** @param reason needed only to connect against an objection, such as a technical review's */
public record NewConnection(
        @Nullable UUID id,
        @NotNull LocalDate date,
        @Size(max = 300) @Nullable String reason) {
    public NewConnection {
        reason = reason == null || reason.isBlank() ? null : reason;
    }
}
