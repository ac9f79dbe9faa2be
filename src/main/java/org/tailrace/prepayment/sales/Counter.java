package org.tailrace.prepayment.sales;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.billing.Supply;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.rating.Months;
import org.tailrace.calc.rating.Prices;
import org.tailrace.calc.rating.Terms;
import org.tailrace.calc.sts.MeterNumber;
import org.tailrace.calc.vending.Dues;
import org.tailrace.calc.vending.PrepaidMonth;
import org.tailrace.calc.vending.Purchase;
import org.tailrace.calc.vending.TokenSteps;
import org.tailrace.calc.vending.Vending;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.ledger.Receivables;
import org.tailrace.ledger.Standing;
import org.tailrace.metering.Meters;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Refusal;
import org.tailrace.prepayment.formats.TokenMaker;
import org.tailrace.prepayment.meters.KeyedMeter;
import org.tailrace.prepayment.meters.KeyedMeters;
import org.tailrace.prepayment.meters.PrepaidMeters;

/** Works out a sale, and stores nothing: a quote and the sale itself both come from here. */
@Singleton
class Counter {
    /** For a quote on a meter whose tokens are made elsewhere: tenths of a kWh. */
    private static final TokenSteps TENTHS = TokenSteps.ofUnits(BigDecimal.TEN, 10_000_000);

    /**
     * A customer at the counter, as things stand.
     *
     * @param maker absent if the meter's tokens are made elsewhere
     * @param due fixed charges that go onto the account first
     */
    record Visit(
            KeyedMeter meter,
            @Nullable TokenMaker maker,
            MonthCharges.Buyer buyer,
            List<MonthCharges.Adjustment> due,
            MonthCharges.Tally month,
            Vending vending) {}

    private final KeyedMeters keyed;
    private final PrepaidMeters prepaid;
    private final MonthCharges months;
    private final Meters meters;
    private final Receivables receivables;
    private final Caller caller;

    Counter(
            KeyedMeters keyed,
            PrepaidMeters prepaid,
            MonthCharges months,
            Meters meters,
            Receivables receivables,
            Caller caller) {
        this.keyed = keyed;
        this.prepaid = prepaid;
        this.months = months;
        this.meters = meters;
        this.receivables = receivables;
        this.caller = caller;
    }

    Visit visit(String serial) {
        KeyedMeter meter = keyed.find(serial).orElseThrow(() -> unknown(serial).at("meter"));
        List<Fitting> stays = meters.prepaidStaysWith(serial);
        if (!meter.inUse() || stays.stream().allMatch(stay -> stay.removedOn() != null)) {
            // One that is not fitted at all is refused by stayOf.
            throw Refusal.conflict(
                    "prepayment.meter.billed", prepaid.stayOf(meter).serial());
        }
        MonthCharges.Buyer buyer = months.buyer(stays.get(0).customerId(), stays);
        Customer customer = buyer.customer();
        Terms terms = termsToday(buyer);
        Prices prices = prices(buyer, terms);
        Period period = caller.thisPeriod();
        MonthCharges.Tally latest = months.latest(customer.id());
        List<MonthCharges.Adjustment> due = months.due(buyer, latest, false);
        boolean isThisMonth = latest.period().equals(period);
        MonthCharges.Tally month = new MonthCharges.Tally(
                period, Math.max(1, buyer.daysIn(period).count()), isThisMonth ? latest.kwh() : BigDecimal.ZERO);
        Standing standing = receivables.standing(customer.id());
        BigDecimal balance =
                due.stream().map(adjustment -> adjustment.cost().total()).reduce(standing.balance(), BigDecimal::add);
        TokenMaker maker = keyed.maker(meter, buyer.rules()).orElse(null);
        Vending vending = new Vending(
                new PrepaidMonth(
                        prices,
                        terms,
                        caller.rounding(),
                        new Months(month.days(), period.days()),
                        month.kwh(),
                        isThisMonth && latest.days() > 0),
                new Dues(balance, standing.instalments(), buyer.rules().arrearsPercent()),
                maker == null ? TENTHS : maker.steps());
        return new Visit(meter, maker, buyer, due, month, vending);
    }

    Purchase.Bought buy(Visit visit, BigDecimal amount) {
        Purchase purchase = visit.vending().buy(amount);
        if (purchase instanceof Purchase.TooSmall small) {
            throw Refusal.invalid(
                            "prepayment.amount.tooSmall",
                            small.least(),
                            caller.scheme().currency())
                    .at("amount");
        } else if (purchase instanceof Purchase.TooLarge large) {
            throw Refusal.invalid("prepayment.amount.tooLarge", large.mostKwh()).at("amount");
        }
        return (Purchase.Bought) purchase;
    }

    private Refusal unknown(String serial) {
        if (!meters.fittingsOf(List.of(serial)).isEmpty()) {
            return Refusal.invalid("prepayment.meter.notSetUp", serial);
        }
        boolean isMistyped = serial.matches("[0-9]{11}|[0-9]{13}")
                && !MeterNumber.checked(serial.substring(0, serial.length() - 1))
                        .equals(serial);
        return isMistyped ? Refusal.invalid("sts.Cause.check_digit") : Refusal.invalid("metering.unknown", serial);
    }

    private Terms termsToday(MonthCharges.Buyer buyer) {
        Customer customer = buyer.customer();
        LocalDate today = caller.today();
        if (customer.status() != CustomerStatus.CONNECTED
                || (customer.endsOn() != null && customer.endsOn().isBefore(today))) {
            throw Refusal.conflict("prepayment.sale.notSupplied", customer.name());
        }
        return buyer.account().supplies().stream()
                .filter(supply -> !supply.first().isAfter(today))
                .reduce((earlier, later) -> later)
                .map(Supply::terms)
                .orElse(customer.terms());
    }

    private Prices prices(MonthCharges.Buyer buyer, Terms terms) {
        Prices prices = buyer.tariffs()
                .on(terms.tariff(), caller.today())
                .orElseThrow(() -> Refusal.conflict("prepayment.sale.noTariff", terms.tariff()))
                .prices();
        if (!PrepaidMonth.canSell(prices)) {
            throw Refusal.conflict("prepayment.sale.wrongTariff", terms.tariff());
        } else if (!prices.suits(terms)) {
            throw Refusal.conflict("prepayment.sale.termsLacking", terms.tariff());
        }
        return prices;
    }
}
