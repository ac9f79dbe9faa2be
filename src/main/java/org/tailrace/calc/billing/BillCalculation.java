package org.tailrace.calc.billing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Advance;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.calc.metering.Register;
import org.tailrace.calc.rating.Charge;
import org.tailrace.calc.rating.Rating;
import org.tailrace.calc.rating.Usage;

/** Works out one account's bill for a period. A draft, an issued bill and a final bill all come from here. */
public final class BillCalculation {
    private final AccountFacts account;
    private final BillingRules rules;
    private final Carried before;
    private final Metered metered;
    private final Set<BillFlag> flags = EnumSet.noneOf(BillFlag.class);

    private BillCalculation(AccountFacts account, BillingRules rules) {
        this.account = account;
        this.rules = rules;
        before = account.carried();
        metered = new Metered(account, rules);
    }

    public static Outcome of(AccountFacts account, BillingRules rules) {
        LocalDate end = rules.period().last();
        if (!account.carried().billedUntil().isBefore(end)
                || account.supplies().stream().allMatch(supply -> supply.first().isAfter(end))) {
            return new Outcome.NothingDue();
        }
        try {
            return new BillCalculation(account, rules).outcome();
        } catch (Hold hold) {
            return hold.held();
        }
    }

    private Outcome outcome() {
        List<Stretch> unbilled = Stretch.since(before.billedUntil().plusDays(1), account, rules);
        Optional<Stretch> needingMeter = unbilled.stream()
                .filter(stretch -> stretch.prices().needsMeter())
                .findFirst();
        if (needingMeter.isPresent() && metered.fittings().isEmpty()) {
            throw new Hold(HoldReason.NO_METER, needingMeter.get().terms().tariff());
        }
        Optional<Fitting> unread = metered.unread();
        if (unread.isPresent() && (needingMeter.isPresent() || before.estimates() != null)) {
            return unbilled.isEmpty() ? new Outcome.NothingDue() : estimated(unbilled, unread.get());
        }
        return actual(before.estimates() == null ? unbilled : Stretch.since(before.unsettledFrom(), account, rules));
    }

    /** Prices all the days since the last real reading afresh, so that an estimate never changes what is paid in the end. */
    private Outcome actual(List<Stretch> supplied) {
        Map<Register, BigDecimal> kwh = metered.kwh();
        BigDecimal used = Kwh.sum(kwh.values());
        if (supplied.isEmpty()
                && used.signum() == 0
                && !(account.isFinal() && account.instalment().signum() > 0)) {
            return new Outcome.NothingDue();
        }
        List<Stretch> stretches = supplied.isEmpty() ? List.of(Stretch.whileOff(account, rules)) : supplied;
        BigDecimal demandKw = metered.demandKw();
        if (demandKw == null
                && used.signum() > 0
                && stretches.stream().anyMatch(stretch -> stretch.prices().chargesDemand())) {
            throw new Hold(HoldReason.NO_DEMAND, metered.lines().get(0).serial());
        }
        List<Charge> extras = new ArrayList<>();
        Carried.Estimates estimates = before.estimates();
        if (estimates != null) {
            flags.add(BillFlag.TRUE_UP);
            extras.add(Charge.of(
                    Charge.Kind.ESTIMATES_RETURNED,
                    estimates.kwh(),
                    null,
                    estimates.sales().negate()));
            if (estimates.tax().signum() != 0) {
                extras.add(Charge.of(
                        Charge.Kind.ESTIMATED_TAX_RETURNED,
                        null,
                        null,
                        estimates.tax().negate()));
            }
        }
        flagUse(used, supplied);
        List<Carried.MonthUse> history = metered.lines().isEmpty()
                ? before.history()
                : UseHistory.with(
                        before.history(),
                        new Carried.MonthUse(rules.period().name(), used, demandKw, false),
                        stretches,
                        rules);
        return billed(
                metered.lines(),
                stretches,
                spans(stretches, kwh, demandKw),
                extras,
                estimates == null ? used : used.subtract(estimates.kwh()),
                metered.carriedOn(history));
    }

    private Outcome estimated(List<Stretch> stretches, Fitting unread) {
        BigDecimal usual = before.usualKwh();
        if (!rules.estimates() || usual == null) {
            throw new Hold(HoldReason.NO_READING, unread.serial());
        }
        flags.add(BillFlag.ESTIMATED);
        BigDecimal used = Stretch.months(stretches).times(usual, 0);
        List<BigDecimal> shares =
                Kwh.split(used, Collections.nCopies(unread.registers().size(), 1L));
        Map<Register, BigDecimal> kwh = new EnumMap<>(Register.class);
        unread.registers().forEach(register -> kwh.put(register, shares.get(kwh.size())));
        BigDecimal demandKw = before.history().get(before.history().size() - 1).demandKw();
        List<Outcome.Span> spans = spans(stretches, kwh, demandKw);

        List<Charge> charges =
                spans.stream().flatMap(span -> span.charges().stream()).toList();
        BigDecimal tax = Charge.total(charges.stream()
                .filter(charge -> charge.kind() == Charge.Kind.TAX)
                .toList());
        BigDecimal zero = rules.rounding().zero();
        Carried.Estimates earlier = requireNonNullElse(
                before.estimates(), new Carried.Estimates(before.unsettledFrom(), BigDecimal.ZERO, zero, zero));
        Carried carried = new Carried(
                rules.period().last(),
                before.finishedFitting(),
                before.positions(),
                new Carried.Estimates(
                        earlier.since(),
                        earlier.kwh().add(used),
                        earlier.sales().add(Charge.total(charges)).subtract(tax),
                        earlier.tax().add(tax)),
                UseHistory.with(
                        before.history(),
                        new Carried.MonthUse(rules.period().name(), used, demandKw, true),
                        stretches,
                        rules));
        return billed(List.of(), stretches, spans, List.of(), used, carried);
    }

    /** Shares the kWh among the stretches by the days on which a meter was there, and prices each. */
    private List<Outcome.Span> spans(
            List<Stretch> stretches, Map<Register, BigDecimal> kwh, @Nullable BigDecimal demandKw) {
        List<Fitting> fittings = metered.fittings();
        List<Long> days = stretches.stream()
                .map(stretch -> fittings.isEmpty()
                        ? 0
                        : stretch.daysWithin(
                                fittings.get(0).fittedOn(),
                                requireNonNullElse(
                                        fittings.get(fittings.size() - 1).removedOn(), stretch.last())))
                .toList();
        Map<Register, List<BigDecimal>> shares = new EnumMap<>(Register.class);
        kwh.forEach((register, amount) -> shares.put(register, Kwh.split(amount, days)));

        List<Outcome.Span> spans = new ArrayList<>();
        for (Stretch stretch : stretches) {
            Map<Register, BigDecimal> share = new EnumMap<>(Register.class);
            shares.forEach((register, amounts) -> share.put(register, amounts.get(spans.size())));
            share.values().removeIf(amount -> amount.signum() == 0);
            if (!stretch.prices().covers(share.keySet())) {
                throw new Hold(HoldReason.REGISTERS_UNPRICED, stretch.terms().tariff());
            }
            List<BigDecimal> earlierKw = stretch.prices().ratchet() == null
                    ? List.of()
                    : UseHistory.demandBefore(stretches.get(0).first(), before.history(), rules.calendar());
            Usage usage = new Usage(stretch.months(), share, requireNonNullElse(demandKw, BigDecimal.ZERO), earlierKw);
            spans.add(new Outcome.Span(
                    stretch.first(),
                    stretch.last(),
                    stretch.months(),
                    stretch.terms().tariff(),
                    stretch.version().id(),
                    usage.totalKwh(),
                    new Rating(stretch.prices(), rules.rounding()).rate(stretch.terms(), usage)));
        }
        return spans;
    }

    private Outcome billed(
            List<Outcome.MeterLine> meters,
            List<Stretch> stretches,
            List<Outcome.Span> spans,
            List<Charge> returned,
            BigDecimal kwh,
            Carried carried) {
        List<Charge> extras = new ArrayList<>(returned);
        new Rating(stretches.get(stretches.size() - 1).prices(), rules.rounding())
                .lateFee(account.overdue())
                .ifPresent(extras::add);
        if (account.instalment().signum() > 0) {
            extras.add(Charge.of(Charge.Kind.INSTALMENT, null, null, account.instalment()));
        }
        BigDecimal total =
                spans.stream().map(span -> Charge.total(span.charges())).reduce(Charge.total(extras), BigDecimal::add);
        return new Outcome.Billed(
                List.copyOf(meters),
                List.copyOf(spans),
                List.copyOf(extras),
                Kwh.tidy(kwh),
                rules.rounding().money(total),
                List.copyOf(flags),
                carried);
    }

    private void flagUse(BigDecimal used, List<Stretch> supplied) {
        List<Outcome.MeterLine> lines = metered.lines();
        int months = Stretch.months(supplied).roundedUp();
        flagIf(BillFlag.SEVERAL_MONTHS, months > 1 && before.estimates() == null);
        flagIf(BillFlag.USED_WHILE_OFF, supplied.isEmpty() && used.signum() > 0);
        flagIf(BillFlag.ZERO_USE, !lines.isEmpty() && used.signum() == 0);
        flagIf(BillFlag.HIGH_USE, Advance.isHigh(used, Math.max(1, months), before.usualKwh()));
        flagIf(BillFlag.ROLLOVER, lines.stream().anyMatch(Outcome.MeterLine::rolledOver));
        flagIf(BillFlag.METER_CHANGED, metered.fittings().size() > 1);
    }

    private void flagIf(BillFlag flag, boolean applies) {
        if (applies) {
            flags.add(flag);
        }
    }
}
