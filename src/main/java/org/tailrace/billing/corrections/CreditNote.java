package org.tailrace.billing.corrections;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** An approved credit note. */
public record CreditNote(
        long number,
        String account,
        String name,
        @Nullable Long bill,
        LocalDate date,
        BigDecimal amount,
        String reason,
        long approval,
        long entry,
        boolean reversed) {}
