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

    /** How many customers owe anything, and how much in all. */
    public record Owed(int customers, BigDecimal total) {}

    private final UnpaidDebts debts;
    private final Sql sql;
    private final Caller caller;

    Receivables(UnpaidDebts debts, Sql sql, Caller caller) {
        this.debts = debts;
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
        return standingsWhere(UnpaidDebts.IN_RANGE, firstId, lastId);
    }

    @Reads({CLERK, ACCOUNTANT})
    public LongFunction<Standing> standings(Collection<Long> customerIds) {
        return standingsWhere(UnpaidDebts.AMONG, SqlArray.ofIds(customerIds));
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
        return debts.inFull(UnpaidDebts.IN_RANGE, firstId, lastId);
    }

    @Reads({CLERK, ACCOUNTANT})
    public List<Debt> unpaid(Collection<Long> customerIds) {
        return debts.inFull(UnpaidDebts.AMONG, SqlArray.ofIds(customerIds));
    }

    /** The same by customer, without what only a person would read. Those who owe nothing are left out. */
    @Reads({CLERK, ACCOUNTANT})
    public Map<Long, List<DebtDue>> due(long firstId, long lastId) {
        return debts.inBrief(firstId, lastId);
    }

    @Reads({CLERK, ACCOUNTANT})
    public Owed owed() {
        return sql.one(
                "select count(*), coalesce(sum(balance), 0) as total from customer_balance where account_code = ? and balance > 0",
                row -> new Owed(row.integer("count"), caller.rounding().money(row.decimal("total"))),
                RECEIVABLE);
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
}
