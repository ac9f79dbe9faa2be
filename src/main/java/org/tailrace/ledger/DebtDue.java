package org.tailrace.ledger;

import java.math.BigDecimal;
import java.time.LocalDate;

/** The unpaid part of a {@link Debt}, and when it falls due. */
public record DebtDue(long entry, LocalDate dueOn, BigDecimal unpaid) {}
