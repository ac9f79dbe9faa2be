package org.tailrace.metering.round;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.metering.Advance;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Reading;
import org.tailrace.calc.metering.ReadingKind;
import org.tailrace.calc.metering.Register;
import org.tailrace.customers.Customers;
import org.tailrace.metering.CutOffs;
import org.tailrace.metering.Dials;
import org.tailrace.metering.MeterSpec;
import org.tailrace.metering.MeterVisit;
import org.tailrace.metering.Meters;
import org.tailrace.metering.ReadingProgress;
import org.tailrace.metering.Readings;
import org.tailrace.metering.RegisterValues;
import org.tailrace.metering.TakenReading;
import org.tailrace.metering.reading.MeterHistories;
import org.tailrace.metering.reading.MeterHistory;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Enters a meter's reading for a month. What was entered for that month before is superseded, unless it is billed. */
@ApplicationScoped
public class RoundEntries {
    private final Meters meters;
    private final Readings readings;
    private final ReadingProgress progress;
    private final MeterHistories histories;
    private final Rounds rounds;
    private final Customers customers;
    private final Requests requests;
    private final AuditTrail audit;
    private final Messages messages;
    private final Caller caller;

    RoundEntries(
            Meters meters,
            Readings readings,
            ReadingProgress progress,
            MeterHistories histories,
            Rounds rounds,
            Customers customers,
            Requests requests,
            AuditTrail audit,
            Messages messages,
            Caller caller) {
        this.meters = meters;
        this.readings = readings;
        this.progress = progress;
        this.histories = histories;
        this.rounds = rounds;
        this.customers = customers;
        this.requests = requests;
        this.audit = audit;
        this.messages = messages;
        this.caller = caller;
    }

    /** What entering it would say. It stores nothing, and registers may still be missing. */
    @Reads({CLERK, COLLECTOR})
    public Advance check(Period period, @Valid RoundEntry entry) {
        MeterHistory history = checked(period, entry);
        return history.judge(entry.date(), RegisterValues.byRegister(entry.shown()));
    }

    /** The values that the month already has change nothing. */
    @Writes({CLERK, COLLECTOR})
    public RoundRow enter(Period period, @Valid RoundEntry entry) {
        return requests.once(entry.id(), List.of(period, entry), RoundRow.class, () -> {
                    MeterHistory history = checked(period, entry);
                    store(period, entry, history);
                    MeterVisit visit = progress.visitTo(history.fitting().customerId(), period)
                            .orElseThrow();
                    return rounds.rowsOf(period, List.of(visit)).get(0);
                })
                .result();
    }

    /** As {@link #enter}, in half the queries: for a feature that knows the meter's stay, and keeps its own record of repeats. */
    @Writes
    public Advance put(Fitting fitting, @Valid RoundEntry entry) {
        customers.requireOwnRoute(customers.byId(fitting.customerId()));
        MeterHistory history = histories.of(fitting);
        Period period = history.cutOffs().monthOf(entry.date());
        store(period, entry, checked(period, entry, history));
        return history.judge(entry.date(), RegisterValues.byRegister(entry.shown()));
    }

    private MeterHistory checked(Period period, RoundEntry entry) {
        MeterVisit visit = meters.staysOf(entry.meter()).stream()
                .flatMap(stay ->
                        progress
                                .visitTo(stay.customerId(), period)
                                .filter(found -> found.fitting().equals(stay))
                                .stream())
                .findFirst()
                .orElseThrow(() -> Refusal.conflict("metering.round.notOnRound", entry.meter(), period));
        customers.requireOwnRoute(visit.customer());
        return checked(period, entry, histories.of(visit.fitting()));
    }

    private MeterHistory checked(Period period, RoundEntry entry, MeterHistory history) {
        Fitting fitting = history.fitting();
        CutOffs cutOffs = history.cutOffs();
        caller.requirePast("date", entry.date());
        if (!cutOffs.monthOf(entry.date()).equals(period)) {
            throw Refusal.invalid("metering.round.outside", period, cutOffs.firstDay(period), cutOffs.lastDay(period))
                    .at("date");
        }
        Dials.requireWithin(fitting, entry.date());
        Map<Register, BigDecimal> shown = RegisterValues.byRegister(entry.shown());
        Dials.requireRegisters("shown", shown.keySet(), fitting);
        shown.forEach((register, value) -> Dials.requireFits(Dials.field("shown", register), value, fitting.digits()));
        Dials.requireDemand("demandKw", entry.demandKw());
        if (shown.isEmpty()) {
            throw missing(fitting, fitting.registers().get(0));
        }
        return history;
    }

    private void store(Period period, RoundEntry entry, MeterHistory history) {
        Fitting fitting = history.fitting();
        Map<Register, BigDecimal> shown = RegisterValues.byRegister(entry.shown());
        List<Reading> earlier = fitting.registers().stream()
                .flatMap(register -> history.of(period, register).stream())
                .toList();
        // Never before what it supersedes, or another reading of the month might become the one that counts.
        LocalDate date = earlier.stream()
                .map(Reading::date)
                .reduce(entry.date(), BinaryOperator.maxBy(Comparator.<LocalDate>naturalOrder()));
        List<TakenReading> taken = new ArrayList<>();
        for (Register register : fitting.registers()) {
            BigDecimal value = shown.get(register);
            if (value == null) {
                throw missing(fitting, register);
            }
            taken.add(new TakenReading(
                    fitting.id(),
                    register,
                    ReadingKind.REGULAR,
                    date,
                    value,
                    taken.isEmpty() ? entry.demandKw() : null));
        }
        if (earlier.size() == taken.size()
                && earlier.stream().allMatch(reading -> Dials.isSame(reading.value(), shown.get(reading.register())))
                && Dials.isSame(Rounds.demandOf(earlier), entry.demandKw())) {
            return;
        }
        earlier.forEach(reading -> readings.withdraw(fitting, reading.id(), messages.get("metering.round.retyped")));
        readings.recordAll(taken);
        String values = spelled(taken.stream().map(TakenReading::value));
        if (earlier.isEmpty()) {
            audit.record(MeterSpec.subject(fitting.serial()), "metering.audit.read", fitting.serial(), date, values);
        } else {
            audit.record(
                    customers.byId(fitting.customerId()).subject(),
                    "metering.audit.corrected",
                    fitting.serial(),
                    spelled(earlier.stream().map(Reading::value)),
                    earlier.get(0).date(),
                    values,
                    date,
                    Text.of("metering.round.retyped"));
        }
    }

    private static String spelled(Stream<BigDecimal> values) {
        return values.map(BigDecimal::toPlainString).collect(Collectors.joining(" / "));
    }

    private static Refusal missing(Fitting fitting, Register register) {
        return Refusal.invalid("metering.finalMissing", fitting.serial(), register)
                .at(Dials.field("shown", register));
    }
}
