package org.tailrace.plant.river;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;

/** The stored flows and gauge readings. */
@Singleton
class RiverBook {
    private final Sql sql;

    RiverBook(Sql sql) {
        this.sql = sql;
    }

    Map<LocalDate, Double> flows(boolean nearby) {
        Map<LocalDate, Double> flows = new HashMap<>();
        sql.each(
                "select day, flow_m3s from river_day where is_nearby = ?",
                row -> flows.put(row.date("day"), row.decimal("flow_m3s").doubleValue()),
                nearby);
        return flows;
    }

    void putFlows(boolean nearby, Map<LocalDate, Double> flows) {
        sql.execute(
                """
                insert into river_day (is_nearby, day, flow_m3s) select ?, * from unnest(?, ?)
                on conflict (scheme_id, is_nearby, day) do update set flow_m3s = excluded.flow_m3s""",
                nearby,
                SqlArray.of("date", flows.entrySet(), Map.Entry::getKey),
                SqlArray.of("numeric", flows.entrySet(), day -> BigDecimal.valueOf(day.getValue())));
    }

    /** Newest first. */
    List<GaugeReading> readings() {
        return sql.list("select * from gauge_reading order by day desc", row -> {
            BigDecimal flow = row.decimalOrNull("flow_m3s");
            return new GaugeReading(
                    row.date("day"), row.decimal("height_m").doubleValue(), flow == null ? null : flow.doubleValue());
        });
    }

    void putReadings(Collection<GaugeReading> readings) {
        sql.execute(
                """
                insert into gauge_reading (day, height_m, flow_m3s) select * from unnest(?, ?, ?)
                on conflict (scheme_id, day) do update set height_m = excluded.height_m, flow_m3s = excluded.flow_m3s""",
                SqlArray.of("date", readings, GaugeReading::date),
                SqlArray.of("numeric", readings, reading -> BigDecimal.valueOf(reading.heightM())),
                SqlArray.of("numeric", readings, reading -> {
                    Double flow = reading.flowM3s();
                    return flow == null ? null : BigDecimal.valueOf(flow);
                }));
    }

    int remove(FlowSource source, LocalDate from, LocalDate to) {
        return source == FlowSource.GAUGE
                ? sql.execute("delete from gauge_reading where day between ? and ?", from, to)
                : sql.execute(
                        "delete from river_day where is_nearby = ? and day between ? and ?",
                        source == FlowSource.NEARBY,
                        from,
                        to);
    }
}
