package org.tailrace.accounting.vouchers;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A voucher whose date and accounts have been checked, and which has no number yet. */
public record VoucherDraft(
        VoucherKind kind,
        LocalDate date,
        BigDecimal amount,
        String from,
        String to,
        @Nullable String party,
        @Nullable String description,
        @Nullable String reference,
        @Nullable LocalDate dueOn,
        @Nullable Long settles) {
    public static VoucherDraft of(VoucherKind kind, LocalDate date, BigDecimal amount, String from, String to) {
        return new VoucherDraft(kind, date, amount, from, to, null, null, null, null, null);
    }

    public VoucherDraft about(@Nullable String who, @Nullable String what, @Nullable String theirNumber) {
        return new VoucherDraft(kind, date, amount, from, to, tidy(who), tidy(what), tidy(theirNumber), dueOn, settles);
    }

    VoucherDraft due(@Nullable LocalDate day) {
        return new VoucherDraft(kind, date, amount, from, to, party, description, reference, day, settles);
    }

    VoucherDraft settling(long bill) {
        return new VoucherDraft(kind, date, amount, from, to, party, description, reference, dueOn, bill);
    }

    private static @Nullable String tidy(@Nullable String text) {
        return text == null || text.isBlank() ? null : text.strip().replaceAll("\\s+", " ");
    }
}
