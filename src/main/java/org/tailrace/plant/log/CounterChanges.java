package org.tailrace.plant.log;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** Replacements of the kWh counter and of the hour meter: the only way for either to go back. */
@ApplicationScoped
public class CounterChanges {
    private final HourChecks checks;
    private final Requests requests;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    CounterChanges(HourChecks checks, Requests requests, AuditTrail audit, Sql sql, Caller caller) {
        this.checks = checks;
        this.requests = requests;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    @Writes(TECHNICIAN)
    public Recorded<CounterChange> record(@Valid NewCounterChange change) {
        return requests.once(change.id(), change, CounterChange.class, () -> {
            Instant at = change.at().toInstant();
            if (!Gauge.COUNTERS.contains(change.counter())) {
                throw Refusal.invalid("platform.input.oneOf", "kwh, hour_meter").at("counter");
            }
            checks.requirePast("at", at);
            Counter before = new Counter(sql, change.counter());
            if (before.changes().stream().anyMatch(other -> other.at().equals(at))) {
                throw Refusal.conflict("plantlog.counter.twice", at).at("at");
            }
            if (before.firstAfter(at.minusSeconds(1)).isPresent()) {
                checks.requireOpen(change.counter(), at);
            }
            long number = sql.next("counter_change", "number");
            sql.execute(
                    """
                    insert into counter_change (number, counter, changed_at, old_final, new_start, reason, recorded_by)
                    values (?, ?, ?, ?, ?, ?, ?)""",
                    number,
                    change.counter(),
                    at,
                    change.oldFinal(),
                    change.newStart(),
                    change.reason(),
                    caller.name());
            for (Counter.Drop drop : new Counter(sql, change.counter()).drops(at, at, List.of())) {
                throw refusal(drop, change.counter()).at(drop.earlier().at().isBefore(at) ? "oldFinal" : "newStart");
            }
            audit.record(
                    PlantLog.SUBJECT,
                    "plantlog.audit.counter",
                    change.counter().label(),
                    at,
                    change.oldFinal(),
                    change.newStart());
            return get(number);
        });
    }

    /** For one that was typed wrongly. It is refused once the new counter's readings depend on it. */
    @Writes(TECHNICIAN)
    public Recorded<CounterChange> withdraw(long number, @Valid Reason reason) {
        return requests.once(reason.id(), List.of("counter", number, reason), CounterChange.class, () -> {
            CounterChange change = get(number);
            checks.requireOpen(change.counter(), change.at());
            sql.execute("update counter_change set withdrawn = true where number = ?", number);
            for (Counter.Drop drop : new Counter(sql, change.counter()).drops(change.at(), change.at(), List.of())) {
                throw refusal(drop, change.counter());
            }
            audit.record(
                    PlantLog.SUBJECT,
                    "plantlog.audit.withdrawn",
                    change.counter().label(),
                    change.at(),
                    reason.reason());
            return change;
        });
    }

    /** Newest first. */
    @Reads(TECHNICIAN)
    public List<CounterChange> all() {
        return Gauge.COUNTERS.stream()
                .flatMap(gauge -> new Counter(sql, gauge).changes().stream())
                .sorted(Comparator.comparing(CounterChange::at).reversed())
                .toList();
    }

    private CounterChange get(long number) {
        return all().stream()
                .filter(change -> change.number() == number)
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("plantlog.unknown", String.valueOf(number)));
    }

    private static Refusal refusal(Counter.Drop drop, Gauge counter) {
        return Refusal.invalid(
                "plantlog.counter.misfit",
                counter.label(),
                drop.earlier().value(),
                drop.earlier().at(),
                drop.later().value(),
                drop.later().at());
    }
}
