package org.tailrace.collections;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.text.Imprint;

/**
 * A receipt as it was printed. Nothing in it changes afterwards.
 *
 * @param receipt its number
 * @param kind what it was for: {@code payment}, or the kind that another feature gave it
 * @param lines what the money went to
 */
public record Receipt(
        long receipt,
        String kind,
        Letterhead issuer,
        String account,
        String name,
        LocalDate date,
        BigDecimal amount,
        String currency,
        PaymentMethod method,
        @Nullable String reference,
        BigDecimal balanceBefore,
        BigDecimal balanceAfter,
        List<ReceiptLine> lines,
        String takenBy,
        Imprint imprint) {}
