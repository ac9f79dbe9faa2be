package org.tailrace.calc.billing;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.tailrace.calc.metering.Fitting;

/** Keeps bills off the days and kWh that were paid for with tokens: from the day a prepaid meter is fitted to the day it goes. */
public final class PrepaidStays {
    private PrepaidStays() {}

    public static AccountFacts leaveOut(AccountFacts account, List<Fitting> prepaid) {
        List<Supply> supplies = account.supplies();
        for (Fitting stay : prepaid) {
            supplies =
                    supplies.stream().flatMap(supply -> outside(supply, stay)).toList();
        }
        List<MeterRecord> meters = account.meters().stream()
                .map(meter -> prepaid.contains(meter.fitting()) ? withoutRegisters(meter.fitting()) : meter)
                .toList();
        return new AccountFacts(
                supplies, meters, account.carried(), account.overdue(), account.instalment(), account.isFinal());
    }

    private static Stream<Supply> outside(Supply supply, Fitting stay) {
        LocalDate last = requireNonNullElse(supply.last(), LocalDate.MAX);
        LocalDate removed = stay.removedOn();
        if (last.isBefore(stay.fittedOn()) || (removed != null && removed.isBefore(supply.first()))) {
            return Stream.of(supply);
        }
        // This may have no days. It still says on what terms the last kWh of the meter before are billed.
        Supply before = new Supply(supply.first(), stay.fittedOn().minusDays(1), supply.terms());
        return removed == null || !removed.isBefore(last)
                ? Stream.of(before)
                : Stream.of(before, new Supply(removed.plusDays(1), supply.last(), supply.terms()));
    }

    /** The customer has a meter, but there is nothing on it to read or bill. */
    private static MeterRecord withoutRegisters(Fitting stay) {
        return new MeterRecord(
                new Fitting(
                        stay.id(),
                        stay.customerId(),
                        stay.serial(),
                        stay.digits(),
                        stay.multiplier(),
                        List.of(),
                        false,
                        stay.fittedOn(),
                        stay.removedOn()),
                List.of());
    }
}
