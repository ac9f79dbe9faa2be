package org.tailrace.customers.charges;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A one-off charge to take back, by the {@code entry} of its line on the statement. */
public record WrongCharge(
        @Nullable UUID id,
        @NotNull Long entry,
        @NotBlank @Size(max = 300) String reason) {}
