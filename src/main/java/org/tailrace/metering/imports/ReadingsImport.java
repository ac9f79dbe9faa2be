package org.tailrace.metering.imports;

import static org.tailrace.platform.access.Role.CLERK;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.metering.MeterSpec;
import org.tailrace.metering.Meters;
import org.tailrace.metering.Readings;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.imports.ImportKind;
import org.tailrace.platform.imports.ImportRun;
import org.tailrace.platform.imports.Importer;
import org.tailrace.platform.tabular.FileRow;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Brings in meter readings. Whether they are plausible is for the bill run's review. */
@Singleton
class ReadingsImport implements Importer {
    private static final ImportKind.Setting REPLACE =
            new ImportKind.Setting("replace", "sheets.readings.replace", true);
    private static final ImportKind KIND = new ImportKind(
            "readings",
            "sheets.readings.title",
            "sheets.readings.explanation",
            List.of(CLERK),
            ReadingLine.COLUMNS,
            List.of(REPLACE),
            "readings");

    private final StoredReadings stored;
    private final Readings readings;
    private final Meters meters;
    private final Messages messages;
    private final Caller caller;

    ReadingsImport(StoredReadings stored, Readings readings, Meters meters, Messages messages, Caller caller) {
        this.stored = stored;
        this.readings = readings;
        this.meters = meters;
        this.messages = messages;
        this.caller = caller;
    }

    @Override
    public ImportKind kind() {
        return KIND;
    }

    @Override
    public void run(ImportRun run) {
        OneFile file = new OneFile(run);
        run.eachBatch(file::take);
        if (file.replaced > 0) {
            run.note("sheets.note.replaced", file.replaced);
        }
        if (file.beforeFitting > 0) {
            run.note("sheets.note.beforeFitting", file.beforeFitting);
        }
    }

    private record Clash(ReadingLine line, StoredReadings.Stored current) {}

    /** Earlier batches are already in the database, so only the rows that they came from are remembered. */
    private final class OneFile {
        private final ImportRun run;
        private final boolean replace;
        private final LocalDate today = caller.today();
        private final RowsById rowsOfReadings = new RowsById();
        private int replaced;
        private int beforeFitting;

        OneFile(ImportRun run) {
            this.run = run;
            this.replace = run.isOn(REPLACE);
        }

        void take(List<FileRow> rows) {
            Map<ReadingLine.Slot, ReadingLine> lines = distinctLines(rows);
            Map<ReadingLine.Slot, List<StoredReadings.Stored>> found = stored.in(List.copyOf(lines.keySet()));
            List<ReadingLine> fresh = new ArrayList<>();
            List<Clash> clashes = new ArrayList<>();
            lines.forEach((slot, line) -> sort(line, found.getOrDefault(slot, List.of()), fresh, clashes));
            // First, because the reading before a wrong one may be among them.
            store(fresh);
            store(supersede(clashes));
        }

        private Map<ReadingLine.Slot, ReadingLine> distinctLines(List<FileRow> rows) {
            Set<String> serials = rows.stream()
                    .flatMap(row -> Stream.ofNullable(row.textOrNull(ReadingLine.METER)))
                    .collect(Collectors.toSet());
            Map<String, List<Fitting>> fittings = meters.fittingsOf(serials).stream()
                    .collect(Collectors.groupingBy(fitting -> MeterSpec.key(fitting.serial())));
            Map<ReadingLine.Slot, ReadingLine> lines = new LinkedHashMap<>();
            for (FileRow row : rows) {
                if (ReadingLine.isUnread(row)) {
                    run.countSkipped();
                } else {
                    ReadingLine.check(row, fittings, today).ifPresent(line -> {
                        ReadingLine first = lines.putIfAbsent(line.slot(), line);
                        if (first != null) {
                            repeat(
                                    line,
                                    first.reading().value(),
                                    first.reading().demandKw(),
                                    first.row().number());
                        }
                    });
                }
            }
            return lines;
        }

        private void repeat(ReadingLine line, BigDecimal value, @Nullable BigDecimal demandKw, int firstRow) {
            if (line.agreesWith(value, demandKw)) {
                run.countUnchanged();
            } else {
                line.contradict(value, demandKw, "sheets.reading.twice", String.valueOf(firstRow));
            }
        }

        private void sort(
                ReadingLine line, List<StoredReadings.Stored> earlier, List<ReadingLine> fresh, List<Clash> clashes) {
            StoredReadings.Stored current = earlier.stream()
                    .filter(reading -> !reading.withdrawn())
                    .findFirst()
                    .orElse(null);
            if (current != null && rowsOfReadings.get(current.id()) > 0) {
                repeat(line, current.value(), current.demandKw(), rowsOfReadings.get(current.id()));
            } else if (current != null && line.agreesWith(current.value(), current.demandKw())) {
                rowsOfReadings.putIfAbsent(current.id(), line.row().number());
                run.countUnchanged();
            } else if (!replace && earlier.stream().anyMatch(old -> line.agreesWith(old.value(), old.demandKw()))) {
                // An old file must not bring back what has since been corrected.
                run.countUnchanged();
            } else if (current == null) {
                fresh.add(line);
            } else {
                clashes.add(new Clash(line, current));
            }
        }

        private List<ReadingLine> supersede(List<Clash> clashes) {
            Map<ReadingLine.Slot, BigDecimal> before = stored.before(
                    clashes.stream().map(clash -> clash.line().slot()).toList());
            List<ReadingLine> successors = new ArrayList<>();
            for (Clash clash : clashes) {
                ReadingLine line = clash.line();
                StoredReadings.Stored current = clash.current();
                boolean wentBackwards =
                        current.value().compareTo(before.getOrDefault(line.slot(), BigDecimal.ZERO)) < 0;
                if (!replace && !wentBackwards) {
                    line.contradict(current.value(), current.demandKw(), "sheets.reading.differs", "");
                    continue;
                }
                if (withdraw(line, current)) {
                    successors.add(line);
                    replaced++;
                }
            }
            return successors;
        }

        private boolean withdraw(ReadingLine line, StoredReadings.Stored current) {
            Text reason =
                    Text.of("sheets.reading.replaced", Facts.text(line.reading().value()));
            try {
                readings.withdraw(line.fitting(), current.id(), messages.get(reason));
                return true;
            } catch (Refusal billed) {
                line.contradict(current.value(), current.demandKw(), "sheets.reading.kept", billed.text());
                return false;
            }
        }

        private void store(List<ReadingLine> lines) {
            if (lines.isEmpty()) {
                return;
            }
            long id =
                    readings.recordAll(lines.stream().map(ReadingLine::reading).toList());
            for (ReadingLine line : lines) {
                rowsOfReadings.putIfAbsent(id++, line.row().number());
                run.countImported();
                beforeFitting += line.reading().date().isBefore(line.fitting().fittedOn()) ? 1 : 0;
            }
        }
    }
}
