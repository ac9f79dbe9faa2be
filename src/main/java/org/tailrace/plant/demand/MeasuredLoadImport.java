package org.tailrace.plant.demand;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.zone.ZoneRules;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tailrace.plant.ImportedSeries;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.imports.ImportKind;
import org.tailrace.platform.imports.ImportRun;
import org.tailrace.platform.imports.Importer;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.FileRow;

/** Takes a logger's record of the kW that the powerhouse sent out. */
@Singleton
class MeasuredLoadImport implements Importer {
    private static final int MOST_KW = 1_000_000;
    private static final FileColumn HOUR = FileColumn.of(
                    "hour",
                    "demand.import.hour",
                    FileColumn.Type.DATE_TIME,
                    "timestamp, datetime, date time, date and time, time, date")
            .required();
    private static final FileColumn KW = FileColumn.of(
                    "kw", "demand.kw", FileColumn.Type.MEASUREMENT, "load, load kw, power, power kw, demand, demand kw")
            .expected();
    private static final ImportKind KIND = new ImportKind(
            "measured-load",
            "demand.import.title",
            "demand.import.explanation",
            List.of(TECHNICIAN),
            List.of(HOUR, KW),
            List.of(),
            "plant/demand");

    private final MeasuredLoads loads;
    private final Sql sql;
    private final Caller caller;

    MeasuredLoadImport(MeasuredLoads loads, Sql sql, Caller caller) {
        this.loads = loads;
        this.sql = sql;
        this.caller = caller;
    }

    @Override
    public ImportKind kind() {
        return KIND;
    }

    @Override
    public void run(ImportRun run) {
        Map<Instant, Double> stored = new HashMap<>();
        sql.each(
                "select taken_at, kw from measured_load",
                row -> stored.put(row.instant("taken_at"), row.decimal("kw").doubleValue()));
        ImportedSeries<Instant, Double> series = new ImportedSeries<>(run, stored);
        Instant now = caller.now();
        run.eachBatch(rows -> rows.forEach(row -> take(row, series, now)));
        Set<Map.Entry<Instant, Double>> samples = series.finish().entrySet();
        sql.execute(
                """
                insert into measured_load (taken_at, kw) select * from unnest(?, ?)
                on conflict (scheme_id, taken_at) do update set kw = excluded.kw""",
                SqlArray.of("timestamptz", samples, Map.Entry::getKey),
                SqlArray.of("numeric", samples, sample -> BigDecimal.valueOf(sample.getValue())));
        if (!loads.lastYear().isWholeDay()) {
            run.note("demand.measured.partDay");
        }
    }

    private void take(FileRow row, ImportedSeries<Instant, Double> series, Instant now) {
        BigDecimal kw = row.decimalOrNull(KW);
        Instant time = row.instant(HOUR);
        if (kw == null || (series.hasSeen(time) && isClockChange(time))) {
            series.gap();
        } else if (kw.signum() < 0) {
            row.refuse(KW, "platform.input.notNegative");
        } else if (kw.doubleValue() > MOST_KW) {
            row.refuse(KW, "platform.input.atMost", MOST_KW);
        } else if (time.isAfter(now)) {
            row.refuse(HOUR, "plant.series.future", time);
        } else {
            series.take(row, HOUR, time, kw.doubleValue());
        }
    }

    /** Where summer time begins or ends, a logger's file rightly has one hour twice. */
    private boolean isClockChange(Instant time) {
        ZoneRules rules = caller.timeZone().getRules();
        Duration near = Duration.ofHours(1);
        return !rules.getOffset(time.minus(near)).equals(rules.getOffset(time.plus(near)));
    }
}
