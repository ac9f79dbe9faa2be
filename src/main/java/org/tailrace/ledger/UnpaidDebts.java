package org.tailrace.ledger;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tailrace.calc.money.Rounding;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;

/**
 * Deals each customer's balance out to their debts, from the newest back. So that an old account costs no more than a new
 * one, it reads only as far back as the balance reaches.
 */
@Singleton
class UnpaidDebts {
    static final String IN_RANGE = "between ? and ?";

    /** Shown the array itself, PostgreSQL would plan each call anew, which takes longer than running it. */
    static final String AMONG = "= any((select ?)::int8[])";

    private static final String EVER = "'-infinity'::date";

    /** The day since which enough has been charged to make up the balance, unless a correction touches those days. */
    private static final String FAR_ENOUGH = """
            coalesce((
                select day from (
                    select day from (
                        select min(posted_on) over newer as day, sum(amount) over newer as charged from journal_line
                        where customer_id = b.customer_id and account_code = b.account_code and amount > 0
                        window newer as (order by greatest(posted_on, due_on) desc rows unbounded preceding)) charges
                    where charged >= b.balance limit 1) enough
                where not exists (
                    select from journal_line l where customer_id = b.customer_id and origin <> entry_number
                    and greatest(posted_on, (select posted_on from journal_entry where number = l.origin)) >= day offset 0)
            ), '-infinity')""";

    private static final String QUERY = """
            select b.customer_id, d.origin, d.due_on, least(d.amount, b.balance - d.newer) as unpaid,
                   coalesce(d.newer + d.amount >= b.balance, false) as is_last %s
            from customer_balance b cross join lateral (select %s as day offset 0) since
            left join lateral (
                select origin, min(posted_on) as posted_on, coalesce(min(due_on), min(posted_on)) as due_on, sum(amount) as amount,
                       sum(sum(amount)) over (order by min(posted_on) desc, origin desc) - sum(amount) as newer
                from journal_line
                where customer_id = b.customer_id and account_code = b.account_code and greatest(posted_on, due_on) >= since.day
                group by origin having sum(amount) > 0 and min(posted_on) >= since.day) d on d.newer < b.balance
            where b.customer_id %s and b.account_code = '%s' and b.balance > 0
            order by b.customer_id, d.posted_on, d.origin""";

    private static final String DETAILS =
            ", d.posted_on, d.amount, (select memo from journal_entry e where e.number = d.origin) as memo";

    private final Sql sql;
    private final Caller caller;

    UnpaidDebts(Sql sql, Caller caller) {
        this.sql = sql;
        this.caller = caller;
    }

    /** By customer, oldest first. */
    List<Debt> inFull(String ids, Object... parameters) {
        Rounding rounding = caller.rounding();
        Function<Row, Debt> debt = row -> new Debt(
                row.number("customer_id"),
                row.number("origin"),
                row.text("memo"),
                row.date("posted_on"),
                row.date("due_on"),
                rounding.money(row.decimal("amount")),
                rounding.money(row.decimal("unpaid")));
        return deal(DETAILS, debt, ids, parameters).values().stream()
                .flatMap(List::stream)
                .toList();
    }

    Map<Long, List<DebtDue>> inBrief(long firstId, long lastId) {
        Rounding rounding = caller.rounding();
        return deal(
                "",
                row -> new DebtDue(row.number("origin"), row.date("due_on"), rounding.money(row.decimal("unpaid"))),
                IN_RANGE,
                firstId,
                lastId);
    }

    private <T> Map<Long, List<T>> deal(String columns, Function<Row, T> mapper, String ids, Object... parameters) {
        Map<Long, List<T>> debts = new TreeMap<>();
        Set<Long> madeUp = new HashSet<>();
        Consumer<Row> keep = row -> {
            long customer = row.number("customer_id");
            List<T> theirs = debts.computeIfAbsent(customer, id -> new ArrayList<>());
            if (row.numberOrNull("origin") != null) {
                theirs.add(mapper.apply(row));
            }
            if (row.flag("is_last")) {
                madeUp.add(customer);
            }
        };
        String receivable = StandardAccount.RECEIVABLE.code();
        sql.each(QUERY.formatted(columns, FAR_ENOUGH, ids, receivable), keep, parameters);
        // An entry that charged and credited at once is a smaller debt than its charge, so the balance may reach
        // further.
        List<Long> unfinished =
                debts.keySet().stream().filter(id -> !madeUp.contains(id)).toList();
        if (!unfinished.isEmpty()) {
            unfinished.forEach(debts::remove);
            sql.each(QUERY.formatted(columns, EVER, AMONG, receivable), keep, SqlArray.ofIds(unfinished));
        }
        return debts;
    }
}
