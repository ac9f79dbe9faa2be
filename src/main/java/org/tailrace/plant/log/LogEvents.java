package org.tailrace.plant.log;

import static java.util.Objects.requireNonNull;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** What is logged beside the hours: shifts, gate operations and diesel runs. */
@ApplicationScoped
public class LogEvents {
    private static final Duration LONGEST = Duration.ofDays(31);

    /** A shift may be written down when it starts, so its end may be still to come. */
    public record NewShift(
            @Nullable UUID id,
            @NotBlank @Size(max = 100) String operator,
            @NotNull OffsetDateTime start,
            @NotNull OffsetDateTime end,
            @Nullable @Size(max = 300) String remark) {}

    public record NewGateOperation(
            @Nullable UUID id,
            @NotBlank @Size(max = 100) String gate,
            @NotNull OffsetDateTime at,
            @NotNull @Min(0) @Max(100) Integer openingPercent,
            @Nullable @Size(max = 300) String remark) {}

    /**
     * @param kwh only what the plant's own counter did not count
     * @param fuel the part in the stores from which the litres are issued
     */
    public record NewDieselRun(
            @Nullable UUID id,
            @NotNull OffsetDateTime start,
            @NotNull OffsetDateTime end,

            @NotNull @PositiveOrZero @Digits(integer = 6, fraction = 2)
            BigDecimal litres,

            @Nullable @PositiveOrZero @Digits(integer = 7, fraction = 3)
            BigDecimal kwh,

            @Nullable Long fuel,
            @Nullable @Size(max = 300) String remark) {}

    private final HourChecks checks;
    private final FuelStore fuels;
    private final Requests requests;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    LogEvents(HourChecks checks, FuelStore fuels, Requests requests, AuditTrail audit, Sql sql, Caller caller) {
        this.checks = checks;
        this.fuels = fuels;
        this.requests = requests;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    @Writes(TECHNICIAN)
    public Recorded<LogEvent> shift(@Valid NewShift shift) {
        return requests.once(shift.id(), shift, LogEvent.class, () -> {
            requireSpan(shift.start(), shift.end());
            return add(
                    LogEvent.Kind.SHIFT,
                    shift.start(),
                    shift.end(),
                    shift.operator(),
                    null,
                    null,
                    null,
                    shift.remark());
        });
    }

    @Writes(TECHNICIAN)
    public Recorded<LogEvent> gate(@Valid NewGateOperation move) {
        return requests.once(move.id(), move, LogEvent.class, () -> {
            checks.requirePast("at", move.at().toInstant());
            return add(
                    LogEvent.Kind.GATE, move.at(), null, move.gate(), move.openingPercent(), null, null, move.remark());
        });
    }

    @Writes(TECHNICIAN)
    public Recorded<LogEvent> diesel(@Valid NewDieselRun run) {
        return requests.once(run.id(), run, LogEvent.class, () -> {
            requireSpan(run.start(), run.end());
            checks.requirePast("end", run.end().toInstant());
            if (run.kwh() != null) {
                checks.requireOpen(Gauge.KWH, run.start().toInstant());
            }
            for (LogEvent other : of(
                    LogEvent.Kind.DIESEL,
                    run.start().toInstant().minus(LONGEST),
                    run.end().toInstant())) {
                if (requireNonNull(other.end()).isAfter(run.start().toInstant())) {
                    throw Refusal.conflict("plantlog.diesel.overlaps", other.start(), other.end())
                            .at("start");
                }
            }
            LogEvent logged = add(
                    LogEvent.Kind.DIESEL, run.start(), run.end(), null, null, run.litres(), run.kwh(), run.remark());
            if (run.fuel() != null && run.litres().signum() > 0) {
                long issue =
                        fuels.issue(run.fuel(), run.litres(), LocalDate.ofInstant(logged.start(), caller.timeZone()));
                sql.execute("update log_event set stock_issue = ? where number = ?", issue, logged.number());
            }
            return logged;
        });
    }

    @Writes(TECHNICIAN)
    public Recorded<LogEvent> withdraw(long number, @Valid Reason reason) {
        return requests.once(reason.id(), List.of("log-event", number, reason), LogEvent.class, () -> {
            LogEvent event = get(number);
            if (event.kwh() != null) {
                checks.requireOpen(Gauge.KWH, event.start());
            }
            sql.execute("update log_event set withdrawn = true where number = ?", number);
            sql.first(
                            "select stock_issue from log_event where number = ? and stock_issue is not null",
                            row -> row.number("stock_issue"),
                            number)
                    .ifPresent(fuels::takeBack);
            audit.record(PlantLog.SUBJECT, "plantlog.audit.withdrawn", event.words(), event.start(), reason.reason());
            return event;
        });
    }

    @Reads(TECHNICIAN)
    public LogEvent get(long number) {
        return where("number = ?", number).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("plantlog.unknown", String.valueOf(number)));
    }

    /** The gate that was operated last, which is most often the next too. */
    @Reads(TECHNICIAN)
    public Optional<String> lastGate() {
        return sql.first(
                "select name from log_event where kind = ? and not withdrawn order by number desc limit 1",
                row -> row.text("name"),
                LogEvent.Kind.GATE);
    }

    /** Those that started from one time up to another, oldest first. */
    List<LogEvent> between(Instant from, Instant to) {
        return where("started_at >= ? and started_at < ?", from, to);
    }

    List<LogEvent> of(LogEvent.Kind kind, Instant from, Instant to) {
        return where("kind = ? and started_at >= ? and started_at < ?", kind, from, to);
    }

    private void requireSpan(OffsetDateTime start, OffsetDateTime end) {
        checks.requirePast("start", start.toInstant());
        if (!end.isAfter(start)) {
            throw Refusal.invalid("plantlog.endBeforeStart", end.toInstant(), start.toInstant())
                    .at("end");
        }
        if (Duration.between(start, end).compareTo(LONGEST) > 0) {
            throw Refusal.invalid("plantlog.tooLong", LONGEST.toDays()).at("end");
        }
    }

    private LogEvent add(
            LogEvent.Kind kind,
            OffsetDateTime start,
            @Nullable OffsetDateTime end,
            @Nullable String name,
            @Nullable Integer openingPercent,
            @Nullable BigDecimal litres,
            @Nullable BigDecimal kwh,
            @Nullable String remark) {
        LogEvent event = sql.one(
                """
                insert into log_event (number, kind, started_at, ended_at, name, opening_percent, litres, kwh, remark, recorded_at, recorded_by)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) returning *""",
                LogEvents::event,
                sql.next("log_event", "number"),
                kind,
                start,
                end,
                name,
                openingPercent,
                litres,
                kwh,
                remark,
                caller.now(),
                caller.name());
        audit.record(PlantLog.SUBJECT, "plantlog.audit.event", event.start(), event.words());
        return event;
    }

    private List<LogEvent> where(String condition, Object... values) {
        return sql.list(
                "select * from log_event where not withdrawn and " + condition + " order by started_at, number",
                LogEvents::event,
                values);
    }

    private static LogEvent event(Row row) {
        return new LogEvent(
                row.number("number"),
                row.choice("kind", LogEvent.Kind.class),
                row.instant("started_at"),
                row.instantOrNull("ended_at"),
                row.textOrNull("name"),
                row.integerOrNull("opening_percent"),
                row.decimalOrNull("litres"),
                row.decimalOrNull("kwh"),
                row.textOrNull("remark"),
                row.text("recorded_by"));
    }
}
