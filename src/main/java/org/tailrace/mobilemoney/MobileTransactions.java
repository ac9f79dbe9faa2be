package org.tailrace.mobilemoney;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.collections.References;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;

/** Finds mobile-money transactions. */
@ApplicationScoped
public class MobileTransactions {
    private final TransactionBook book;
    private final Caller caller;

    MobileTransactions(TransactionBook book, Caller caller) {
        this.book = book;
        this.caller = caller;
    }

    @Reads({CLERK, ACCOUNTANT})
    public MobileTransaction get(long number) {
        return book.get(number);
    }

    /** Newest first. */
    @Reads({CLERK, ACCOUNTANT})
    public List<MobileTransaction> in(Period period) {
        return book.where(
                "happened_at >= ? and happened_at < ? order by happened_at desc, number desc",
                period.first().atStartOfDay(caller.timeZone()).toInstant(),
                period.last().plusDays(1).atStartOfDay(caller.timeZone()).toInstant());
    }

    /** In the order in which they became known. */
    @Reads({CLERK, ACCOUNTANT})
    public Slice<MobileTransaction> list(@Nullable String reference, Cursor cursor) {
        return cursor.slice(
                book.where(
                        "number > ? and (? or reference_key = ?) order by number limit ?",
                        cursor.afterNumber(0),
                        reference == null,
                        References.key(requireNonNullElse(reference, "")),
                        cursor.fetch()),
                MobileTransaction::number);
    }
}
