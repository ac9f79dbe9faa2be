package org.tailrace.ledger;

import java.math.BigDecimal;
import java.time.LocalDate;

/** A bill or charge, net of its corrections, and how much of it is unpaid. {@code entry} is its journal entry. */
public record Debt(
        long customerId,
        long entry,
        String memo,
        LocalDate date,
        LocalDate dueOn,
        BigDecimal amount,
        BigDecimal unpaid) {}
