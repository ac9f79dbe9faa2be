package org.tailrace.customers.enrolment;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.CustomerDetails;
import org.tailrace.customers.TermsInput;

/**
 * One customer who is already supplied.
 *
 * @param account if absent, the next free one
 * @param connectedOn if absent, the start of the books
 * @param openingBalance owed when the books start; below zero for credit
 * @param deposit already paid and held
 */
public record ConnectedCustomer(
        @Nullable UUID id,
        @Nullable String account,
        @NotNull @Valid CustomerDetails details,
        @NotNull @Valid TermsInput terms,
        @Nullable LocalDate connectedOn,
        @Nullable BigDecimal openingBalance,
        @PositiveOrZero @Nullable BigDecimal deposit) {}
