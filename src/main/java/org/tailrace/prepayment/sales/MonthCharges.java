package org.tailrace.prepayment.sales;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.money.Rounding;
import org.tailrace.calc.rating.Months;
import org.tailrace.calc.rating.TariffBook;
import org.tailrace.calc.rating.Terms;
import org.tailrace.calc.vending.Cost;
import org.tailrace.calc.vending.PrepaidDays;
import org.tailrace.calc.vending.PrepaidMonth;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.customers.SuppliedAccount;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.metering.MeterTakenOut;
import org.tailrace.metering.Meters;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Messages;
import org.tailrace.prepayment.PrepaymentOptions;
import org.tailrace.prepayment.VendingRules;
import org.tailrace.prepayment.meters.PrepaidStayBegun;
import org.tailrace.tariffs.Tariffs;

/** Keeps each prepaid customer's months: the days whose fixed charge is taken, and the kWh that count toward the blocks. */
@Singleton
class MonthCharges {
    /** A month so far. */
    record Tally(Period period, int days, BigDecimal kwh) {}

    /** What puts a month's fixed charge right, and how it then stands. */
    record Adjustment(Tally after, Cost cost) {}

    /** A customer, their prepaid stays, and what their charges depend on. */
    record Buyer(SuppliedAccount account, List<Fitting> stays, TariffBook tariffs, VendingRules rules) {
        Customer customer() {
            return account.customer();
        }

        PrepaidDays daysIn(Period period) {
            return PrepaidDays.in(period, account.supplies(), stays);
        }
    }

    private final Sql sql;
    private final Customers customers;
    private final Meters meters;
    private final Tariffs tariffs;
    private final PrepaymentOptions options;
    private final Ledger ledger;
    private final Messages messages;
    private final Caller caller;

    MonthCharges(
            Sql sql,
            Customers customers,
            Meters meters,
            Tariffs tariffs,
            PrepaymentOptions options,
            Ledger ledger,
            Messages messages,
            Caller caller) {
        this.sql = sql;
        this.customers = customers;
        this.meters = meters;
        this.tariffs = tariffs;
        this.options = options;
        this.ledger = ledger;
        this.messages = messages;
        this.caller = caller;
    }

    /** Months before a customer's first meter was set up were not Tailrace's to charge; those since a swap are. */
    void onBegun(@Observes PrepaidStayBegun begun) {
        Fitting stay = begun.stay();
        long id = stay.customerId();
        Period from = meters.ofCustomers(id, id).size() > 1
                ? caller.calendar().periodOf(stay.fittedOn())
                : caller.thisPeriod();
        add(id, tally(id, from), caller.today(), null, BigDecimal.ZERO, Cost.nothing(caller.rounding()));
        if (from.isBefore(caller.thisPeriod())) {
            Buyer buyer = buyer(id);
            post(buyer.customer(), due(buyer, tally(id, from), false));
        }
    }

    /** Bills take over from here, so the prepaid days are charged to the last, and no further. */
    void onTakenOut(@Observes MeterTakenOut gone) {
        long id = gone.customerId();
        if (meters.prepaidStays(id, id).stream().anyMatch(stay -> stay.id() == gone.fittingId())) {
            Period period = caller.calendar().periodOf(gone.date());
            Tally latest = latest(id);
            Period first = sql.one(
                    "select min(period) as period from prepaid_charge where customer_id = ?",
                    row -> caller.calendar().period(row.text("period")),
                    id);
            Period from = Collections.max(List.of(first, Collections.min(List.of(period, latest.period()))));
            Buyer buyer = buyer(id);
            post(buyer.customer(), due(buyer, tally(id, from), true));
        }
    }

    Buyer buyer(long customerId) {
        return buyer(customerId, meters.prepaidStays(customerId, customerId));
    }

    Buyer buyer(long customerId, List<Fitting> stays) {
        return new Buyer(customers.suppliedAfter(customerId - 1, 1).get(0), stays, tariffs.book(), options.get());
    }

    /** The last month with anything in it, up to this one. */
    Tally latest(long customerId) {
        return sql.first(
                        "select * from prepaid_charge where customer_id = ? and period <= ? order by period desc, step desc limit 1",
                        this::tally,
                        customerId,
                        caller.thisPeriod())
                .orElse(new Tally(caller.thisPeriod(), 0, BigDecimal.ZERO));
    }

    Tally tally(long customerId, Period period) {
        return sql.first(
                        "select * from prepaid_charge where customer_id = ? and period = ? order by step desc limit 1",
                        this::tally,
                        customerId,
                        period)
                .orElse(new Tally(period, 0, BigDecimal.ZERO));
    }

    /**
     * For each month from this one on whose days are not those that were charged: one without a purchase, or one cut short.
     *
     * @param ending whether prepayment stops now; otherwise the present month waits for its first purchase
     */
    List<Adjustment> due(Buyer buyer, Tally from, boolean ending) {
        List<Adjustment> due = new ArrayList<>();
        for (Period period : caller.calendar().between(from.period(), caller.thisPeriod())) {
            Tally tally =
                    period.equals(from.period()) ? from : tally(buyer.customer().id(), period);
            PrepaidDays days = buyer.daysIn(period);
            boolean isOpen = !ending && period.equals(caller.thisPeriod());
            int count = isOpen ? Math.max(1, days.count()) : days.count();
            if (count != tally.days()
                    && (tally.days() > 0 || (!isOpen && buyer.rules().chargeMissedMonths()))) {
                Cost cost = cost(buyer, tally, days, count).minus(cost(buyer, tally, days, tally.days()));
                due.add(new Adjustment(new Tally(period, count, tally.kwh()), cost));
            }
        }
        return due;
    }

    /** They go onto the account, where a purchase's share for arrears collects them. */
    void post(Customer customer, List<Adjustment> adjustments) {
        for (Adjustment adjustment : adjustments) {
            String key = adjustment.cost().total().signum() < 0 ? "prepayment.memo.fixedBack" : "prepayment.memo.fixed";
            LocalDate date = ledger.openDate(caller.today());
            charge(
                    customer.id(),
                    date,
                    new Voucher(
                            "prepaid",
                            customer.account(),
                            messages.get(key, adjustment.after().period())),
                    adjustment.cost());
            add(customer.id(), adjustment.after(), date, null, BigDecimal.ZERO, adjustment.cost());
        }
    }

    /** Puts a cost onto the account, or takes it off if it is below zero. */
    void charge(long customerId, LocalDate date, Voucher voucher, Cost cost) {
        NewEntry entry = entry(customerId, date, voucher, cost);
        if (!entry.isEmpty()) {
            ledger.post(entry);
        }
    }

    static NewEntry entry(long customerId, LocalDate date, Voucher voucher, Cost cost) {
        return NewEntry.of(
                date,
                voucher,
                List.of(
                        Posting.debit(StandardAccount.RECEIVABLE, cost.total()).forCustomer(customerId),
                        Posting.credit(StandardAccount.ELECTRICITY_SALES, cost.sales()),
                        Posting.credit(StandardAccount.TAX, cost.tax())));
    }

    void add(long customerId, Tally after, LocalDate date, @Nullable Long issue, BigDecimal kwh, Cost cost) {
        sql.execute(
                """
                insert into prepaid_charge (customer_id, period, step, month_days, month_kwh, posted_on, issue_number, kwh, fixed, energy, tax)
                values (?, ?, coalesce((select step from prepaid_charge where customer_id = ? and period = ? order by step desc limit 1), 0) + 1,
                        ?, ?, ?, ?::bigint, ?, ?, ?, ?)""",
                customerId,
                after.period(),
                customerId,
                after.period(),
                after.days(),
                after.kwh(),
                date,
                issue,
                kwh,
                cost.fixed(),
                cost.energy(),
                cost.tax());
    }

    static Cost cost(Row row) {
        return new Cost(row.decimal("fixed"), row.decimal("energy"), row.decimal("tax"));
    }

    private Cost cost(Buyer buyer, Tally tally, PrepaidDays days, int count) {
        Terms terms = requireNonNullElse(days.terms(), buyer.customer().terms());
        Months months = new Months(count, tally.period().days());
        Rounding rounding = caller.rounding();
        return buyer.tariffs()
                .on(terms.tariff(), Collections.min(List.of(days.last(), caller.today())))
                .map(TariffBook.Version::prices)
                .filter(prices -> prices.suits(terms))
                .map(prices -> tally.kwh().signum() > 0
                        ? PrepaidMonth.fixed(prices, terms, rounding, months)
                        : PrepaidMonth.idle(prices, terms, rounding, months))
                .orElse(Cost.nothing(rounding));
    }

    private Tally tally(Row row) {
        return new Tally(
                caller.calendar().period(row.text("period")), row.integer("month_days"), row.decimal("month_kwh"));
    }
}
