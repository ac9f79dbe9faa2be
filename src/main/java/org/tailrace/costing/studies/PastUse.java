package org.tailrace.costing.studies;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.tailrace.billing.BilledUse;
import org.tailrace.calc.billing.Supply;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.finance.Replay;
import org.tailrace.calc.rating.Months;
import org.tailrace.calc.rating.Prices;
import org.tailrace.calc.rating.Terms;
import org.tailrace.calc.rating.Usage;
import org.tailrace.costing.working.UseYear;
import org.tailrace.customers.Category;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.customers.SuppliedAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.prepayment.PrepaidReports;
import org.tailrace.tariffs.Tariffs;

/** Gathers twelve months of real use, each stretch with the terms that its customer then had. */
@Singleton
class PastUse {
    private final BilledUse billed;
    private final PrepaidReports prepaid;
    private final Customers customers;
    private final Tariffs tariffs;
    private final Caller caller;

    PastUse(BilledUse billed, PrepaidReports prepaid, Customers customers, Tariffs tariffs, Caller caller) {
        this.prepaid = prepaid;
        this.billed = billed;
        this.customers = customers;
        this.tariffs = tariffs;
        this.caller = caller;
    }

    Period lastMonth() {
        return billed.latestMonth().orElse(caller.calendar().previous(caller.thisPeriod()));
    }

    /** The first of the twelve months that end with this one, or the first of the books. */
    Period firstMonth(Period last) {
        Period first = last;
        for (int month = 1; month < 12 && caller.scheme().booksStart().isBefore(first); month++) {
            first = caller.calendar().previous(first);
        }
        return first;
    }

    UseYear until(Period last) {
        Map<String, Prices> present = new TreeMap<>();
        tariffs.latest().forEach(version -> present.put(version.code(), version.prices()));
        Map<Long, List<BilledUse.UsedSpan>> spans = billed.between(firstMonth(last), last);
        Map<Period, Map<Long, BigDecimal>> bought = new TreeMap<>();
        caller.calendar()
                .between(firstMonth(last), last)
                .forEach(month -> bought.put(month, prepaid.kwhBought(month.first(), month.last())));
        List<UseYear.AccountUse> accounts = new ArrayList<>();
        Set<Period> months = new HashSet<>();
        int leftOut = 0;
        for (SuppliedAccount supplied : customers.suppliedAfter(0, Integer.MAX_VALUE)) {
            Customer customer = supplied.customer();
            List<Replay.Use> uses = new ArrayList<>();
            for (BilledUse.UsedSpan span :
                    withPurchases(spans.getOrDefault(customer.id(), List.of()), supplied, bought)) {
                Terms terms = termsOn(span.first(), supplied);
                Prices prices = present.get(terms.tariff());
                if (prices != null
                        && prices.suits(terms)
                        && prices.covers(span.usage().kwh().keySet())) {
                    uses.add(new Replay.Use(terms, span.usage()));
                    months.add(span.period());
                } else {
                    leftOut++;
                }
            }
            if (!uses.isEmpty()) {
                accounts.add(new UseYear.AccountUse(
                        customer.account(), customer.name(), customer.category() == Category.HOUSEHOLD, uses));
            }
        }
        return new UseYear(accounts, months.size(), leftOut, present);
    }

    /** What a prepaid customer bought stands for their use. From their first purchase, every unbilled month of supply counts. */
    private List<BilledUse.UsedSpan> withPurchases(
            List<BilledUse.UsedSpan> billedSpans, SuppliedAccount supplied, Map<Period, Map<Long, BigDecimal>> bought) {
        List<BilledUse.UsedSpan> spans = new ArrayList<>(billedSpans);
        boolean buys = false;
        for (Map.Entry<Period, Map<Long, BigDecimal>> purchases : bought.entrySet()) {
            Period month = purchases.getKey();
            BigDecimal kwh =
                    purchases.getValue().getOrDefault(supplied.customer().id(), BigDecimal.ZERO);
            buys |= kwh.signum() > 0;
            if (buys) {
                // In the month of a change of meter, the bill has the days.
                boolean hasBill =
                        billedSpans.stream().anyMatch(span -> span.period().equals(month));
                Months length = hasBill ? Months.NONE : suppliedIn(month, supplied);
                if (kwh.signum() > 0 || length.numerator() > 0) {
                    spans.add(new BilledUse.UsedSpan(month, month.last(), Usage.of(length, kwh)));
                }
            }
        }
        return spans;
    }

    private Months suppliedIn(Period month, SuppliedAccount supplied) {
        return supplied.supplies().stream()
                .map(supply -> Months.between(
                        Collections.max(List.of(supply.first(), month.first())),
                        Collections.min(List.of(Objects.requireNonNullElse(supply.last(), month.last()), month.last())),
                        caller.calendar()))
                .reduce(Months.NONE, Months::plus);
    }

    private static Terms termsOn(LocalDate day, SuppliedAccount supplied) {
        return supplied.supplies().stream()
                .filter(supply -> !supply.first().isAfter(day))
                .max(Comparator.comparing(Supply::first))
                .map(Supply::terms)
                .orElse(supplied.customer().terms());
    }
}
