package org.tailrace.plant.log;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.text.Text;

/** The kWh counter or the hour meter, followed through its replacements. */
final class Counter {

    record Shown(Instant at, BigDecimal value) {}

    /** A value, and the next one, which is lower. */
    record Drop(Shown earlier, Shown later) {
        Text words(Gauge gauge) {
            return Text.of(
                    "plantlog.counter.backwards",
                    gauge.label(),
                    earlier.value(),
                    earlier.at(),
                    later.value(),
                    later.at());
        }
    }

    private final Sql sql;
    private final Gauge gauge;
    private final List<CounterChange> changes;

    Counter(Sql sql, Gauge gauge) {
        this.sql = sql;
        this.gauge = gauge;
        changes = sql.list(
                "select * from counter_change where counter = ? and not withdrawn order by changed_at",
                row -> new CounterChange(
                        row.number("number"),
                        gauge,
                        row.instant("changed_at"),
                        row.decimal("old_final"),
                        row.decimal("new_start"),
                        row.text("reason"),
                        row.text("recorded_by")),
                gauge);
    }

    List<CounterChange> changes() {
        return changes;
    }

    /** What one counter would have counted between two readings, had it never been replaced. */
    BigDecimal advance(Shown from, Shown to) {
        return changes.stream()
                .filter(change -> change.at().isAfter(from.at()) && !change.at().isAfter(to.at()))
                .map(change -> change.oldFinal().subtract(change.newStart()))
                .reduce(to.value().subtract(from.value()), BigDecimal::add);
    }

    Optional<Shown> lastUpTo(Instant time) {
        return readings("logged_at <= ? order by logged_at desc limit 1", time).stream()
                .findFirst();
    }

    Optional<Shown> firstAfter(Instant time) {
        return readings("logged_at > ? order by logged_at limit 1", time).stream()
                .findFirst();
    }

    /** For each time, the nearest reading that is no further from it than the reach. A time without one is absent. */
    Map<Instant, Shown> nearest(Collection<Instant> times, Duration reach) {
        Map<Instant, Shown> nearest = new HashMap<>();
        sql.each(
                """
                select distinct on (t.at) t.at, near.* from unnest(?) t(at), lateral (
                    (select logged_at, %1$s from log_hour where %1$s is not null and logged_at <= t.at order by logged_at desc limit 1)
                    union all
                    (select logged_at, %1$s from log_hour where %1$s is not null and logged_at > t.at order by logged_at limit 1)) near
                where abs(extract(epoch from logged_at - t.at)) <= ?
                order by t.at, abs(extract(epoch from logged_at - t.at)), logged_at""".formatted(gauge.column()),
                row -> nearest.put(row.instant("at"), shown(row)),
                SqlArray.of("timestamptz", times, time -> time),
                reach.toSeconds());
        return nearest;
    }

    /** Where the stored readings, with these hours in the place of their own, would run backwards around two times. */
    List<Drop> drops(Instant from, Instant to, Collection<LogHour> wanted) {
        NavigableMap<Instant, Shown> readings = new TreeMap<>();
        lastUpTo(from.minusSeconds(1)).ifPresent(shown -> readings.put(shown.at(), shown));
        readings("logged_at between ? and ?", from, to).forEach(shown -> readings.put(shown.at(), shown));
        firstAfter(to).ifPresent(shown -> readings.put(shown.at(), shown));
        for (LogHour hour : wanted) {
            BigDecimal value = hour.value(gauge);
            readings.compute(hour.at(), (at, stored) -> value == null ? null : new Shown(at, value));
        }
        NavigableMap<Instant, CounterChange> replaced = new TreeMap<>();
        changes.forEach(change -> replaced.put(change.at(), change));
        TreeSet<Instant> times = new TreeSet<>(readings.keySet());
        times.addAll(replaced.keySet());

        List<Drop> drops = new ArrayList<>();
        Shown last = null;
        for (Instant time : times) {
            CounterChange change = replaced.get(time);
            if (change != null) {
                compare(last, new Shown(time, change.oldFinal()), drops);
                last = new Shown(time, change.newStart());
            }
            Shown reading = readings.get(time);
            if (reading != null) {
                compare(last, reading, drops);
                last = reading;
            }
        }
        return drops;
    }

    private static void compare(@Nullable Shown earlier, Shown later, List<Drop> drops) {
        if (earlier != null && later.value().compareTo(earlier.value()) < 0) {
            drops.add(new Drop(earlier, later));
        }
    }

    private List<Shown> readings(String condition, Object... times) {
        return sql.list(
                "select logged_at, %1$s from log_hour where %1$s is not null and %2$s"
                        .formatted(gauge.column(), condition),
                this::shown,
                times);
    }

    private Shown shown(Row row) {
        return new Shown(row.instant("logged_at"), row.decimal(gauge.column()));
    }
}
