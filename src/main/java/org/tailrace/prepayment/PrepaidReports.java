package org.tailrace.prepayment;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.calc.money.Rounding;
import org.tailrace.calc.vending.BuyingPattern;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.customers.Customers;
import org.tailrace.metering.Meters;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Sql;

/** Figures about prepayment, for its own pages and for the scheme's reports. */
@ApplicationScoped
public class PrepaidReports {
    private final Sql sql;
    private final Meters meters;
    private final Customers customers;
    private final Caller caller;

    PrepaidReports(Sql sql, Meters meters, Customers customers, Caller caller) {
        this.sql = sql;
        this.meters = meters;
        this.customers = customers;
        this.caller = caller;
    }

    /** Posted on these days, both included. */
    @Reads({CLERK, ACCOUNTANT})
    public PrepaidSales sales(LocalDate from, LocalDate to) {
        Rounding rounding = caller.rounding();
        return sql.one(
                """
                select count(issue_number) as tokens, coalesce(sum(kwh), 0) as kwh, coalesce(sum(fixed + energy), 0) as sales, coalesce(sum(tax), 0) as tax,
                       (select coalesce(sum(kwh), 0) from token_issue where kind = 'FREE' and issued_on between ? and ?) as free
                from prepaid_charge where posted_on between ? and ?""",
                row -> new PrepaidSales(
                        row.integer("tokens"),
                        Kwh.tidy(row.decimal("kwh")),
                        rounding.money(row.decimal("sales")),
                        rounding.money(row.decimal("tax")),
                        Kwh.tidy(row.decimal("free"))),
                from,
                to,
                from,
                to);
    }

    /** The kWh sold in each month that had any; both ends are included. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Map<Period, BigDecimal> kwhByPeriod(Period from, Period to) {
        Map<Period, BigDecimal> sold = new HashMap<>();
        sql.each(
                "select posted_on, sum(kwh) as kwh from prepaid_charge where posted_on between ? and ? and kwh <> 0 group by posted_on",
                row -> sold.merge(
                        caller.calendar().periodOf(row.date("posted_on")), row.decimal("kwh"), BigDecimal::add),
                from.first(),
                to.last());
        return sold;
    }

    /** The kWh that each customer bought on these days, by the customer's id. */
    @Reads(ACCOUNTANT)
    public Map<Long, BigDecimal> kwhBought(LocalDate from, LocalDate to) {
        Map<Long, BigDecimal> bought = new HashMap<>();
        sql.each(
                "select customer_id, sum(kwh) as kwh from prepaid_charge where posted_on between ? and ? group by customer_id having sum(kwh) > 0",
                row -> bought.put(row.number("customer_id"), Kwh.tidy(row.decimal("kwh"))),
                from,
                to);
        return bought;
    }

    /** Of the customers who are connected. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<QuietMeter> quietMeters() {
        LocalDate today = caller.today();
        Map<Long, BuyingPattern> patterns = patterns(today);
        List<QuietMeter> quiet = new ArrayList<>();
        for (Fitting stay : meters.prepaidStays(1, Long.MAX_VALUE)) {
            BuyingPattern pattern = patterns.get(stay.customerId());
            if (stay.removedOn() == null && pattern != null) {
                pattern.sign(today).ifPresent(sign -> {
                    Customer customer = customers.byId(stay.customerId());
                    if (customer.status() == CustomerStatus.CONNECTED) {
                        quiet.add(new QuietMeter(
                                stay.serial(),
                                customer.account(),
                                customer.name(),
                                customer.route(),
                                sign,
                                pattern.lastOn(),
                                pattern.usualMonthlyKwh(today),
                                pattern.recentMonthlyKwh()));
                    }
                });
            }
        }
        quiet.sort(Comparator.comparing(QuietMeter::sign).thenComparing(QuietMeter::account));
        return quiet;
    }

    private Map<Long, BuyingPattern> patterns(LocalDate today) {
        LocalDate recent = today.minusDays(BuyingPattern.RECENT_DAYS);
        Map<Long, BuyingPattern> patterns = new HashMap<>();
        sql.each(
                """
                select customer_id, coalesce(min(posted_on) filter (where kwh > 0), min(posted_on)) as since,
                       max(posted_on) filter (where kwh > 0) as last_on,
                       coalesce((array_agg(kwh order by period desc, step desc) filter (where kwh > 0))[1], 0) as last_kwh,
                       coalesce(sum(kwh) filter (where kwh > 0 and posted_on > ?), 0) as recent,
                       coalesce(sum(kwh) filter (where kwh > 0 and posted_on > ? and posted_on <= ?), 0) as earlier
                from prepaid_charge group by customer_id""",
                row -> patterns.put(
                        row.number("customer_id"),
                        new BuyingPattern(
                                row.date("since"),
                                row.dateOrNull("last_on"),
                                row.decimal("last_kwh"),
                                row.decimal("recent"),
                                row.decimal("earlier"))),
                recent,
                recent.minusDays(BuyingPattern.EARLIER_DAYS),
                recent);
        return patterns;
    }
}
