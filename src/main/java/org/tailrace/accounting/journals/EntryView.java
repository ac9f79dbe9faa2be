package org.tailrace.accounting.journals;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.ledger.EntrySummary;

/**
 * A journal entry with all that a reader needs.
 *
 * @param corrects the entry that this one corrects or reverses
 * @param corrections the entries that correct or reverse this one
 */
public record EntryView(
        long number,
        LocalDate date,
        String kind,
        String reference,
        String memo,
        List<Line> lines,
        BigDecimal total,
        @Nullable Long corrects,
        boolean reversal,
        List<EntrySummary> corrections,
        Instant recordedAt,
        String recordedBy) {
    /** {@code customer} is the customer's account number. */
    public record Line(
            String account,
            String name,
            @Nullable String customer,
            @Nullable String customerName,
            @Nullable BigDecimal debit,
            @Nullable BigDecimal credit) {}

    /** Other entries are undone from their own papers, under the rules of those. */
    public boolean canBeReversed() {
        return kind.equals(ManualJournals.KIND) && corrections.isEmpty();
    }
}
