package org.tailrace.billing.run;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.tailrace.billing.BillingOptions;
import org.tailrace.billing.BillingSettings;
import org.tailrace.billing.Bills;
import org.tailrace.calc.billing.AccountFacts;
import org.tailrace.calc.billing.BillCalculation;
import org.tailrace.calc.billing.BillingRules;
import org.tailrace.calc.billing.Carried;
import org.tailrace.calc.billing.MeterRecord;
import org.tailrace.calc.billing.PrepaidStays;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.customers.SuppliedAccount;
import org.tailrace.ledger.Receivables;
import org.tailrace.ledger.Standing;
import org.tailrace.metering.Meters;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Scheme;
import org.tailrace.tariffs.Tariffs;

/** Gathers the facts of a batch of accounts in a fixed number of queries, and works out their bills. */
@ApplicationScoped
public class Assessor {
    private final Customers customers;
    private final Meters meters;
    private final Tariffs tariffs;
    private final Receivables receivables;
    private final Bills bills;
    private final BillingOptions options;
    private final Caller caller;

    Assessor(
            Customers customers,
            Meters meters,
            Tariffs tariffs,
            Receivables receivables,
            Bills bills,
            BillingOptions options,
            Caller caller) {
        this.customers = customers;
        this.meters = meters;
        this.tariffs = tariffs;
        this.receivables = receivables;
        this.bills = bills;
        this.options = options;
        this.caller = caller;
    }

    @Reads({CLERK, ACCOUNTANT})
    public Assessment assess(Customer customer, Period period) {
        return assess(customer.id() - 1, 1, period).get(0);
    }

    List<Assessment> assess(long afterId, int most, Period period) {
        BillingSettings settings = options.get();
        Scheme scheme = caller.scheme();
        BillingRules rules = new BillingRules(
                scheme.calendar(),
                period,
                settings.readingDays(),
                settings.estimates(),
                tariffs.book(),
                scheme.rounding());
        List<SuppliedAccount> accounts = customers.suppliedAfter(afterId, most);
        List<Long> ids =
                accounts.stream().map(account -> account.customer().id()).toList();
        Map<Long, List<MeterRecord>> records =
                meters.records(afterId + 1, afterId + most, rules.readAfter(), rules.readUntil());
        Map<Long, List<Fitting>> prepaid = meters.prepaidStays(afterId + 1, afterId + most).stream()
                .collect(Collectors.groupingBy(Fitting::customerId));
        LongFunction<Standing> standings = receivables.standings(afterId + 1, afterId + most);
        Map<Long, BigDecimal> notYetDue = receivables.notDueBefore(
                period.last(),
                ids.stream()
                        .filter(id -> standings.apply(id).balance().signum() > 0)
                        .toList());
        Map<Long, Carried> carried = bills.carried(ids);
        Carried nothing = Carried.nothing(scheme.booksStart());

        return accounts.stream()
                .map(account -> {
                    Customer customer = account.customer();
                    Standing standing = standings.apply(customer.id());
                    boolean isFinal =
                            customer.closedOn() != null && !customer.closedOn().isAfter(period.last());
                    AccountFacts facts = new AccountFacts(
                            account.supplies(),
                            records.getOrDefault(customer.id(), List.of()),
                            carried.getOrDefault(customer.id(), nothing),
                            standing.balance().subtract(notYetDue.getOrDefault(customer.id(), BigDecimal.ZERO)),
                            isFinal
                                    ? standing.instalments()
                                    : standing.instalments().min(account.instalment()),
                            isFinal);
                    AccountFacts billed = PrepaidStays.leaveOut(facts, prepaid.getOrDefault(customer.id(), List.of()));
                    return new Assessment(customer, BillCalculation.of(billed, rules), standing.balance(), isFinal);
                })
                .toList();
    }
}
