package org.tailrace.calc.billing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Advance;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.calc.metering.Reading;
import org.tailrace.calc.metering.ReadingKind;
import org.tailrace.calc.metering.Register;
import org.tailrace.calc.rating.Months;

/** What an account's meters show since they were last billed. */
final class Metered {
    private final BillingRules rules;
    private final Carried before;
    private final List<Outcome.MeterLine> lines = new ArrayList<>();
    private final List<Carried.Position> positions = new ArrayList<>();
    private final List<Fitting> fittings = new ArrayList<>();
    private long finishedFitting;
    private @Nullable Fitting unread;
    private @Nullable BigDecimal demandKw;

    Metered(AccountFacts account, BillingRules rules) {
        this.rules = rules;
        before = account.carried();
        finishedFitting = before.finishedFitting();
        for (MeterRecord meter : account.meters()) {
            Fitting fitting = meter.fitting();
            if (fitting.id() > before.finishedFitting() && !fitting.fittedOn().isAfter(rules.readUntil())) {
                read(meter);
            }
        }
    }

    private void read(MeterRecord meter) {
        Fitting fitting = meter.fitting();
        boolean isGone = fitting.wasRemovedBy(rules.readUntil());
        // The old meter's final reading has closed the month, so the new one need not be read yet.
        boolean isFreshSwap = !fittings.isEmpty()
                && !fitting.fittedOn().isBefore(rules.period().last());
        fittings.add(fitting);
        for (Register register : fitting.registers()) {
            Reading from = lastBilled(meter, register);
            Optional<Reading> to = meter.readings().stream()
                    .filter(reading -> reading.register() == register
                            && (isGone ? reading.kind() == ReadingKind.FINAL : isOfPeriod(reading, from)))
                    .max(Comparator.comparing(Reading::date));
            to.ifPresent(reading -> lines.add(line(fitting, from, reading)));
            if (to.isEmpty() && !isFreshSwap) {
                unread = fitting;
            }
            if (!isGone && (to.isPresent() || from.kind() != ReadingKind.INITIAL)) {
                positions.add(new Carried.Position(fitting.id(), to.orElse(from)));
            }
        }
        for (Reading reading : meter.readings()) {
            BigDecimal kw = reading.demandKw();
            if (kw != null
                    && (reading.kind() == ReadingKind.FINAL
                            ? isGone
                            : isOfPeriod(reading, lastBilled(meter, reading.register())))) {
                demandKw =
                        Kwh.tidy(kw.multiply(fitting.multiplier())).max(requireNonNullElse(demandKw, BigDecimal.ZERO));
            }
        }
        if (isGone) {
            finishedFitting = fitting.id();
        }
    }

    private Reading lastBilled(MeterRecord meter, Register register) {
        return Stream.concat(
                        before.positions().stream()
                                .filter(position ->
                                        position.fitting() == meter.fitting().id())
                                .map(Carried.Position::reading),
                        meter.readings().stream().filter(reading -> reading.kind() == ReadingKind.INITIAL))
                .filter(reading -> reading.register() == register)
                .findFirst()
                .orElseThrow();
    }

    private boolean isOfPeriod(Reading reading, Reading lastBilled) {
        return reading.kind() == ReadingKind.REGULAR
                && reading.date().isAfter(rules.readAfter())
                && !reading.date().isAfter(rules.readUntil())
                && !reading.date().isBefore(lastBilled.date())
                && reading.id() != lastBilled.id();
    }

    private Outcome.MeterLine line(Fitting fitting, Reading from, Reading to) {
        int months = Math.max(
                1,
                Months.between(from.date().plusDays(1), to.date(), rules.calendar())
                        .roundedUp());
        Advance advance = Advance.between(from.value(), to.value(), fitting, months, before.usualKwh());
        if (advance.verdict() == Advance.Verdict.BACKWARDS) {
            throw new Hold(HoldReason.BELOW_LAST, fitting.serial());
        }
        return new Outcome.MeterLine(
                fitting.id(),
                fitting.serial(),
                from,
                to,
                fitting.multiplier(),
                advance.kwh(),
                advance.verdict() == Advance.Verdict.ROLLOVER);
    }

    List<Outcome.MeterLine> lines() {
        return lines;
    }

    /** Those not yet billed to their end, oldest first. */
    List<Fitting> fittings() {
        return fittings;
    }

    /** A meter that lacks a reading for the period. */
    Optional<Fitting> unread() {
        return Optional.ofNullable(unread);
    }

    Map<Register, BigDecimal> kwh() {
        Map<Register, BigDecimal> kwh = new EnumMap<>(Register.class);
        lines.forEach(line -> kwh.merge(line.to().register(), line.kwh(), BigDecimal::add));
        return kwh;
    }

    @Nullable
    BigDecimal demandKw() {
        return demandKw;
    }

    Carried carriedOn(List<Carried.MonthUse> history) {
        return new Carried(rules.period().last(), finishedFitting, List.copyOf(positions), null, history);
    }
}
