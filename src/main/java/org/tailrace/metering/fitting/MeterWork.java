package org.tailrace.metering.fitting;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Advance;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Register;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.customers.Customers;
import org.tailrace.metering.Dials;
import org.tailrace.metering.MeterSpec;
import org.tailrace.metering.Meters;
import org.tailrace.metering.NewFitting;
import org.tailrace.metering.RegisterValues;
import org.tailrace.metering.reading.MeterHistories;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** Fits, swaps and removes meters. A meter is at one place at a time, and a customer has one meter at a time. */
@ApplicationScoped
public class MeterWork {
    private static final Set<CustomerStatus> MAY_HAVE_METER =
            Set.of(CustomerStatus.CONTRACTED, CustomerStatus.CONNECTED, CustomerStatus.DISCONNECTED);

    private final Meters meters;
    private final MeterHistories histories;
    private final Customers customers;
    private final Requests requests;
    private final AuditTrail audit;
    private final Caller caller;

    MeterWork(
            Meters meters,
            MeterHistories histories,
            Customers customers,
            Requests requests,
            AuditTrail audit,
            Caller caller) {
        this.meters = meters;
        this.histories = histories;
        this.customers = customers;
        this.requests = requests;
        this.audit = audit;
        this.caller = caller;
    }

    static boolean mayHaveMeter(Customer customer) {
        return MAY_HAVE_METER.contains(customer.status());
    }

    @Writes({CLERK, TECHNICIAN})
    public Recorded<MeterChange> fit(String account, @Valid MeterFitting meter) {
        return requests.once(meter.id(), List.of("fit", account, meter), MeterChange.class, () -> {
            Customer customer = customers.get(account);
            if (meter.last() != null || meter.demandKw() != null) {
                throw Refusal.invalid("metering.fit.noFinal").at("last");
            }
            String serial = putIn(customer, meter);
            audit.record(customer.subject(), "metering.audit.fitted", serial, meter.date(), meter.remark());
            return new MeterChange(customer.account(), null, serial, null);
        });
    }

    /** Both happen on one day, or neither does. */
    @Writes({CLERK, TECHNICIAN})
    public Recorded<MeterChange> swap(String account, @Valid MeterFitting meter) {
        return requests.once(meter.id(), List.of("swap", account, meter), MeterChange.class, () -> {
            Customer customer = customers.get(account);
            Fitting old = inPlace(customer);
            Advance lastUse = takeOut(old, meter.date(), meter.last(), meter.demandKw());
            String serial = putIn(customer, meter);
            audit.record(
                    customer.subject(), "metering.audit.swapped", old.serial(), serial, meter.date(), meter.remark());
            return new MeterChange(customer.account(), old.serial(), serial, lastUse);
        });
    }

    @Writes({CLERK, TECHNICIAN})
    public Recorded<MeterChange> remove(String account, @Valid MeterRemoval removal) {
        return requests.once(removal.id(), List.of(account, removal), MeterChange.class, () -> {
            Customer customer = customers.get(account);
            Fitting old = inPlace(customer);
            Advance lastUse = takeOut(old, removal.date(), removal.last(), removal.demandKw());
            audit.record(customer.subject(), "metering.audit.removed", old.serial(), removal.date(), removal.remark());
            return new MeterChange(customer.account(), old.serial(), null, lastUse);
        });
    }

    private Fitting inPlace(Customer customer) {
        return meters.inPlace(customer.id())
                .orElseThrow(() -> Refusal.conflict("metering.fit.none", customer.account()));
    }

    private Advance takeOut(Fitting old, LocalDate date, @Nullable RegisterValues last, @Nullable BigDecimal demandKw) {
        Map<Register, BigDecimal> shown = RegisterValues.byRegister(last);
        meters.takeOut(old, date, shown, demandKw);
        return histories.of(old).judge(date, shown);
    }

    /** Returns the serial, spelled as it was at any earlier stay. */
    private String putIn(Customer customer, MeterFitting meter) {
        if (!mayHaveMeter(customer)) {
            throw Refusal.conflict("metering.fit.wrongStatus", customer.status());
        }
        caller.requirePast("date", meter.date());
        for (Fitting before : meters.ofCustomers(customer.id(), customer.id())) {
            if (before.removedOn() == null) {
                throw Refusal.conflict("metering.fit.hasOne", customer.account(), before.serial());
            }
            requireGoneBy(before, meter.date());
        }
        String serial = meter.serial();
        for (Fitting stay : meters.fittingsOf(List.of(serial))) {
            if (stay.removedOn() == null) {
                Customer other = customers.byId(stay.customerId());
                throw Refusal.conflict("metering.fit.elsewhere", stay.serial(), other.account(), other.name())
                        .at("serial");
            }
            requireGoneBy(stay, meter.date());
            serial = stay.serial();
        }
        MeterSpec spec = new MeterSpec(
                serial,
                meter.digits(),
                requireNonNullElse(meter.multiplier(), BigDecimal.ONE),
                meter.measuresDemand(),
                initial(meter));
        meters.fitAll(List.of(new NewFitting(customer.id(), meter.date(), spec)));
        return serial;
    }

    private static void requireGoneBy(Fitting stay, LocalDate date) {
        if (!stay.wasRemovedBy(date)) {
            throw Refusal.invalid("metering.fit.beforeRemoval", stay.serial(), stay.removedOn())
                    .at("date");
        }
    }

    private static Map<Register, BigDecimal> initial(MeterFitting meter) {
        Map<Register, BigDecimal> initial = RegisterValues.byRegister(meter.initial());
        if (initial.isEmpty()) {
            throw Refusal.invalid("metering.fit.noInitial").at("initial.total");
        }
        // Billing adds the registers up, so a total beside its parts would be billed twice.
        if (initial.containsKey(Register.TOTAL) && initial.size() > 1) {
            throw Refusal.invalid("metering.fit.totalAndParts").at("initial.total");
        }
        initial.forEach(
                (register, value) -> Dials.requireFits(Dials.field("initial", register), value, meter.digits()));
        return initial;
    }
}
