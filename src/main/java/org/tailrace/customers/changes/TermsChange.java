package org.tailrace.customers.changes;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.TermsInput;

/** New terms, and the first day on which they hold. */
public record TermsChange(
        @Nullable UUID id,
        @NotNull LocalDate date,
        @NotNull @Valid TermsInput terms,
        boolean keepBills) {}
