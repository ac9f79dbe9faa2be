package org.tailrace.billing.closing;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Register;
import org.tailrace.calc.rating.Terms;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerDetails;
import org.tailrace.customers.Customers;
import org.tailrace.customers.Enrolments;
import org.tailrace.customers.ExistingCustomer;
import org.tailrace.metering.MeterSpec;
import org.tailrace.metering.Meters;
import org.tailrace.metering.NewFitting;
import org.tailrace.platform.audit.AuditTrail;

/** Opens an account for the new occupant of a house, with the same place, tariff and meter. */
@Singleton
class Handovers {
    private final Enrolments enrolments;
    private final Customers customers;
    private final Meters meters;
    private final AuditTrail audit;

    Handovers(Enrolments enrolments, Customers customers, Meters meters, AuditTrail audit) {
        this.enrolments = enrolments;
        this.customers = customers;
        this.meters = meters;
        this.audit = audit;
    }

    /** Returns the new account. A lifeline mark and protection belong to the people, so they are not handed on. */
    String hand(
            Customer old,
            Closing.Occupant occupant,
            LocalDate lastDay,
            @Nullable Fitting meter,
            Map<Register, BigDecimal> shown) {
        String account = occupant.account() == null || occupant.account().isEmpty()
                ? enrolments.nextAccount()
                : occupant.account();
        enrolments.requireFree("occupant.account", account);
        CustomerDetails details = new CustomerDetails(
                occupant.name(),
                old.category(),
                occupant.phone(),
                old.address(),
                old.route(),
                old.walkOrder(),
                old.node(),
                old.phase(),
                false);
        Terms terms =
                new Terms(old.terms().tariff(), old.terms().lamps(), old.terms().ratingWatts(), false);
        Customer next = customers.byId(enrolments.takeOver(List.of(
                new ExistingCustomer(account, details, terms, lastDay.plusDays(1), BigDecimal.ZERO, BigDecimal.ZERO))));
        if (meter != null) {
            meters.fitAll(List.of(new NewFitting(
                    next.id(),
                    lastDay,
                    new MeterSpec(meter.serial(), meter.digits(), meter.multiplier(), meter.measuresDemand(), shown))));
        }
        audit.record(old.subject(), "billing.audit.handedOn", next.name(), next.account());
        audit.record(next.subject(), "billing.audit.tookOver", old.name(), old.account(), lastDay.plusDays(1));
        return next.account();
    }
}
