package org.tailrace.prepayment;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customer;
import org.tailrace.metering.MeterSpec;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;

/** Finds tokens that have been issued. */
@ApplicationScoped
public class IssuedTokens {
    private final TokenBook book;

    IssuedTokens(TokenBook book) {
        this.book = book;
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public TokenIssue get(long number) {
        return book.get(number);
    }

    /** Newest first. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Slice<TokenIssue> list(@Nullable String serial, Cursor cursor) {
        long before = cursor.afterNumber(Long.MAX_VALUE);
        return cursor.slice(
                serial == null
                        ? book.where("number < ? order by number desc limit ?", before, cursor.fetch())
                        : book.where(
                                "serial_key = ? and number < ? order by number desc limit ?",
                                MeterSpec.key(serial),
                                before,
                                cursor.fetch()),
                TokenIssue::number);
    }

    /** Newest first. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<TokenIssue> latest(Customer customer, int most) {
        return book.where("customer_id = ? order by number desc limit ?", customer.id(), most);
    }

    /** Issued on these days, both included; newest first. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<TokenIssue> between(LocalDate from, LocalDate to) {
        return book.where("issued_on between ? and ? order by number desc", from, to);
    }

    /** For an audit: the free and management tokens of these days, and the sales cancelled on them; oldest first. */
    @Reads({CLERK, ACCOUNTANT})
    public List<TokenIssue> unpaidFor(LocalDate from, LocalDate to) {
        return book.where("""
                issued_on between ? and ? and approval_number is not null
                or c.step % 2 = 1 and c.cancelled_on between ? and ? order by number""", from, to, from, to);
    }
}
