package org.tailrace.plant.log;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.imports.ImportKind;
import org.tailrace.platform.imports.ImportRun;
import org.tailrace.platform.imports.Importer;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.FileRow;
import org.tailrace.platform.text.Refusal;

/** Brings in hourly sheets from a spreadsheet or a data logger. */
@Singleton
class LogImport implements Importer {
    private static final FileColumn DATE = FileColumn.of(
                    "date",
                    "platform.date",
                    FileColumn.Type.DATE_TIME,
                    "date and time, date time, timestamp, day, at, time")
            .required();
    private static final FileColumn HOUR =
            FileColumn.of("hour", "plantlog.hour", FileColumn.Type.TEXT, "time, times, time of day");
    private static final FileColumn REMARK =
            FileColumn.of("remark", "plantlog.remark", FileColumn.Type.TEXT, "remarks, note, notes, comment, comments");
    private static final Map<Gauge, FileColumn> GAUGES = Gauge.ALL.stream()
            .collect(Collectors.toMap(gauge -> gauge, Gauge::fileColumn, (one, same) -> one, TreeMap::new));
    private static final ImportKind.Setting REPLACE =
            new ImportKind.Setting("replace", "plantlog.import.replace", true);
    private static final ImportKind KIND = new ImportKind(
            "plant-log",
            "plantlog.title",
            "plantlog.import.about",
            List.of(TECHNICIAN),
            Stream.of(List.of(DATE, HOUR), GAUGES.values(), List.of(REMARK))
                    .flatMap(Collection::stream)
                    .toList(),
            List.of(REPLACE),
            "plant-log/months");
    private static final Pattern CLOCK =
            Pattern.compile("(\\d{1,2})(?:[:.h](\\d{2})?)?(?::\\d{2})? ?(?:([ap])\\.? ?m\\.?)?");

    private final HourStore store;
    private final HourChecks checks;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    LogImport(HourStore store, HourChecks checks, AuditTrail audit, Sql sql, Caller caller) {
        this.store = store;
        this.checks = checks;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    @Override
    public ImportKind kind() {
        return KIND;
    }

    @Override
    public void run(ImportRun run) {
        if (GAUGES.values().stream().noneMatch(run::has)) {
            throw Refusal.invalid("plantlog.import.noGauge");
        }
        OneFile file = new OneFile(run);
        run.eachBatch(file::take);
        if (file.moved > 0) {
            run.note("plantlog.import.moved", file.moved);
        }
        if (file.stored > 0) {
            audit.record(PlantLog.SUBJECT, "plantlog.audit.imported", file.stored);
        }
    }

    private final class OneFile {
        private final ImportRun run;
        private int stored;
        private int moved;

        OneFile(ImportRun run) {
            this.run = run;
        }

        void take(List<FileRow> batch) {
            Map<FileRow, LogHour> read = new LinkedHashMap<>();
            batch.forEach(row -> read(row).ifPresent(hour -> read.put(row, hour)));
            Map<Instant, LogHour> before =
                    store.at(read.values().stream().map(LogHour::at).toList());
            Map<Instant, LogHour> wanted = new LinkedHashMap<>();
            Map<Instant, FileRow> rows = new HashMap<>();
            read.forEach((row, hour) -> {
                LogHour known = wanted.getOrDefault(hour.at(), before.get(hour.at()));
                LogHour merged = known == null ? hour : merged(known, hour, row, rows.get(hour.at()));
                if (known != null && merged.agreesWith(known)) {
                    run.countUnchanged();
                } else if (!row.isRefused()) {
                    run.countImported();
                    wanted.put(hour.at(), merged);
                    rows.put(hour.at(), row);
                }
            });
            List<HourChecks.Objection> objections = checks.of(wanted, before);
            for (HourChecks.Objection objection : objections) {
                // A fault beside a stored row or a replaced counter is still this batch's doing.
                rows.getOrDefault(objection.at(), batch.get(0))
                        .refuse(objection.gauge() == null ? DATE : column(objection.gauge()), objection.cause());
            }
            if (objections.isEmpty()) {
                store.put(wanted.values());
                sql.grown(stored + 1L, wanted.size(), "log_hour");
                stored += wanted.size();
            }
        }

        /** A file may add gauges to an hour, but changes none unless it is told to. */
        private LogHour merged(LogHour known, LogHour given, FileRow row, @Nullable FileRow twin) {
            Map<Gauge, BigDecimal> values = new EnumMap<>(Gauge.class);
            values.putAll(known.values());
            given.values().forEach((gauge, value) -> {
                BigDecimal old = values.put(gauge, value);
                if (old != null && old.compareTo(value) != 0 && !row.isRefused()) {
                    if (twin != null) {
                        row.refuse(column(gauge), "plantlog.import.twice", given.at(), String.valueOf(twin.number()));
                    } else if (!run.isOn(REPLACE)) {
                        row.refuse(column(gauge), "plantlog.import.differs", given.at(), old);
                    }
                }
            });
            return new LogHour(given.at(), values, given.remark() == null ? known.remark() : given.remark());
        }

        private Optional<LogHour> read(FileRow row) {
            Map<Gauge, BigDecimal> values = new EnumMap<>(Gauge.class);
            GAUGES.forEach((gauge, column) -> {
                BigDecimal value = row.decimalOrNull(column);
                if (value != null) {
                    values.put(gauge, Gauge.tidy(value));
                }
            });
            String remark = row.textOrNull(REMARK);
            if (values.isEmpty() && remark == null) {
                run.countSkipped();
                return Optional.empty();
            }
            if (remark != null && remark.length() > NewHours.NewHour.LONGEST_REMARK) {
                row.refuse(REMARK, "platform.input.length", 0, NewHours.NewHour.LONGEST_REMARK);
            }
            return time(row).map(time -> {
                ZonedDateTime hour = time.plusMinutes(30).truncatedTo(ChronoUnit.HOURS);
                moved += hour.isEqual(time) ? 0 : 1;
                return new LogHour(hour.toInstant(), values, remark);
            });
        }

        /** Paper sheets run from 1:00 to 24:00, which is the next day's midnight. */
        private Optional<ZonedDateTime> time(FileRow row) {
            ZonedDateTime dated = row.instant(DATE).atZone(caller.timeZone());
            String written = row.textOrNull(HOUR);
            if (written == null) {
                if (run.has(HOUR) && dated.toLocalTime().equals(LocalTime.MIDNIGHT)) {
                    row.refuse(HOUR, "platform.input.required");
                    return Optional.empty();
                }
                return Optional.of(dated);
            }
            // A workbook keeps 24:00 as one whole day after its first.
            Matcher clock = CLOCK.matcher(written.equals("1899-12-31") ? "24" : written.toLowerCase(Locale.ROOT));
            if (clock.matches()) {
                int hour = Integer.parseInt(clock.group(1));
                int minute = Integer.parseInt(requireNonNullElse(clock.group(2), "0"));
                if (clock.group(3) != null && hour <= 12) {
                    hour = hour % 12 + (clock.group(3).equals("p") ? 12 : 0);
                }
                if (minute < 60 && hour * 60 + minute <= 24 * 60) {
                    return Optional.of(dated.toLocalDate()
                            .atStartOfDay()
                            .plusHours(hour)
                            .plusMinutes(minute)
                            .atZone(dated.getZone()));
                }
            }
            row.refuse(HOUR, "plantlog.import.hour", written);
            return Optional.empty();
        }
    }

    private static FileColumn column(Gauge gauge) {
        return requireNonNull(GAUGES.get(gauge));
    }
}
