package org.tailrace.ledger;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.tailrace.calc.money.Rounding;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;

/**
 * What customers owe, read from the ledger. Which payment settled which debt is worked out, never stored: all that a
 * customer has paid goes to their oldest debts. So a cancelled bill or a reversed receipt leaves nothing to undo.
 */
@ApplicationScoped
public class Receivables {
    private static final String RECEIVABLE = StandardAccount.RECEIVABLE.code();
    private static final String STANDINGS =
            """
            select customer_id,
                   coalesce(sum(balance) filter (where account_code = '%s'), 0) as balance,
                   coalesce(sum(balance) filter (where account_code = '%s'), 0) as instalments,
                   coalesce(-sum(balance) filter (where account_code = '%s'), 0) as deposit
            from customer_balance where customer_id %%s group by customer_id""".formatted(RECEIVABLE, StandardAccount.INSTALMENTS.code(), StandardAccount.DEPOSITS.code());

    /**
     * What is owed is made up of the newest debts, so the balance is dealt out to them from the newest back. So that old
     * accounts cost no more than new ones, only the last 70 days of an account are read, if their debts cover the balance
     * and no correction touches them.
     */
    private static final String UNPAID = """
            select b.customer_id, d.*, least(d.amount, b.balance - d.newer) as unpaid,
                   (select memo from journal_entry e where e.number = d.origin) as memo
            from customer_balance b,
            lateral (
                select greatest(posted_on, due_on) - 70 as day from journal_line
                where customer_id = b.customer_id order by greatest(posted_on, due_on) desc limit 1) recent,
            lateral (
                select case when sum(net) >= b.balance and not exists (
                           select from journal_line l where customer_id = b.customer_id and origin <> entry_number
                           and greatest(posted_on, (select posted_on from journal_entry where number = l.origin)) >= recent.day)
                       then recent.day else '-infinity' end as day
                from (select sum(amount) filter (where account_code = b.account_code and posted_on >= recent.day) as net
                      from journal_line where customer_id = b.customer_id and greatest(posted_on, due_on) >= recent.day
                      group by entry_number) entries
                where net > 0) since,
            lateral (
                select origin, min(posted_on) as posted_on, coalesce(min(due_on), min(posted_on)) as due_on, sum(amount) as amount,
                       sum(sum(amount)) over (order by min(posted_on) desc, origin desc) - sum(amount) as newer
                from journal_line
                where customer_id = b.customer_id and account_code = b.account_code and greatest(posted_on, due_on) >= since.day
                group by origin having sum(amount) > 0 and min(posted_on) >= since.day) d
            where b.customer_id %%s and b.account_code = '%s' and b.balance > 0 and d.newer < b.balance
            order by b.customer_id, d.posted_on, d.origin""".formatted(RECEIVABLE);

    private static final String IN_RANGE = "between ? and ?";

    /** Shown the array itself, PostgreSQL would plan each call anew, which takes longer than running it. */
    private static final String AMONG = "= any((select ?)::int8[])";

    private final Sql sql;
    private final Caller caller;

    Receivables(Sql sql, Caller caller) {
        this.sql = sql;
        this.caller = caller;
    }

    @Reads({CLERK, ACCOUNTANT})
    public Standing standing(long customerId) {
        return standings(customerId, customerId).apply(customerId);
    }

    /** For all customers with ids in a range, in one query. */
    @Reads({CLERK, ACCOUNTANT})
    public LongFunction<Standing> standings(long firstId, long lastId) {
        return standingsWhere(IN_RANGE, firstId, lastId);
    }

    @Reads({CLERK, ACCOUNTANT})
    public LongFunction<Standing> standings(Collection<Long> customerIds) {
        return standingsWhere(AMONG, SqlArray.ofIds(customerIds));
    }

    private LongFunction<Standing> standingsWhere(String ids, Object... parameters) {
        Rounding rounding = caller.rounding();
        Map<Long, Standing> standings = new HashMap<>();
        sql.each(
                STANDINGS.formatted(ids),
                row -> standings.put(
                        row.number("customer_id"),
                        new Standing(
                                rounding.money(row.decimal("balance")),
                                rounding.money(row.decimal("instalments")),
                                rounding.money(row.decimal("deposit")))),
                parameters);
        Standing nothing = new Standing(rounding.zero(), rounding.zero(), rounding.zero());
        return id -> standings.getOrDefault(id, nothing);
    }

    /** How much of each customer's balance falls due on or after a day. The rest of it was overdue by then. */
    @Reads({CLERK, ACCOUNTANT})
    public Map<Long, BigDecimal> notDueBefore(LocalDate day, Collection<Long> customerIds) {
        Map<Long, BigDecimal> amounts = new HashMap<>();
        sql.each(
                """
                select id, (select sum(amount) from journal_line
                            where customer_id = id and greatest(posted_on, due_on) >= ? and due_on >= ?) as amount
                from unnest(?) id""",
                row -> amounts.put(row.number("id"), requireNonNullElse(row.decimalOrNull("amount"), BigDecimal.ZERO)),
                day,
                day,
                SqlArray.ofIds(customerIds));
        return amounts;
    }

    /** Oldest first. */
    @Reads({CLERK, ACCOUNTANT})
    public List<StatementLine> statement(long customerId) {
        Rounding rounding = caller.rounding();
        return sql.list(
                """
                select e.number, e.posted_on, e.kind, e.reference, e.memo, sum(l.amount) as amount,
                       sum(sum(l.amount)) over (order by e.posted_on, e.number) as balance
                from journal_line l join journal_entry e on e.scheme_id = l.scheme_id and e.number = l.entry_number
                where l.customer_id = ? and l.account_code = ?
                group by e.scheme_id, e.number order by e.posted_on, e.number""",
                row -> new StatementLine(
                        row.number("number"),
                        row.date("posted_on"),
                        row.text("kind"),
                        row.text("reference"),
                        row.text("memo"),
                        rounding.money(row.decimal("amount")),
                        rounding.money(row.decimal("balance"))),
                customerId,
                RECEIVABLE);
    }

    /** The debts not yet paid in full, of customers with ids in a range: by customer, oldest first. */
    @Reads({CLERK, ACCOUNTANT})
    public List<Debt> unpaid(long firstId, long lastId) {
        return unpaidWhere(IN_RANGE, firstId, lastId);
    }

    @Reads({CLERK, ACCOUNTANT})
    public List<Debt> unpaid(Collection<Long> customerIds) {
        return unpaidWhere(AMONG, SqlArray.ofIds(customerIds));
    }

    private List<Debt> unpaidWhere(String ids, Object... parameters) {
        Rounding rounding = caller.rounding();
        return sql.list(
                UNPAID.formatted(ids),
                row -> new Debt(
                        row.number("customer_id"),
                        row.number("origin"),
                        row.text("memo"),
                        row.date("posted_on"),
                        row.date("due_on"),
                        rounding.money(row.decimal("amount")),
                        rounding.money(row.decimal("unpaid"))),
                parameters);
    }
}
