package org.tailrace.plant.log;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.text.Refusal;

/** The log's figures over time, for charts. */
@ApplicationScoped
public class Trends {
    /** How far back a trend looks. Beyond a week, each point is a day's mean. */
    public enum Span {
        WEEK(7),
        MONTH(31),
        YEAR(365);

        private final int days;

        Span(int days) {
            this.days = days;
        }
    }

    /** An hour or a day. {@code peakKw} is its highest load. */
    public record TrendPoint(
            Instant at, Map<Gauge, Double> means, @Nullable Double peakKw) {}

    private static final List<Gauge> CHARTED =
            Gauge.ALL.stream().filter(gauge -> !Gauge.COUNTERS.contains(gauge)).toList();
    /** The hours at a standstill would drag these down. */
    private static final Set<Gauge> WHILE_RUNNING =
            EnumSet.of(Gauge.VOLTS_A, Gauge.VOLTS_B, Gauge.VOLTS_C, Gauge.HERTZ, Gauge.POWER_FACTOR, Gauge.HEAD_M);

    private static final String MEANS = CHARTED.stream()
            .map(gauge -> "round(avg(%1$s) %2$s, 3) as %1$s"
                    .formatted(gauge.column(), WHILE_RUNNING.contains(gauge) ? "filter (where is_running)" : ""))
            .collect(Collectors.joining(", "));

    private final Sql sql;
    private final Caller caller;

    Trends(Sql sql, Caller caller) {
        this.sql = sql;
        this.caller = caller;
    }

    /** A point for every hour or day up to the end of a day, whether or not anything was logged. */
    @Reads(TECHNICIAN)
    public List<TrendPoint> of(Span span, LocalDate last) {
        ZonedDateTime end = last.plusDays(1).atStartOfDay(caller.timeZone());
        ChronoUnit step = span == Span.WEEK ? ChronoUnit.HOURS : ChronoUnit.DAYS;
        List<ZonedDateTime> starts = Stream.iterate(
                        end.minusDays(span.days), end::isAfter, start -> start.plus(1, step))
                .toList();
        return sql.list(
                """
                select t.starts, m.* from unnest(?, ?) t(starts, ends), lateral (
                    select max(kw) as peak, %s from log_hour where logged_at >= t.starts and logged_at < t.ends) m
                order by t.starts""".formatted(MEANS),
                Trends::point,
                SqlArray.of("timestamptz", starts, ZonedDateTime::toInstant),
                SqlArray.of("timestamptz", starts, start -> start.plus(1, step).toInstant()));
    }

    static Span span(@Nullable String name) {
        return name == null || name.isEmpty()
                ? Span.WEEK
                : Arrays.stream(Span.values())
                        .filter(span -> span.name().equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(() -> Refusal.invalid("platform.input.oneOf", "week, month, year")
                                .at("span"));
    }

    private static TrendPoint point(Row row) {
        Map<Gauge, Double> means = new EnumMap<>(Gauge.class);
        for (Gauge gauge : CHARTED) {
            BigDecimal mean = row.decimalOrNull(gauge.column());
            if (mean != null) {
                means.put(gauge, mean.doubleValue());
            }
        }
        BigDecimal peak = row.decimalOrNull("peak");
        return new TrendPoint(row.instant("starts"), means, peak == null ? null : peak.doubleValue());
    }
}
