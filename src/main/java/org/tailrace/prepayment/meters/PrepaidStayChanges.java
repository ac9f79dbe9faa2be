package org.tailrace.prepayment.meters;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrace.billing.Bills;
import org.tailrace.calc.billing.Carried;
import org.tailrace.calc.metering.Advance;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Reading;
import org.tailrace.calc.metering.ReadingKind;
import org.tailrace.calc.metering.Register;
import org.tailrace.customers.Customers;
import org.tailrace.metering.Dials;
import org.tailrace.metering.MeterSpec;
import org.tailrace.metering.Meters;
import org.tailrace.metering.MetersFitted;
import org.tailrace.metering.NewFitting;
import org.tailrace.metering.reading.MeterHistories;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.text.Refusal;

/**
 * Moves customers between billing and prepayment. A meter's stay is one or the other from end to end, so a meter that
 * changes in mid-life is taken out and fitted again on paper, at one reading.
 */
@Singleton
class PrepaidStayChanges {
    private final KeyedMeters keyed;
    private final Meters meters;
    private final MeterHistories histories;
    private final Customers customers;
    private final Bills bills;
    private final Event<PrepaidStayBegun> begun;
    private final AuditTrail audit;
    private final Caller caller;

    PrepaidStayChanges(
            KeyedMeters keyed,
            Meters meters,
            MeterHistories histories,
            Customers customers,
            Bills bills,
            Event<PrepaidStayBegun> begun,
            AuditTrail audit,
            Caller caller) {
        this.keyed = keyed;
        this.meters = meters;
        this.histories = histories;
        this.customers = customers;
        this.bills = bills;
        this.begun = begun;
        this.audit = audit;
        this.caller = caller;
    }

    /** A meter whose keys are here is prepaid wherever it is fitted. */
    void onFitted(@Observes MetersFitted fitted) {
        List<String> serials = fitted.fittings().stream()
                .map(fitting -> fitting.meter().serial())
                .toList();
        Set<String> prepaid = keyed.inUse(serials);
        for (int i = 0; i < serials.size(); i++) {
            if (prepaid.contains(MeterSpec.key(serials.get(i)))) {
                mark(meters.byId(fitted.firstId() + i));
            }
        }
    }

    /** Without a reading, a meter that was never read or billed has been prepaid all along, and any other is billed to its last reading. */
    void begin(String serial, @Nullable BigDecimal reading) {
        inPlaceAndBilled(serial).ifPresent(stay -> {
            if (reading == null && !hasHistory(stay)) {
                mark(stay);
            } else {
                refit(stay, reading);
            }
        });
    }

    void end(Fitting stay, BigDecimal reading) {
        refit(stay, reading);
        audit.record(
                customers.byId(stay.customerId()).subject(), "prepayment.audit.billedAgain", stay.serial(), reading);
    }

    /** Whether going prepaid needs what the meter shows now, for its last bill to be whole. */
    boolean needsReading(String serial) {
        return inPlaceAndBilled(serial).filter(this::hasHistory).isPresent();
    }

    private Optional<Fitting> inPlaceAndBilled(String serial) {
        return meters.fittingsOf(List.of(serial)).stream()
                .filter(stay -> stay.removedOn() == null
                        && !meters.prepaidStays(stay.customerId(), stay.customerId())
                                .contains(stay))
                .findFirst();
    }

    private boolean hasHistory(Fitting stay) {
        Carried billed = bills.carried(List.of(stay.customerId())).get(stay.customerId());
        return (billed != null && billed.billedUntil().isAfter(stay.fittedOn()))
                || histories.of(stay).readings().stream().anyMatch(reading -> reading.kind() != ReadingKind.INITIAL);
    }

    private void mark(Fitting stay) {
        meters.makePrepaid(stay);
        audit.record(
                customers.byId(stay.customerId()).subject(),
                "prepayment.audit.prepaid",
                stay.serial(),
                stay.fittedOn());
        begun.fire(new PrepaidStayBegun(stay));
    }

    private void refit(Fitting stay, @Nullable BigDecimal reading) {
        Map<Register, BigDecimal> shown = new EnumMap<>(Register.class);
        histories.of(stay).readings().stream()
                .sorted(Comparator.comparing(Reading::date).thenComparing(Reading::id))
                .forEach(last -> shown.put(last.register(), last.value()));
        if (!shown.keySet().equals(Set.of(Register.TOTAL))) {
            throw Refusal.conflict("prepayment.stay.timeOfUse");
        }
        LocalDate today = caller.today();
        if (reading != null) {
            BigDecimal last = requireNonNull(shown.put(Register.TOTAL, reading));
            Dials.requireFits("reading", reading, stay.digits());
            if (Advance.between(last, reading, stay, 1, null).verdict() == Advance.Verdict.BACKWARDS) {
                throw Refusal.invalid("prepayment.stay.belowLast").at("reading");
            }
        }
        meters.takeOut(stay, today, shown, null);
        meters.fitAll(List.of(new NewFitting(
                stay.customerId(),
                today,
                new MeterSpec(stay.serial(), stay.digits(), stay.multiplier(), stay.measuresDemand(), shown))));
    }
}
