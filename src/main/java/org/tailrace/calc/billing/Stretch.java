package org.tailrace.calc.billing;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.rating.Months;
import org.tailrace.calc.rating.Prices;
import org.tailrace.calc.rating.TariffBook;
import org.tailrace.calc.rating.Terms;

/** Days of supply on the same terms and the same tariff version. */
record Stretch(LocalDate first, LocalDate last, Months months, Terms terms, TariffBook.Version version) {
    /** The account's supply from a day to the period's end, cut wherever its terms or its tariff change. */
    static List<Stretch> since(LocalDate start, AccountFacts account, BillingRules rules) {
        List<Stretch> stretches = new ArrayList<>();
        for (Supply supply : account.supplies()) {
            LocalDate end = earlier(
                    requireNonNullElse(supply.last(), LocalDate.MAX),
                    rules.period().last());
            String tariff = supply.terms().tariff();
            for (LocalDate day = later(supply.first(), start); !day.isAfter(end); ) {
                TariffBook.Version version = version(supply.terms(), day, rules);
                LocalDate last = earlier(
                        end,
                        rules.tariffs()
                                .nextChange(tariff, day)
                                .map(change -> change.minusDays(1))
                                .orElse(end));
                // A metered supply is charged from the day of its first meter.
                LocalDate first =
                        version.prices().needsMeter() && !account.meters().isEmpty()
                                ? later(day, account.meters().get(0).fitting().fittedOn())
                                : day;
                if (!first.isAfter(last)) {
                    stretches.add(new Stretch(
                            first, last, Months.between(first, last, rules.calendar()), supply.terms(), version));
                }
                day = last.plusDays(1);
            }
        }
        return stretches;
    }

    /** No days at all, on the account's latest terms: for what is due although the supply was off. */
    static Stretch whileOff(AccountFacts account, BillingRules rules) {
        Period period = rules.period();
        Terms terms = account.supplies().stream()
                .filter(supply -> !supply.first().isAfter(period.last()))
                .reduce((one, next) -> next)
                .orElseThrow()
                .terms();
        return new Stretch(period.first(), period.last(), Months.NONE, terms, version(terms, period.last(), rules));
    }

    static Months months(List<Stretch> stretches) {
        return stretches.stream().map(Stretch::months).reduce(Months.NONE, Months::plus);
    }

    Prices prices() {
        return version.prices();
    }

    /** How many of its days fall in a range. */
    long daysWithin(LocalDate from, LocalDate to) {
        return Math.max(0, ChronoUnit.DAYS.between(later(first, from), earlier(last, to)) + 1);
    }

    private static TariffBook.Version version(Terms terms, LocalDate day, BillingRules rules) {
        TariffBook.Version version = rules.tariffs()
                .on(terms.tariff(), day)
                .orElseThrow(() -> new Hold(HoldReason.NO_TARIFF, terms.tariff()));
        if (!version.prices().suits(terms)) {
            throw new Hold(HoldReason.TERMS_LACKING, terms.tariff());
        }
        return version;
    }

    private static LocalDate earlier(LocalDate one, LocalDate other) {
        return one.isBefore(other) ? one : other;
    }

    private static LocalDate later(LocalDate one, LocalDate other) {
        return one.isAfter(other) ? one : other;
    }
}
