package org.tailrace.metering.reading;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Reading;
import org.tailrace.calc.metering.ReadingKind;
import org.tailrace.calc.metering.Register;
import org.tailrace.customers.Customers;
import org.tailrace.metering.Dials;
import org.tailrace.metering.MeterSpec;
import org.tailrace.metering.Meters;
import org.tailrace.metering.Readings;
import org.tailrace.metering.TakenReading;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** Records, corrects and withdraws single readings. One that cannot be believed is still stored, with its verdict. */
@ApplicationScoped
public class ReadingEntries {
    private final Sql sql;
    private final Meters meters;
    private final Readings readings;
    private final ReadingRecords records;
    private final Customers customers;
    private final Requests requests;
    private final AuditTrail audit;
    private final Caller caller;

    ReadingEntries(
            Sql sql,
            Meters meters,
            Readings readings,
            ReadingRecords records,
            Customers customers,
            Requests requests,
            AuditTrail audit,
            Caller caller) {
        this.sql = sql;
        this.meters = meters;
        this.readings = readings;
        this.records = records;
        this.customers = customers;
        this.requests = requests;
        this.audit = audit;
        this.caller = caller;
    }

    /** The same value for the same day is a repeat, with or without an id. */
    @Writes({CLERK, COLLECTOR})
    public Recorded<StoredReading> record(@Valid NewReading taken) {
        if (taken.id() != null) {
            return requests.once(
                    taken.id(), taken, StoredReading.class, () -> store(taken).result());
        }
        return store(taken);
    }

    /** Withdraws a reading and records another in its place. */
    @Writes({CLERK, COLLECTOR, TECHNICIAN})
    public Recorded<StoredReading> correct(long number, @Valid ReadingCorrection correction) {
        return requests.once(correction.id(), List.of(number, correction), StoredReading.class, () -> {
            Fitting fitting = fittingOf(number);
            StoredReading wrong = changeable(fitting, number);
            LocalDate date = requireNonNullElse(correction.date(), wrong.date());
            if (!date.equals(wrong.date())) {
                requireMovable(fitting, wrong, date);
            }
            Dials.requireFits("reading", correction.reading(), fitting.digits());
            Dials.requireDemand("demandKw", correction.demandKw());
            BigDecimal demandKw = correction.demandKw() == null ? wrong.demandKw() : correction.demandKw();
            readings.withdraw(fitting, number, correction.reason());
            long right = readings.recordAll(List.of(new TakenReading(
                    fitting.id(), wrong.register(), wrong.kind(), date, correction.reading(), demandKw)));
            audit.record(
                    customers.byId(fitting.customerId()).subject(),
                    "metering.audit.corrected",
                    fitting.serial(),
                    wrong.reading(),
                    wrong.date(),
                    correction.reading(),
                    date,
                    correction.reason());
            return records.one(fitting, right);
        });
    }

    @Writes({CLERK, COLLECTOR})
    public Recorded<StoredReading> withdraw(long number, @Valid Reason reason) {
        return requests.once(reason.id(), List.of(number, reason), StoredReading.class, () -> {
            Fitting fitting = fittingOf(number);
            StoredReading wrong = changeable(fitting, number);
            if (wrong.kind() != ReadingKind.REGULAR) {
                throw Refusal.conflict("metering.reading.needed");
            }
            readings.withdraw(fitting, number, reason.reason());
            audit.record(
                    customers.byId(fitting.customerId()).subject(),
                    "metering.audit.withdrawn",
                    fitting.serial(),
                    wrong.reading(),
                    wrong.date(),
                    reason.reason());
            return records.one(fitting, number);
        });
    }

    private Recorded<StoredReading> store(NewReading taken) {
        caller.requirePast("date", taken.date());
        Fitting fitting = stayOn(taken.meter(), taken.date());
        customers.requireOwnRoute(customers.byId(fitting.customerId()));
        Dials.requireWithin(fitting, taken.date());
        Register register = register(fitting, taken.register());
        Dials.requireFits("reading", taken.reading(), fitting.digits());
        Dials.requireDemand("demandKw", taken.demandKw());
        Optional<Reading> earlier = readOn(fitting, register, taken.date());
        if (earlier.isPresent()) {
            if (!Dials.isSame(earlier.get().value(), taken.reading())
                    || (taken.demandKw() != null && !Dials.isSame(earlier.get().demandKw(), taken.demandKw()))) {
                throw alreadyRead(fitting, earlier.get());
            }
            return new Recorded<>(records.one(fitting, earlier.get().id()), true);
        }
        long number = readings.recordAll(List.of(new TakenReading(
                fitting.id(), register, ReadingKind.REGULAR, taken.date(), taken.reading(), taken.demandKw())));
        audit.record(
                MeterSpec.subject(fitting.serial()),
                "metering.audit.read",
                fitting.serial(),
                taken.date(),
                taken.reading());
        return new Recorded<>(records.one(fitting, number), false);
    }

    /** The stay that had begun by a day, or else the first. */
    private Fitting stayOn(String serial, LocalDate date) {
        List<Fitting> stays = meters.fittingsOf(List.of(serial));
        if (stays.isEmpty()) {
            throw Refusal.invalid("metering.unknown", serial).at("meter");
        }
        return stays.stream()
                .filter(stay -> !stay.fittedOn().isAfter(date))
                .reduce(stays.get(0), (earlier, later) -> later);
    }

    private static Register register(Fitting fitting, @Nullable Register named) {
        if (named == null && fitting.registers().size() > 1) {
            throw Refusal.invalid("metering.reading.whichRegister", fitting.serial())
                    .at("register");
        }
        Register register = requireNonNullElse(named, fitting.registers().get(0));
        if (!fitting.registers().contains(register)) {
            throw Refusal.invalid("metering.noSuchRegister", fitting.serial(), register)
                    .at("register");
        }
        return register;
    }

    /** Readers answer for monthly readings, and those who fit meters for the initial and final ones. */
    private StoredReading changeable(Fitting fitting, long number) {
        StoredReading reading = records.one(fitting, number);
        if (reading.kind() == ReadingKind.REGULAR) {
            caller.requireWrite(CLERK, COLLECTOR);
            customers.requireOwnRoute(customers.byId(fitting.customerId()));
        } else {
            caller.requireWrite(CLERK, TECHNICIAN);
        }
        if (reading.withdrawn() != null) {
            throw Refusal.conflict(
                    "metering.reading.alreadyWithdrawn", reading.withdrawn().by());
        }
        return reading;
    }

    private void requireMovable(Fitting fitting, StoredReading reading, LocalDate date) {
        if (reading.kind() != ReadingKind.REGULAR) {
            throw Refusal.invalid("metering.reading.dateFixed").at("date");
        }
        caller.requirePast("date", date);
        Dials.requireWithin(fitting, date);
        readOn(fitting, reading.register(), date).ifPresent(other -> {
            throw alreadyRead(fitting, other);
        });
    }

    private Optional<Reading> readOn(Fitting fitting, Register register, LocalDate date) {
        return sql.first(
                "select * from reading where fitting_id = ? and kind = 'REGULAR' and read_on = ? and register = ? and withdrawn_at is null",
                Readings::reading,
                fitting.id(),
                date,
                register);
    }

    private static Refusal alreadyRead(Fitting fitting, Reading reading) {
        return Refusal.conflict("metering.reading.alreadyRead", fitting.serial(), reading.date(), reading.value())
                .at("date");
    }

    private Fitting fittingOf(long number) {
        return sql.first("select fitting_id from reading where id = ?", row -> row.number("fitting_id"), number)
                .map(meters::byId)
                .orElseThrow(() -> Refusal.notFound("metering.reading.unknown", String.valueOf(number)));
    }
}
