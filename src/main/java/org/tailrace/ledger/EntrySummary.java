package org.tailrace.ledger;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A journal entry as one row of a list.
 *
 * @param amount its debits; in a list of one account, what it adds to that account
 * @param reverses the entry that this one reverses
 */
public record EntrySummary(
        long entry,
        LocalDate date,
        String kind,
        String reference,
        String memo,
        BigDecimal amount,
        @Nullable Long reverses,
        String recordedBy) {}
