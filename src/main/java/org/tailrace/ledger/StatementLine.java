package org.tailrace.ledger;

import java.math.BigDecimal;
import java.time.LocalDate;

/** A movement on a customer's account, and the balance after it. */
public record StatementLine(
        long entry,
        LocalDate date,
        String kind,
        String reference,
        String memo,
        BigDecimal amount,
        BigDecimal balance) {}
