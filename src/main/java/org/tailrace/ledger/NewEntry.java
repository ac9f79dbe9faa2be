package org.tailrace.ledger;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One movement of money. Postings of zero are left out.
 *
 * @param corrects the entry that this one corrects or reverses
 */
public record NewEntry(
        LocalDate date,
        Voucher voucher,
        List<Posting> postings,
        @Nullable Long corrects,
        boolean isReversal) {
    public NewEntry {
        postings = postings.stream()
                .filter(posting -> posting.amount().signum() != 0)
                .toList();
    }

    public static NewEntry of(LocalDate date, Voucher voucher, List<Posting> postings) {
        return new NewEntry(date, voucher, postings, null, false);
    }

    /** As a credit note lessens its bill: a customer's share then counts against that debt, not the oldest. */
    public NewEntry correcting(long entry) {
        return new NewEntry(date, voucher, postings, entry, false);
    }

    public boolean isEmpty() {
        return postings.isEmpty();
    }
}
