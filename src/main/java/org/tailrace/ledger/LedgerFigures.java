package org.tailrace.ledger;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;

/** What statements and exports read from the journal. */
@ApplicationScoped
public class LedgerFigures {
    /** An account over some days. {@code opening} is debits less credits; the other two are never below zero. */
    public record Turnover(BigDecimal opening, BigDecimal debits, BigDecimal credits) {
        public BigDecimal closing() {
            return opening.add(debits).subtract(credits);
        }

        public Turnover plus(Turnover other) {
            return new Turnover(opening.add(other.opening), debits.add(other.debits), credits.add(other.credits));
        }
    }

    /** What some accounts did on one day. */
    public record DayTurnover(LocalDate day, long lines, BigDecimal debits, BigDecimal credits) {}

    /** A journal line with its entry's words, and the customer whom the entry concerns. */
    public record LedgerLine(
            long entry,
            LocalDate date,
            String account,
            BigDecimal amount,
            String memo,
            @Nullable Long customerId) {}

    /** Money that came in and went out for the sake of another account. */
    public record MoneyFlow(String account, BigDecimal in, BigDecimal out) {}

    private final Journal journal;
    private final Sql sql;
    private final Caller caller;

    LedgerFigures(Journal journal, Sql sql, Caller caller) {
        this.journal = journal;
        this.sql = sql;
        this.caller = caller;
    }

    /** By code, for those of the accounts that have a line up to the last day. */
    @Reads(ACCOUNTANT)
    public Map<String, Turnover> turnover(Collection<String> codes, LocalDate from, LocalDate to) {
        Map<String, Turnover> accounts = new HashMap<>();
        sql.each(
                """
                select account_code, coalesce(sum(amount) filter (where posted_on < '%1$s'), 0) as opening,
                       coalesce(sum(amount) filter (where posted_on >= '%1$s' and amount > 0), 0) as debits,
                       coalesce(-sum(amount) filter (where posted_on >= '%1$s' and amount < 0), 0) as credits
                from journal_line where account_code = any(?) and posted_on <= '%2$s' group by 1""".formatted(from, to),
                row -> accounts.put(
                        row.text("account_code"),
                        new Turnover(money(row, "opening"), money(row, "debits"), money(row, "credits"))),
                SqlArray.ofTexts(codes));
        return accounts;
    }

    /** Oldest first. */
    @Reads(ACCOUNTANT)
    public List<DayTurnover> days(Collection<String> codes, LocalDate from, LocalDate to) {
        return sql.list(
                """
                select posted_on, count(*) as lines, sum(greatest(amount, 0)) as debits, sum(greatest(-amount, 0)) as credits
                from journal_line where account_code = any(?) and posted_on between ? and ? group by 1 order by 1""",
                row -> new DayTurnover(
                        row.date("posted_on"), row.number("lines"), money(row, "debits"), money(row, "credits")),
                SqlArray.ofTexts(codes),
                from,
                to);
    }

    /** By date, then in the order posted. */
    @Reads(ACCOUNTANT)
    public List<LedgerLine> lines(Collection<String> codes, LocalDate from, LocalDate to) {
        return sql.list(
                """
                select entry_number, posted_on, account_code, amount,
                       (select memo from journal_entry where number = l.entry_number) as memo,
                       coalesce(customer_id, (select sum(distinct customer_id)::bigint from journal_line where entry_number = l.entry_number
                                              having count(distinct customer_id) = 1)) as customer_id
                from journal_line l where account_code = any(?) and posted_on between ? and ?
                order by posted_on, entry_number, line_number""",
                row -> new LedgerLine(
                        row.number("entry_number"),
                        row.date("posted_on"),
                        row.text("account_code"),
                        money(row, "amount"),
                        row.text("memo"),
                        row.numberOrNull("customer_id")),
                SqlArray.ofTexts(codes),
                from,
                to);
    }

    /**
     * The other side of the entries that moved money. An entry reversed within these days counts as nothing, and so does
     * a move between two money accounts.
     *
     * @param openingKind entries of this kind count wholly as {@link StandardAccount#OPENING_BALANCES}
     */
    @Reads(ACCOUNTANT)
    public List<MoneyFlow> moneyFlows(LocalDate from, LocalDate to, String openingKind) {
        return sql.list(
                """
                with lines as (
                    select origin, entry_number, code, is_money, amount, bool_or(is_money) over (partition by entry_number) as moves
                    from ledger_account, lateral (
                        select * from journal_line where account_code = code and posted_on between '%1$s' and '%2$s' offset 0) l),
                flows as (
                    select case when entry_number in (select number from journal_entry where kind = ? and posted_on between '%1$s' and '%2$s')
                                then ? else code end as account, -sum(amount) as amount
                    from lines where moves and not is_money group by 1, origin)
                select account, sum(greatest(amount, 0)) as came, sum(greatest(-amount, 0)) as went
                from flows where amount <> 0 group by 1 order by 1""".formatted(from, to),
                row -> new MoneyFlow(row.text("account"), money(row, "came"), money(row, "went")),
                openingKind,
                StandardAccount.OPENING_BALANCES.code());
    }

    /** Every entry in the order posted, few of them in memory at a time. */
    @Reads(ACCOUNTANT)
    public void eachEntry(Consumer<JournalEntry> action) {
        journal.each(1, Long.MAX_VALUE, (entry, hash) -> action.accept(entry));
    }

    private BigDecimal money(Row row, String column) {
        return caller.rounding().money(row.decimal(column));
    }
}
