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
            from customer_balance where customer_id between ? and ? group by customer_id""".formatted(RECEIVABLE, StandardAccount.INSTALMENTS.code(), StandardAccount.DEPOSITS.code());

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
        Rounding rounding = caller.rounding();
        Map<Long, Standing> standings = new HashMap<>();
        sql.each(
                STANDINGS,
                row -> standings.put(
                        row.number("customer_id"),
                        new Standing(
                                rounding.money(row.decimal("balance")),
                                rounding.money(row.decimal("instalments")),
                                rounding.money(row.decimal("deposit")))),
                firstId,
                lastId);
        Standing nothing = new Standing(rounding.zero(), rounding.zero(), rounding.zero());
        return id -> standings.getOrDefault(id, nothing);
    }

    /** How much of each customer's balance falls due on or after a day. The rest of it was overdue by then. */
    @Reads({CLERK, ACCOUNTANT})
    public Map<Long, BigDecimal> notDueBefore(LocalDate day, Collection<Long> customerIds) {
        Map<Long, BigDecimal> amounts = new HashMap<>();
        sql.each(
                """
                select id, (select sum(amount) from journal_line where customer_id = id and due_on >= ?) as amount
                from unnest(?) id""",
                row -> amounts.put(row.number("id"), requireNonNullElse(row.decimalOrNull("amount"), BigDecimal.ZERO)),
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
        Rounding rounding = caller.rounding();
        // What is owed is made up of the newest debts, so the balance is dealt out to them from the newest back.
        return sql.list(
                """
                select b.customer_id, d.*, least(d.amount, b.balance - d.newer) as unpaid,
                       (select memo from journal_entry e where e.number = d.origin) as memo
                from customer_balance b, lateral (
                    select origin, min(posted_on) as posted_on, coalesce(min(due_on), min(posted_on)) as due_on, sum(amount) as amount,
                           sum(sum(amount)) over (order by min(posted_on) desc, origin desc) - sum(amount) as newer
                    from journal_line l where l.customer_id = b.customer_id and l.account_code = b.account_code
                    group by origin having sum(amount) > 0) d
                where b.customer_id between ? and ? and b.account_code = ? and b.balance > 0 and d.newer < b.balance
                order by b.customer_id, d.posted_on, d.origin""",
                row -> new Debt(
                        row.number("customer_id"),
                        row.number("origin"),
                        row.text("memo"),
                        row.date("posted_on"),
                        row.date("due_on"),
                        rounding.money(row.decimal("amount")),
                        rounding.money(row.decimal("unpaid"))),
                firstId,
                lastId,
                RECEIVABLE);
    }
}
