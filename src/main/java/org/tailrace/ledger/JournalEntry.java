package org.tailrace.ledger;

import java.time.Instant;
import org.tailrace.platform.audit.ChainLink;

/** A posted entry. {@code origin} is its own number, or that of the entry which its chain of corrections began with. */
public record JournalEntry(long number, long origin, NewEntry content, Instant recordedAt, String recordedBy) {
    byte[] hashAfter(byte[] previous) {
        Voucher voucher = content.voucher();
        ChainLink link = ChainLink.after(previous)
                .with(
                        number,
                        origin,
                        content.date(),
                        voucher.kind(),
                        voucher.reference(),
                        voucher.memo(),
                        content.corrects(),
                        content.isReversal(),
                        recordedAt,
                        recordedBy);
        for (Posting posting : content.postings()) {
            link.with(posting.account(), posting.amount(), posting.customerId(), posting.dueOn());
        }
        return link.hash();
    }
}
