package org.tailrace.funds;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.ledger.Posting;

/**
 * @param amount the postings' debits
 * @param corrects the debt that a write-off or a recovery is about
 */
public record NewMovement(
        FundEvent kind,
        long about,
        LocalDate date,
        BigDecimal amount,
        String party,
        String note,
        List<Posting> postings,
        @Nullable Long corrects) {
    /** From one account to another. */
    public static NewMovement of(FundEvent kind, LocalDate date, BigDecimal amount, String debit, String credit) {
        return of(kind, date, amount, List.of(Posting.debit(debit, amount), Posting.credit(credit, amount)));
    }

    public static NewMovement of(FundEvent kind, LocalDate date, BigDecimal amount, List<Posting> postings) {
        return new NewMovement(kind, 0, date, amount, "", "", postings, null);
    }

    public NewMovement about(long number) {
        return new NewMovement(kind, number, date, amount, party, note, postings, corrects);
    }

    public NewMovement described(@Nullable String who, @Nullable String what) {
        return new NewMovement(
                kind,
                about,
                date,
                amount,
                requireNonNullElse(who, "").strip(),
                requireNonNullElse(what, "").strip(),
                postings,
                corrects);
    }

    public NewMovement correcting(long debt) {
        return new NewMovement(kind, about, date, amount, party, note, postings, debt);
    }
}
