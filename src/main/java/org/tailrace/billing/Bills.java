package org.tailrace.billing;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.billing.Carried;
import org.tailrace.calc.calendar.Period;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Refusal;

/** Finds issued bills. */
@ApplicationScoped
public class Bills {
    private static final String SUMMARY =
            "select number, account, name, period, first_day, last_day, kwh, total, is_cancelled from bill ";

    private final Sql sql;
    private final Json json;
    private final Customers customers;

    Bills(Sql sql, Json json, Customers customers) {
        this.sql = sql;
        this.json = json;
        this.customers = customers;
    }

    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public Bill get(long number) {
        Bill bill = sql.first("select * from bill where number = ?", this::bill, number)
                .orElseThrow(() -> Refusal.notFound("billing.bill.unknown", String.valueOf(number)));
        // This refuses a collector whose route it is not on.
        customers.get(bill.account());
        return bill;
    }

    /** By number. Cancelled bills are left out unless they are asked for. */
    @Reads({CLERK, ACCOUNTANT})
    public Slice<BillSummary> list(
            @Nullable Period period, @Nullable String account, boolean withCancelled, Cursor cursor) {
        List<Object> values = new ArrayList<>(List.of(cursor.afterNumber(0)));
        StringBuilder where =
                new StringBuilder(withCancelled ? "where number > ?" : "where number > ? and not is_cancelled");
        if (period != null) {
            where.append(" and period = ?");
            values.add(period);
        }
        if (account != null) {
            where.append(" and customer_id = ?");
            values.add(customers.find(account).map(Customer::id).orElse(0L));
        }
        values.add(cursor.fetch());
        return cursor.slice(
                sql.list(SUMMARY + where + " order by number limit ?", Bills::summary, values.toArray()),
                BillSummary::number);
    }

    /** By number, cancelled ones too. */
    @Reads({CLERK, ACCOUNTANT})
    public List<BillSummary> of(Period period) {
        return sql.list(SUMMARY + "where period = ? order by number", Bills::summary, period);
    }

    /** Those with these numbers, as journal entries spell them. */
    @Reads({CLERK, ACCOUNTANT})
    public List<BillSummary> numbered(Collection<String> numbers) {
        return sql.list(SUMMARY + "where number = any(?::bigint[])", Bills::summary, SqlArray.ofTexts(numbers));
    }

    /** The kWh of the bills that stand. A period without bills is absent. */
    @Reads({CLERK, ACCOUNTANT})
    public Map<Period, BigDecimal> kwhByPeriod(Period from, Period to) {
        Map<Period, BigDecimal> kwh = new HashMap<>();
        sql.each(
                "select period, first_day, last_day, sum(kwh) as kwh from bill where period between ? and ? and not is_cancelled group by 1, 2, 3",
                row -> kwh.put(period(row), row.decimal("kwh")),
                from,
                to);
        return kwh;
    }

    /** Newest first, cancelled ones too. */
    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public List<BillSummary> of(Customer customer) {
        // Each half has its own index.
        return sql.list(
                SUMMARY
                        + "where (customer_id = ? and is_cancelled) or (customer_id = ? and not is_cancelled) order by period desc, number desc",
                Bills::summary,
                customer.id(),
                customer.id());
    }

    /** The period's bills that stand, of these customers and in their order. */
    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public List<Bill> standing(Period period, List<Customer> whose) {
        return sql.list("""
                select b.* from unnest(?) with ordinality c (id, place), lateral (
                    select * from bill where customer_id = c.id and period = ? and not is_cancelled limit 1) b order by place""", this::bill, SqlArray.of("int8", whose, Customer::id), period);
    }

    /** What each customer's latest bill that stands hands on, by their id. */
    @Reads({CLERK, ACCOUNTANT})
    public Map<Long, Carried> carried(Collection<Long> customerIds) {
        return sql
                .list("""
                select id, b.content from unnest(?) id, lateral (
                    select content from bill where customer_id = id and not is_cancelled order by period desc limit 1) b""", row -> Map.entry(row.number("id"), row.text("content")), SqlArray.ofIds(customerIds))
                .parallelStream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        latest -> json.read(latest.getValue(), HandedOn.class)
                                .working()
                                .carried()));
    }

    /** Up to twelve months, oldest first. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<Carried.MonthUse> useOf(Customer customer) {
        Carried latest = carried(List.of(customer.id())).get(customer.id());
        return latest == null ? List.of() : latest.history();
    }

    /** The one part of a {@link BillContent} that the next bill needs. The rest is skipped unread. */
    private record HandedOn(Working working) {
        record Working(Carried carried) {}
    }

    private Bill bill(Row row) {
        return new Bill(
                row.number("number"),
                row.number("customer_id"),
                row.text("account"),
                row.text("name"),
                period(row),
                row.decimal("kwh"),
                row.decimal("total"),
                row.flag("is_cancelled"),
                row.numberOrNull("entry_number"),
                json.read(row.text("content"), BillContent.class));
    }

    private static BillSummary summary(Row row) {
        return new BillSummary(
                row.number("number"),
                row.text("account"),
                row.text("name"),
                period(row),
                row.decimal("kwh"),
                row.decimal("total"),
                row.flag("is_cancelled"));
    }

    private static Period period(Row row) {
        return new Period(row.text("period"), row.date("first_day"), row.date("last_day"));
    }
}
