package org.tailrace.plant.log;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;

/** The rows of the hourly sheet in the database. It checks nothing. */
@Singleton
class HourStore {
    private static final String COLUMNS = Gauge.ALL.stream().map(Gauge::column).collect(Collectors.joining(", "));

    private final Sql sql;
    private final Caller caller;

    HourStore(Sql sql, Caller caller) {
        this.sql = sql;
        this.caller = caller;
    }

    /** From one time up to, but not including, another; oldest first. */
    List<LogHour> between(Instant from, Instant to) {
        return sql.list(
                "select * from log_hour where logged_at >= ? and logged_at < ? order by logged_at",
                HourStore::hour,
                from,
                to);
    }

    Map<Instant, LogHour> at(Collection<Instant> times) {
        return sql
                .list(
                        "select * from log_hour where logged_at = any(?)",
                        HourStore::hour,
                        SqlArray.of("timestamptz", times, time -> time))
                .stream()
                .collect(Collectors.toMap(LogHour::at, hour -> hour));
    }

    Optional<LogHour> lastBefore(Instant time) {
        return sql.first(
                "select * from log_hour where logged_at < ? order by logged_at desc limit 1", HourStore::hour, time);
    }

    List<LogDay.Superseded> superseded(Instant from, Instant to) {
        return sql.list(
                "select * from log_hour_superseded where logged_at >= ? and logged_at < ? order by logged_at, superseded_at",
                row -> new LogDay.Superseded(hour(row), row.instant("superseded_at"), row.text("superseded_by")),
                from,
                to);
    }

    /** Keeps what each of these hours said before. */
    void put(Collection<LogHour> hours) {
        sql.execute("""
                with old as (delete from log_hour where logged_at = any(?) returning *)
                insert into log_hour_superseded select ?, ?, old.* from old""", SqlArray.of("timestamptz", hours, LogHour::at), caller.now(), caller.name());
        List<LogHour> filled =
                hours.stream().filter(hour -> !hour.saysNothing()).toList();
        List<Object> parameters = new ArrayList<>(List.of(
                caller.now(),
                caller.name(),
                SqlArray.of("timestamptz", filled, LogHour::at),
                SqlArray.of("text", filled, LogHour::remark)));
        Gauge.ALL.forEach(gauge -> parameters.add(SqlArray.of("numeric", filled, hour -> hour.value(gauge))));
        sql.execute(
                "insert into log_hour (recorded_at, recorded_by, logged_at, remark, %s) select ?, ?, * from unnest(?, ?%s)"
                        .formatted(COLUMNS, ", ?".repeat(Gauge.ALL.size())),
                parameters.toArray());
    }

    private static LogHour hour(Row row) {
        Map<Gauge, BigDecimal> values = new EnumMap<>(Gauge.class);
        for (Gauge gauge : Gauge.ALL) {
            BigDecimal value = row.decimalOrNull(gauge.column());
            if (value != null) {
                values.put(gauge, value);
            }
        }
        return new LogHour(row.instant("logged_at"), values, row.textOrNull("remark"));
    }
}
