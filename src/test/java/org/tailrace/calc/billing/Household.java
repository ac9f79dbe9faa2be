package org.tailrace.calc.billing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Reading;
import org.tailrace.calc.metering.ReadingKind;
import org.tailrace.calc.metering.Register;
import org.tailrace.calc.money.Rounding;
import org.tailrace.calc.rating.Prices;
import org.tailrace.calc.rating.TariffBook;
import org.tailrace.calc.rating.Terms;

/** One account's history, billed month by month with no database. Books start in January 2025. */
final class Household {
    static final SchemeCalendar CALENDAR = SchemeCalendar.gregorian();
    /** Fixed 1.00; 10 kWh at 0.10, up to 50 kWh at 0.22, then 0.30. */
    static final Prices BLOCKS = Prices.of(
            n("1.00"),
            List.of(
                    new Prices.Block(n("10"), n("0.10")),
                    new Prices.Block(n("50"), n("0.22")),
                    new Prices.Block(null, n("0.30"))));

    final List<TariffBook.Version> versions =
            new ArrayList<>(List.of(new TariffBook.Version(1, "DOM", LocalDate.parse("2025-01-01"), BLOCKS)));
    final List<Supply> supplies = new ArrayList<>();
    boolean estimates;
    BigDecimal overdue = BigDecimal.ZERO;

    private final List<MeterRecord> meters = new ArrayList<>();
    private Carried carried = Carried.nothing(CALENDAR.period("2025-01"));
    private long readings;

    Household supplied(String first, String last) {
        supplies.add(new Supply(LocalDate.parse(first), last == null ? null : LocalDate.parse(last), Terms.of("DOM")));
        return this;
    }

    Household tariffFrom(String day, Prices prices) {
        versions.add(new TariffBook.Version(versions.size() + 1, "DOM", LocalDate.parse(day), prices));
        return this;
    }

    Household fit(String day, String value, String multiplier) {
        Fitting fitting = new Fitting(
                meters.size() + 1,
                1,
                "M" + (meters.size() + 1),
                4,
                n(multiplier),
                List.of(Register.TOTAL),
                false,
                LocalDate.parse(day),
                null);
        meters.add(new MeterRecord(fitting, new ArrayList<>()));
        return reading(ReadingKind.INITIAL, day, value, null);
    }

    Household remove(String day, String value) {
        reading(ReadingKind.FINAL, day, value, null);
        MeterRecord last = meters.remove(meters.size() - 1);
        Fitting was = last.fitting();
        meters.add(new MeterRecord(
                new Fitting(
                        was.id(),
                        1,
                        was.serial(),
                        4,
                        was.multiplier(),
                        was.registers(),
                        false,
                        was.fittedOn(),
                        LocalDate.parse(day)),
                last.readings()));
        return this;
    }

    Household read(String day, String value) {
        return reading(ReadingKind.REGULAR, day, value, null);
    }

    Household reading(ReadingKind kind, String day, String value, String demandKw) {
        meters.get(meters.size() - 1)
                .readings()
                .add(new Reading(
                        ++readings,
                        Register.TOTAL,
                        kind,
                        LocalDate.parse(day),
                        n(value),
                        demandKw == null ? null : n(demandKw)));
        return this;
    }

    Outcome run(String period) {
        Outcome outcome = BillCalculation.of(
                new AccountFacts(supplies, meters, carried, overdue, BigDecimal.ZERO, false),
                new BillingRules(
                        CALENDAR, CALENDAR.period(period), 5, estimates, new TariffBook(versions), Rounding.to(2)));
        if (outcome instanceof Outcome.Billed billed) {
            carried = billed.carried();
        }
        return outcome;
    }

    Outcome.Billed bill(String period) {
        Outcome outcome = run(period);
        assertThat(outcome).isInstanceOf(Outcome.Billed.class);
        return (Outcome.Billed) outcome;
    }

    static BigDecimal n(String value) {
        return new BigDecimal(value);
    }
}
