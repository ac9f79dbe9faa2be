package org.tailrace.prepayment;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.collections.Receipt;
import org.tailrace.customers.Customer;
import org.tailrace.metering.MeterSpec;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Refusal;

/** Stores every token that is issued, and reads them back. Call it from inside a service. */
@Singleton
public class TokenBook {
    /** The scheme's last issue: 0, at no time, if there is none. */
    public record Last(long number, @Nullable Instant at) {}

    /** What is to be recorded, and the key whose counter it moves. */
    public record Entry(long number, String serial, long keyId, Customer customer, TokenKind kind, Minted minted) {}

    private static final String SELECT = """
            select t.*, c.step, c.cancelled_on, c.reason as cancel_reason, c.requested_by as cancel_by, c.approved_by as cancel_approver
            from token_issue t left join lateral (
                select * from token_cancellation where issue_number = t.number order by step desc limit 1) c on true
            where\s""";

    private final Sql sql;
    private final Event<TokensSold> sold;
    private final Caller caller;

    TokenBook(Sql sql, Event<TokensSold> sold, Caller caller) {
        this.sql = sql;
        this.sold = sold;
        this.caller = caller;
    }

    public Last last() {
        return sql.first(
                        "select number, issued_at from token_issue order by number desc limit 1",
                        row -> new Last(row.number("number"), row.instant("issued_at")))
                .orElse(new Last(0, null));
    }

    /** The next issue's number, unless the clock is too far past the last. */
    public long nextNumber(VendingRules rules) {
        Last last = last();
        rules.clockDoubt(caller.now(), last.at()).ifPresent(doubt -> {
            throw new Refusal(Refusal.Kind.CONFLICT, doubt, List.of());
        });
        return last.number() + 1;
    }

    /** Records the tokens and moves the meter's counter, in one statement. */
    public void add(Entry entry, @Nullable Receipt receipt, @Nullable Approval approval) {
        Minted minted = entry.minted();
        sql.execute(
                """
                with moved as (update meter_key set counter = coalesce(?::integer, counter) where id = ?)
                insert into token_issue (number, serial_key, serial, customer_id, account, name, kind, tokens, kwh, watts, counter,
                    issued_at, issued_on, issued_by, receipt_number, amount, reason, approval_number, approved_by)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?::numeric, ?::bigint, ?::integer, ?, ?, ?, ?::bigint, ?::numeric, ?::text, ?::bigint, ?::text)""",
                minted.counter(),
                entry.keyId(),
                entry.number(),
                MeterSpec.key(entry.serial()),
                entry.serial(),
                entry.customer().id(),
                entry.customer().account(),
                entry.customer().name(),
                entry.kind(),
                String.join(" ", minted.tokens()),
                minted.kwh(),
                minted.watts(),
                minted.counter(),
                caller.now(),
                caller.today(),
                approval == null ? caller.name() : approval.requestedBy(),
                receipt == null ? null : receipt.receipt(),
                receipt == null ? null : receipt.amount(),
                approval == null ? null : approval.reason(),
                approval == null ? null : approval.number(),
                approval == null || approval.unchecked() ? null : approval.decidedBy());
        if (receipt != null) {
            sold.fire(new TokensSold(entry.customer(), entry.serial(), minted, receipt));
        }
    }

    public TokenIssue get(long number) {
        return where("number = ?", number).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("prepayment.issue.unknown", String.valueOf(number)));
    }

    /** Newest first. */
    public List<TokenIssue> holding(String token) {
        return where("strpos(' ' || tokens || ' ', ?) > 0 order by number desc", " " + token + " ");
    }

    public List<TokenIssue> where(String condition, @Nullable Object... parameters) {
        boolean seesMoney = caller.mayRead(CLERK, ACCOUNTANT);
        return sql.list(
                SELECT + condition, row -> seesMoney ? issue(row) : issue(row).withoutMoney(), parameters);
    }

    private static TokenIssue issue(Row row) {
        boolean isCancelled = requireNonNullElse(row.integerOrNull("step"), 0) % 2 == 1;
        return new TokenIssue(
                row.number("number"),
                row.text("serial"),
                row.text("account"),
                row.text("name"),
                row.choice("kind", TokenKind.class),
                List.of(row.text("tokens").split(" ", -1)),
                row.decimalOrNull("kwh"),
                row.numberOrNull("watts"),
                row.instant("issued_at"),
                row.text("issued_by"),
                row.numberOrNull("receipt_number"),
                row.decimalOrNull("amount"),
                row.textOrNull("reason"),
                row.textOrNull("approved_by"),
                isCancelled
                        ? new TokenIssue.Cancelled(
                                row.date("cancelled_on"),
                                row.text("cancel_reason"),
                                row.text("cancel_by"),
                                row.textOrNull("cancel_approver"))
                        : null);
    }
}
