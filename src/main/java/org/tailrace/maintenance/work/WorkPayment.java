package org.tailrace.maintenance.work;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Money paid for a work order, such as to a welder: a new maintenance expense, or a {@code voucher} that is in the books already. */
public record WorkPayment(
        @NotNull UUID id,
        @Nullable Long voucher,
        @Nullable @Positive BigDecimal amount,
        @Nullable @Size(max = 120) String payee,
        @Nullable LocalDate date,
        @Nullable String paidFrom) {}
