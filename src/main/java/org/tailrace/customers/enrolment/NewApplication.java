package org.tailrace.customers.enrolment;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.CustomerDetails;
import org.tailrace.customers.TermsInput;

/**
 * Somebody's request for a supply.
 *
 * @param account if absent, the next free one
 * @param endsOn the last day of a temporary supply
 */
public record NewApplication(
        @Nullable UUID id,
        @Nullable String account,
        @NotNull @Valid CustomerDetails details,
        @NotNull @Valid TermsInput terms,
        @Nullable LocalDate endsOn) {}
