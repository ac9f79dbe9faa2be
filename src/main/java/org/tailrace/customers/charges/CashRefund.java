package org.tailrace.customers.charges;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.tailrace.platform.pdf.Letterhead;

/** Credit paid back in cash, with all that its slip needs. */
public record CashRefund(
        long number,
        LocalDate date,
        Letterhead scheme,
        String account,
        String name,
        BigDecimal amount,
        BigDecimal creditLeft,
        String paidBy) {}
