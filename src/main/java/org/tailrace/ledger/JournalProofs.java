package org.tailrace.ledger;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.money.Rounding;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.audit.ChainCheck;
import org.tailrace.platform.audit.ChainEnd;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Text;

/** What the ledger can prove about itself. */
@ApplicationScoped
public class JournalProofs {
    /**
     * Customers' running balances on one account, against that account's lines.
     *
     * @param firstWrong the customer with the lowest id whose two figures differ
     */
    public record Control(
            BigDecimal customers,
            BigDecimal ledger,
            @Nullable Drift firstWrong) {}

    /** A running balance that is not the sum of its lines. */
    public record Drift(long customerId, BigDecimal balance, BigDecimal lines) {}

    private final Journal journal;
    private final Sql sql;
    private final Caller caller;

    JournalProofs(Journal journal, Sql sql, Caller caller) {
        this.journal = journal;
        this.sql = sql;
        this.caller = caller;
    }

    @Reads(ACCOUNTANT)
    public ChainEnd end() {
        return sql.first(
                        "select number, encode(hash, 'hex') as hash from journal_entry order by number desc limit 1",
                        row -> new ChainEnd(row.number("number"), row.text("hash")))
                .orElse(ChainEnd.EMPTY);
    }

    /** Works the whole chain out again from the entries, keeping the links at the marks. */
    @Reads(ACCOUNTANT)
    public ChainCheck recompute(Set<Long> marks) {
        ChainCheck check = new ChainCheck(marks);
        journal.each(1, Long.MAX_VALUE, (entry, hash) -> check.next(entry.number(), hash, entry::hashAfter));
        return check;
    }

    /** The first entry that does not balance, or whose lines disagree with it in number, date or origin, or outlive it. */
    @Reads(ACCOUNTANT)
    public Optional<Long> firstMisshapen() {
        return sql.first("""
                select number from (
                    select entry_number as number, posted_on, amount, origin, 1 as lines from journal_line
                    union all
                    select number, posted_on, 0, null, -line_count from journal_entry) parts
                group by number
                having sum(amount) <> 0 or sum(lines) <> 0 or min(posted_on) <> max(posted_on) or min(origin) <> max(origin)
                order by number limit 1""", row -> row.number("number"));
    }

    /** The first entry after a given one that is dated on or before a day. */
    @Reads(ACCOUNTANT)
    public Optional<Long> firstBackDated(long after, LocalDate until) {
        return sql.first(
                "select min(number) as number from journal_entry where number > ? and posted_on <= ? having count(*) > 0",
                row -> row.number("number"),
                after,
                until);
    }

    /** The running balance of each cash, bank and mobile money account, against its lines. */
    @Reads(ACCOUNTANT)
    public BooksComparison money() {
        record Held(String name, BigDecimal balance, BigDecimal lines) {}
        Rounding rounding = caller.rounding();
        List<Held> all = sql.list(
                """
                select name, coalesce((select balance from money_balance where account_code = code), 0) as balance,
                       (select coalesce(sum(amount), 0) from journal_line where account_code = code) as lines
                from ledger_account where is_money order by code""",
                row -> new Held(
                        row.text("name"),
                        rounding.money(row.decimal("balance")),
                        rounding.money(row.decimal("lines"))));
        return BooksComparison.of(
                Text.of("checks.money"),
                BooksComparison.Figure.of(
                        "checks.shown", all.stream().map(Held::balance).reduce(rounding.zero(), BigDecimal::add)),
                BooksComparison.Figure.of(
                        "checks.inJournal", all.stream().map(Held::lines).reduce(rounding.zero(), BigDecimal::add)),
                all.stream()
                        .filter(held -> held.balance().compareTo(held.lines()) != 0)
                        .findFirst()
                        .map(held -> Text.of("checks.drift", held.name(), held.balance(), held.lines())));
    }

    /** Debits less credits. */
    @Reads(ACCOUNTANT)
    public Control control(StandardAccount account) {
        Rounding rounding = caller.rounding();
        List<Drift> all = sql.list(
                """
                select coalesce(customer_id, 0) as id, sum(balance) as balance, sum(amount) as lines from (
                    select customer_id, balance, 0 as amount from customer_balance where account_code = ?
                    union all
                    select customer_id, 0, amount from journal_line where account_code = ?) parts
                group by 1 order by 1""",
                row -> new Drift(row.number("id"), row.decimal("balance"), row.decimal("lines")),
                account.code(),
                account.code());
        return new Control(
                rounding.money(all.stream().map(Drift::balance).reduce(BigDecimal.ZERO, BigDecimal::add)),
                rounding.money(all.stream().map(Drift::lines).reduce(BigDecimal.ZERO, BigDecimal::add)),
                all.stream()
                        .filter(drift -> drift.balance().compareTo(drift.lines()) != 0)
                        .findFirst()
                        .orElse(null));
    }
}
