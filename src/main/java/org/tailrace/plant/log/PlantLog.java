package org.tailrace.plant.log;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Settings;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** The hourly sheet of the powerhouse. */
@ApplicationScoped
public class PlantLog {
    static final String SUBJECT = "plant-log";

    /** What became of the rows, and what is unusual in those that were stored. */
    public record Logged(int stored, int unchanged, List<LogWarning> warnings) {}

    private final HourStore store;
    private final HourChecks checks;
    private final Warnings warnings;
    private final LogEvents events;
    private final LogFigures figures;
    private final Settings settings;
    private final Requests requests;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    PlantLog(
            HourStore store,
            HourChecks checks,
            Warnings warnings,
            LogEvents events,
            LogFigures figures,
            Settings settings,
            Requests requests,
            AuditTrail audit,
            Sql sql,
            Caller caller) {
        this.store = store;
        this.checks = checks;
        this.warnings = warnings;
        this.events = events;
        this.figures = figures;
        this.settings = settings;
        this.requests = requests;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    /** All of the rows or none. */
    @Writes(TECHNICIAN)
    public Recorded<Logged> record(@Valid NewHours sheet) {
        return requests.once(sheet.id(), sheet, Logged.class, () -> {
            Map<Instant, LogHour> wanted = read(sheet);
            List<Instant> places = List.copyOf(wanted.keySet());
            Map<Instant, LogHour> stored = store.at(places);
            wanted.values()
                    .removeIf(hour ->
                            hour.agreesWith(stored.getOrDefault(hour.at(), new LogHour(hour.at(), Map.of(), null))));
            List<Refusal.Fault> faults = checks.of(wanted, stored).stream()
                    .map(objection -> new Refusal.Fault(
                            null, field(places.indexOf(objection.at()), objection.gauge()), objection.cause()))
                    .toList();
            if (!faults.isEmpty()) {
                throw refusal(faults);
            }
            if (wanted.isEmpty()) {
                return new Logged(0, places.size(), List.of());
            }
            store.put(wanted.values());
            Instant first = Collections.min(wanted.keySet());
            audit.record(SUBJECT, "plantlog.audit.logged", wanted.size(), first, Collections.max(wanted.keySet()));
            List<LogHour> inOrder = List.copyOf(new TreeMap<>(wanted).values());
            return new Logged(wanted.size(), places.size() - wanted.size(), warnings.of(inOrder, options()));
        });
    }

    @Reads(TECHNICIAN)
    public LogDay day(LocalDate date) {
        Instant start = startOf(date);
        Instant end = startOf(date.plusDays(1));
        List<LogHour> hours = store.between(start, end);
        return new LogDay(
                date,
                hours,
                store.lastBefore(start).orElse(null),
                warnings.of(hours, options()),
                events.between(start, end),
                store.superseded(start, end),
                counted(start, end),
                hours.stream()
                        .map(hour -> hour.value(Gauge.KW))
                        .filter(Objects::nonNull)
                        .max(Comparator.naturalOrder())
                        .orElse(null),
                figures.runningHours(start.minusSeconds(1), end.minusSeconds(1)));
    }

    @Reads(TECHNICIAN)
    public Optional<LogHour> lastBefore(Instant time) {
        return store.lastBefore(time);
    }

    @Reads(TECHNICIAN)
    public List<LogWarning> warnings(Instant from, Instant to) {
        return warnings.of(store.between(from, to), options());
    }

    @Reads(TECHNICIAN)
    public LogOptions options() {
        return settings.get(SUBJECT, LogOptions.class, LogOptions.usual());
    }

    @Writes(TECHNICIAN)
    public LogOptions setOptions(@NotNull @Valid LogOptions options) {
        options.ranges().forEach((gauge, range) -> {
            if (range.low() != null && range.high() != null && range.low().compareTo(range.high()) > 0) {
                throw Refusal.invalid("plantlog.options.backwards", range.low())
                        .at("ranges." + gauge.column() + ".high");
            }
        });
        settings.put(
                SUBJECT,
                new LogOptions(
                        List.copyOf(EnumSet.copyOf(options.gauges())), options.ranges(), options.shortfallPercent()));
        audit.record(SUBJECT, "plantlog.options.saved");
        return options();
    }

    static Refusal refusal(List<Refusal.Fault> faults) {
        return new Refusal(
                Refusal.Kind.INVALID,
                faults.size() == 1 ? faults.get(0).text() : Text.of("platform.input.several"),
                faults);
    }

    /** Where a refusal places a fault in the row at this place. */
    static String field(int place, @Nullable Gauge gauge) {
        return "hours[" + place + "]." + (gauge == null ? "at" : "values." + gauge.column());
    }

    private Map<Instant, LogHour> read(NewHours sheet) {
        Map<Instant, LogHour> hours = new LinkedHashMap<>();
        for (NewHours.NewHour given : sheet.hours()) {
            Instant at = given.at().toInstant();
            if (!at.atZone(caller.timeZone())
                    .truncatedTo(ChronoUnit.HOURS)
                    .toInstant()
                    .equals(at)) {
                throw Refusal.invalid("plantlog.notOnTheHour", at).at(field(hours.size(), null));
            }
            if (hours.containsKey(at)) {
                throw Refusal.invalid("plantlog.twice", at).at(field(hours.size(), null));
            }
            Map<Gauge, BigDecimal> values = new EnumMap<>(Gauge.class);
            given.values().forEach((gauge, value) -> {
                if (value != null) {
                    values.put(gauge, Gauge.tidy(value));
                }
            });
            String remark = given.remark();
            hours.put(at, new LogHour(at, values, remark == null || remark.isBlank() ? null : remark));
        }
        return hours;
    }

    private @Nullable BigDecimal counted(Instant start, Instant end) {
        Counter counter = new Counter(sql, Gauge.KWH);
        Counter.Shown first = counter.lastUpTo(start)
                .filter(shown -> shown.at().isAfter(start.minus(Duration.ofDays(1))))
                .or(() -> counter.firstAfter(start))
                .orElse(null);
        Counter.Shown last =
                counter.lastUpTo(end).filter(shown -> shown.at().isAfter(start)).orElse(null);
        return first == null || last == null || !last.at().isAfter(first.at()) ? null : counter.advance(first, last);
    }

    private Instant startOf(LocalDate date) {
        return date.atStartOfDay(caller.timeZone()).toInstant();
    }
}
