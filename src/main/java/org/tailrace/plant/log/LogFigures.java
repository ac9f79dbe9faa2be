package org.tailrace.plant.log;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;

/** What other features take from the log: kWh, peaks and running hours. */
@ApplicationScoped
public class LogFigures {
    /** A month is measured between the counter's readings nearest to its two ends, if they are no further off than this. */
    static final Duration REACH = Duration.ofDays(3);

    /**
     * A month of the log.
     *
     * @param hydroKwh absent unless the counter was read near both ends; in the month that is running, so far
     */
    public record LogMonth(
            Period period,
            int hoursLogged,
            @Nullable BigDecimal hydroKwh,
            @Nullable BigDecimal peakKw,
            BigDecimal runningHours,
            BigDecimal dieselHours,
            BigDecimal dieselLitres,
            BigDecimal dieselKwh) {

        public @Nullable BigDecimal generatedKwh() {
            return hydroKwh == null ? null : hydroKwh.add(dieselKwh);
        }
    }

    private record Sheets(int hours, int running, @Nullable BigDecimal peakKw) {}

    private final LogEvents events;
    private final Sql sql;
    private final Caller caller;

    LogFigures(LogEvents events, Sql sql, Caller caller) {
        this.events = events;
        this.sql = sql;
        this.caller = caller;
    }

    /** By the hour meter as far as that has been read; before and since, one hour for each row that shows the plant running. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public BigDecimal runningHours(Instant from, Instant to) {
        Counter meter = new Counter(sql, Gauge.HOUR_METER);
        Counter.Shown last = meter.lastUpTo(to).orElse(null);
        if (last == null || !last.at().isAfter(from)) {
            return rowsRunning(from, to);
        }
        Counter.Shown first =
                meter.lastUpTo(from).or(() -> meter.firstAfter(from)).orElseThrow();
        return meter.advance(first, last)
                .add(rowsRunning(from, first.at()))
                .subtract(rowsRunning(first.at(), from))
                .add(rowsRunning(last.at(), to))
                .max(BigDecimal.ZERO);
    }

    /** The diesel set's hours, in the runs that started from one time up to another. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public BigDecimal dieselHours(Instant from, Instant to) {
        return sum(events.of(LogEvent.Kind.DIESEL, from, to), LogEvent::hours);
    }

    /** Water and diesel together, for each month that is over and whose counter was read near both ends. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Map<Period, BigDecimal> generatedKwh(Period from, Period to) {
        Map<Period, BigDecimal> kwh = advances(Gauge.KWH, caller.calendar().between(from, to));
        kwh.keySet().removeIf(month -> !month.isBefore(caller.thisPeriod()));
        Map<Period, List<LogEvent>> diesel = dieselRuns(from, to);
        kwh.replaceAll((month, hydro) -> hydro.add(sum(diesel.getOrDefault(month, List.of()), LogEvent::kwh)));
        return kwh;
    }

    /** Every month of the range, oldest first. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<LogMonth> months(Period from, Period to) {
        List<Period> months = caller.calendar().between(from, to);
        Map<Period, Sheets> sheets = sheets(months);
        Map<Period, BigDecimal> hydro = advances(Gauge.KWH, months);
        Map<Period, List<LogEvent>> diesel = dieselRuns(from, to);
        Map<Period, BigDecimal> metered = advances(Gauge.HOUR_METER, months);
        List<LogMonth> figures = new ArrayList<>();
        for (Period month : months) {
            Sheets own = sheets.getOrDefault(month, new Sheets(0, 0, null));
            List<LogEvent> runs = diesel.getOrDefault(month, List.of());
            figures.add(new LogMonth(
                    month,
                    own.hours(),
                    hydro.get(month),
                    own.peakKw(),
                    metered.getOrDefault(month, BigDecimal.valueOf(own.running())),
                    sum(runs, LogEvent::hours),
                    sum(runs, LogEvent::litres),
                    sum(runs, LogEvent::kwh)));
        }
        return figures;
    }

    /** The month of the oldest row. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Optional<Period> firstMonth() {
        return sql.first(
                "select logged_at from log_hour order by logged_at limit 1", row -> periodOf(row.instant("logged_at")));
    }

    private Map<Period, BigDecimal> advances(Gauge gauge, List<Period> months) {
        Counter counter = new Counter(sql, gauge);
        Map<Instant, Counter.Shown> near = counter.nearest(
                months.stream()
                        .flatMap(month -> Stream.of(start(month), end(month)))
                        .distinct()
                        .toList(),
                REACH);
        Map<Period, BigDecimal> advances = new TreeMap<>();
        for (Period month : months) {
            Counter.Shown first = near.get(start(month));
            Counter.Shown last = month.equals(caller.thisPeriod())
                    ? counter.lastUpTo(end(month)).orElse(null)
                    : near.get(end(month));
            if (first != null && last != null && last.at().isAfter(first.at())) {
                advances.put(month, counter.advance(first, last));
            }
        }
        return advances;
    }

    private Map<Period, Sheets> sheets(List<Period> months) {
        Map<Period, Sheets> sheets = new HashMap<>();
        sql.each(
                """
                select m.place, s.* from unnest(?, ?) with ordinality m(starts, ends, place), lateral (
                    select count(*) as hours, count(*) filter (where is_running) as running, max(kw) as peak
                    from log_hour where logged_at >= m.starts and logged_at < m.ends) s""",
                row -> sheets.put(
                        months.get(row.integer("place") - 1),
                        new Sheets(row.integer("hours"), row.integer("running"), row.decimalOrNull("peak"))),
                SqlArray.of("timestamptz", months, this::start),
                SqlArray.of("timestamptz", months, this::end));
        return sheets;
    }

    private Map<Period, List<LogEvent>> dieselRuns(Period from, Period to) {
        return events.of(LogEvent.Kind.DIESEL, start(from), end(to)).stream()
                .collect(Collectors.groupingBy(run -> periodOf(run.start())));
    }

    private BigDecimal rowsRunning(Instant after, Instant upTo) {
        return sql.one(
                "select count(*) as hours from log_hour where is_running and logged_at > ? and logged_at <= ?",
                row -> row.decimal("hours"),
                after,
                upTo);
    }

    private static BigDecimal sum(List<LogEvent> runs, Function<LogEvent, @Nullable BigDecimal> figure) {
        return runs.stream().map(figure).filter(Objects::nonNull).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private Period periodOf(Instant time) {
        return caller.calendar().periodOf(LocalDate.ofInstant(time, caller.timeZone()));
    }

    private Instant start(Period month) {
        return month.first().atStartOfDay(caller.timeZone()).toInstant();
    }

    private Instant end(Period month) {
        return start(caller.calendar().next(month));
    }
}
