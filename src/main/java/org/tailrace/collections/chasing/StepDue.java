package org.tailrace.collections.chasing;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A customer for whom a step is due.
 *
 * @param since the oldest debt's due date, the last day that the letter before gave, or the day of the disconnection
 */
public record StepDue(
        ChaseStep step,
        String account,
        String name,
        @Nullable String route,
        @Nullable String address,
        @Nullable String phone,
        BigDecimal overdue,
        LocalDate since) {}
