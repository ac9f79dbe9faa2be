package org.tailrace.metering.reading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.metering.Advance;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.calc.metering.Reading;
import org.tailrace.calc.metering.ReadingKind;
import org.tailrace.calc.metering.Register;
import org.tailrace.calc.rating.Months;
import org.tailrace.metering.CutOffs;

/** The readings of one stay that stand, by which a new value is judged as billing will judge it. */
public record MeterHistory(Fitting fitting, List<Reading> readings, CutOffs cutOffs) {
    private static final int USUAL_MONTHS = 3;
    /** A few days' use says little about a month's. */
    private static final BigDecimal LEAST_MONTHS = new BigDecimal("0.5");

    /** The reading that counts for a month: its latest. */
    public Optional<Reading> of(Period period, Register register) {
        return regular(register)
                .filter(reading -> cutOffs.monthOf(reading.date()).equals(period))
                .max(Comparator.comparing(Reading::date));
    }

    /** Where a month's use starts: at the reading of an earlier month in the books, or else at the initial one. */
    public Reading before(Period period, Register register) {
        return regular(register)
                .filter(reading -> reading.date().isBefore(cutOffs.firstDay(period))
                        && !reading.date().isBefore(cutOffs.firstDay(cutOffs.booksStart())))
                .max(Comparator.comparing(Reading::date))
                .orElseGet(() -> readings.stream()
                        .filter(reading -> reading.register() == register && reading.kind() == ReadingKind.INITIAL)
                        .findFirst()
                        .orElseThrow());
    }

    /** The use of these registers together, and the gravest doubt about it. */
    public Advance judge(LocalDate date, Map<Register, BigDecimal> shown) {
        Period period = cutOffs.monthOf(date);
        BigDecimal usual = usualKwh(period);
        int months = 1;
        List<Advance> advances = new ArrayList<>();
        for (Map.Entry<Register, BigDecimal> value : shown.entrySet()) {
            Reading last = before(period, value.getKey());
            months = Math.max(months, since(last, date).roundedUp());
            advances.add(Advance.between(last.value(), value.getValue(), fitting, months, usual));
        }
        BigDecimal kwh = Kwh.sum(advances.stream().map(Advance::kwh).toList());
        List<Advance.Verdict> verdicts = advances.stream().map(Advance::verdict).toList();
        if (verdicts.contains(Advance.Verdict.BACKWARDS)) {
            return new Advance(BigDecimal.ZERO, Advance.Verdict.BACKWARDS);
        } else if (verdicts.contains(Advance.Verdict.ROLLOVER)) {
            return new Advance(kwh, Advance.Verdict.ROLLOVER);
        } else if (Advance.isHigh(kwh, months, usual)) {
            return new Advance(kwh, Advance.Verdict.HIGH);
        }
        return new Advance(kwh, kwh.signum() == 0 ? Advance.Verdict.ZERO : Advance.Verdict.NORMAL);
    }

    /** An initial reading has no use before it. */
    public Optional<Advance> judge(Reading reading) {
        return reading.kind() == ReadingKind.INITIAL
                ? Optional.empty()
                : Optional.of(judge(reading.date(), Map.of(reading.register(), reading.value())));
    }

    /** The most kWh that a reading on this day could show without being judged high. */
    public BigDecimal highAbove(LocalDate date) {
        Period period = cutOffs.monthOf(date);
        int months = fitting.registers().stream()
                .map(register -> since(before(period, register), date).roundedUp())
                .reduce(1, Math::max);
        return Advance.highAbove(months, usualKwh(period));
    }

    /** The mean monthly use over the last three months that were read before this one. */
    private @Nullable BigDecimal usualKwh(Period period) {
        BigDecimal usual = BigDecimal.ZERO;
        for (Register register : fitting.registers()) {
            BigDecimal kwh = BigDecimal.ZERO;
            Months months = Months.NONE;
            Reading to = before(period, register);
            for (int i = 0; i < USUAL_MONTHS && to.kind() != ReadingKind.INITIAL; i++) {
                Reading from = before(cutOffs.monthOf(to.date()), register);
                Months between = since(from, to.date());
                Advance advance =
                        Advance.between(from.value(), to.value(), fitting, Math.max(1, between.roundedUp()), null);
                if (advance.verdict() != Advance.Verdict.BACKWARDS) {
                    kwh = kwh.add(advance.kwh());
                    months = months.plus(between);
                }
                to = from;
            }
            if (months.asDecimal().compareTo(LEAST_MONTHS) < 0) {
                return null;
            }
            usual = usual.add(kwh.divide(months.asDecimal(), 2, RoundingMode.HALF_UP));
        }
        return usual;
    }

    private Months since(Reading from, LocalDate date) {
        return Months.between(from.date().plusDays(1), date, cutOffs.calendar());
    }

    private Stream<Reading> regular(Register register) {
        return readings.stream()
                .filter(reading -> reading.register() == register && reading.kind() == ReadingKind.REGULAR);
    }
}
