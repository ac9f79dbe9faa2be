package org.tailrace.ledger;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.calc.money.Rounding;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;

/**
 * Invoiced and collected against each month's bills, by the rule of {@link Receivables}: the oldest debt is paid first.
 *
 * <p>A sale belongs to the month of its journal entry, and so do its corrections. A part payment is shared in proportion
 * between the sale and whatever else is on the bill. What leaves no debt counts at once: a token, or, below zero, a
 * credit note that is against no bill.
 */
@ApplicationScoped
public class SalesCollection {
    private static final Set<StandardAccount> SALES =
            Set.of(StandardAccount.ELECTRICITY_SALES, StandardAccount.LATE_FEES, StandardAccount.CREDIT_NOTES);
    private static final Set<StandardAccount> LOSSES =
            Set.of(StandardAccount.BAD_DEBTS, StandardAccount.DEBTS_RECOVERED);

    // A balance is made up of the newest debts, so nothing before the first month is read, and debts after the last are
    // only added up. A debt is dated by its first entry, which for a cancelled token named no customer.
    // There is no join, so no plan can be ruined by a new database's lack of statistics. Sorting the lines first
    // is quicker than hashing them, and gives the window its order.
    private static final String QUERY = """
            with lines as (
                select origin, entry_number, posted_on, customer_id, amount as owed, 0 as sold, 0 as lost
                from journal_line where account_code = '%1$s' and posted_on between '%2$s' and '%4$s'
                                    and (posted_on <= '%3$s' or origin <> entry_number)
                union all
                select origin, entry_number, posted_on, null, 0, -amount, 0
                from journal_line where account_code = any(?) and posted_on between '%2$s' and '%4$s'
                                    and (posted_on <= '%3$s' or origin <> entry_number)
                union all
                select origin, entry_number, posted_on, null, 0, 0, amount
                from journal_line where account_code = any(?) and posted_on between '%2$s' and '%4$s'),
            moves as (
                select origin, customer_id, sum(owed) as owed,
                       min(min(posted_on) filter (where entry_number = origin)) over entry as day,
                       case when customer_id is not distinct from max(customer_id) over entry then sum(sum(sold)) over entry end as sold,
                       sum(sum(lost)) over entry as lost
                from (select * from lines order by origin, customer_id offset 0) sorted
                group by origin, customer_id window entry as (partition by origin)),
            dealt as (
                select *, sum(balance - greatest(owed, 0)) over (partition by customer_id order by day desc, origin desc
                                                                 rows unbounded preceding) as left_for_older
                from (select origin, customer_id, day, owed, sold, lost, 0 as balance from moves
                      where day is not null and (owed > 0 or sold <> 0)
                      union all
                      select 0, customer_id, 'infinity', 0, 0, 0, -sum(owed) from (
                          select customer_id, sum(amount) as owed from journal_line
                          where account_code = '%1$s' and posted_on > '%3$s' and posted_on <= '%4$s'
                          group by origin, customer_id
                          having sum(amount) > 0 and (bool_or(entry_number = origin)
                                 or (select posted_on from journal_entry where number = origin) > '%3$s')) newer
                      group by customer_id
                      union all
                      select 0, customer_id, 'infinity', 0, 0, 0, balance from customer_balance where account_code = '%1$s'
                      union all
                      select 0, customer_id, 'infinity', 0, 0, 0, -sum(amount) from journal_line
                      where account_code = '%1$s' and posted_on > '%4$s' group by customer_id) debts),
            sales as (
                select day, customer_id, sold, lost, owed + lost as billed, greatest(least(left_for_older + owed, owed), 0) as unpaid
                from dealt where day <= '%3$s' and sold <> 0
                             and origin not in (select number from journal_entry where kind = '%5$s'))
            select day, case when ? then customer_id end as customer_id, sum(sold) as invoiced,
                   sum(case when billed > 0 and unpaid + lost <> 0 then round(sold * greatest(billed - lost - unpaid, 0) / billed, %6$s) else sold end) as collected,
                   sum(case when billed > 0 and lost <> 0 then sold - round(sold * greatest(billed - lost, 0) / billed, %6$s) else 0 end) as written_off
            from sales group by 1, 2 order by 1, 2""";

    private final ChartOfAccounts chart;
    private final Sql sql;
    private final Caller caller;

    SalesCollection(ChartOfAccounts chart, Sql sql, Caller caller) {
        this.chart = chart;
        this.sql = sql;
        this.caller = caller;
    }

    /**
     * One for each month, both ends included.
     *
     * @param asOf the last day whose payments and corrections count, or null for all
     */
    @Reads({CLERK, ACCOUNTANT})
    public List<CollectedSales> byMonth(Period from, Period to, @Nullable LocalDate asOf) {
        BigDecimal zero = caller.rounding().zero();
        Map<Period, CollectedSales> months = new TreeMap<>();
        caller.calendar()
                .between(from, to)
                .forEach(month -> months.put(month, new CollectedSales(month, zero, zero, zero)));
        byDay(from, to, asOf, false)
                .forEach(day -> months.merge(day.sales().period(), day.sales(), CollectedSales::plus));
        return List.copyOf(months.values());
    }

    /** One for each customer and month that has sales, oldest month first. They add up to {@link #byMonth}. */
    @Reads({CLERK, ACCOUNTANT})
    public List<CollectedSales.OfCustomer> byCustomer(Period from, Period to, @Nullable LocalDate asOf) {
        record Key(@Nullable Long customerId, Period period) {}
        Map<Key, CollectedSales> shares = new LinkedHashMap<>();
        byDay(from, to, asOf, true)
                .forEach(day -> shares.merge(
                        new Key(day.customerId(), day.sales().period()), day.sales(), CollectedSales::plus));
        return shares.entrySet().stream()
                .map(share -> new CollectedSales.OfCustomer(share.getKey().customerId(), share.getValue()))
                .toList();
    }

    private List<CollectedSales.OfCustomer> byDay(
            Period from, Period to, @Nullable LocalDate asOf, boolean eachCustomer) {
        Rounding rounding = caller.rounding();
        SchemeCalendar calendar = caller.calendar();
        Map<LocalDate, Period> periods = new HashMap<>();
        return sql.list(
                QUERY.formatted(
                        StandardAccount.RECEIVABLE.code(),
                        from.first(),
                        to.last(),
                        asOf == null ? "infinity" : asOf,
                        ClosedPeriods.YEAR_END,
                        rounding.decimals()),
                row -> new CollectedSales.OfCustomer(
                        row.numberOrNull("customer_id"),
                        new CollectedSales(
                                periods.computeIfAbsent(row.date("day"), calendar::periodOf),
                                rounding.money(row.decimal("invoiced")),
                                rounding.money(row.decimal("collected")),
                                rounding.money(row.decimal("written_off")))),
                codesUnder(SALES),
                codesUnder(LOSSES),
                eachCustomer);
    }

    private SqlArray codesUnder(Set<StandardAccount> standard) {
        return SqlArray.of(
                "text",
                chart.all().stream()
                        .filter(account -> standard.contains(account.under()))
                        .toList(),
                LedgerAccount::code);
    }
}
