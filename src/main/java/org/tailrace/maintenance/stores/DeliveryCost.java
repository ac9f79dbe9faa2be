package org.tailrace.maintenance.stores;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a whole delivery cost.
 *
 * @param supplier needed when it is paid for, now or later
 * @param paidFrom the code of a money account; the office cash box if absent
 * @param date of the payment or the bill; the delivery's if absent
 * @param dueOn for a bill to be paid later
 */
public record DeliveryCost(
        @NotNull UUID id,
        @NotNull @Positive BigDecimal amount,
        @NotNull Purchase purchase,
        @Nullable @Size(max = 120) String supplier,
        @Nullable @Size(max = 60) String reference,
        @Nullable String paidFrom,
        @Nullable LocalDate date,
        @Nullable LocalDate dueOn) {}
