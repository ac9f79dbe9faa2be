package org.tailrace.plant.river;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.tailrace.plant.ImportedSeries;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.imports.ImportKind;
import org.tailrace.platform.imports.ImportRun;
import org.tailrace.platform.imports.Importer;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.FileRow;

/** Takes the heights read at the intake's gauge or weir, and any flows that were measured with them. */
@Singleton
class GaugeImport implements Importer {
    private static final FileColumn HEIGHT = FileColumn.of(
                    "height_m",
                    "river.height",
                    FileColumn.Type.MEASUREMENT,
                    "height, gauge height, gage height, stage, level, water level, h, height cm, height mm, height ft, stage m,"
                            + " level m, level cm, *00065_00003")
            .expected();
    private static final ImportKind KIND = new ImportKind(
            "gauge-readings",
            "river.import.gauge",
            "river.import.gauge.explanation",
            List.of(TECHNICIAN),
            List.of(RiverColumns.DATE, HEIGHT, RiverColumns.FLOW),
            List.of(FlowUnit.SETTING),
            "plant/river");

    /** By a word of the heading. 00065 is the U.S. Geological Survey's code for a height in feet. */
    private static final Map<String, String> METRES =
            Map.of("cm", "0.01", "mm", "0.001", "ft", "0.3048", "feet", "0.3048", "00065", "0.3048");

    private final RiverBook book;
    private final Caller caller;

    GaugeImport(RiverBook book, Caller caller) {
        this.book = book;
        this.caller = caller;
    }

    @Override
    public ImportKind kind() {
        return KIND;
    }

    @Override
    public void run(ImportRun run) {
        FlowUnit unit = run.has(RiverColumns.FLOW) ? FlowUnit.of(run, RiverColumns.FLOW) : FlowUnit.CUBIC_METRES;
        BigDecimal metres = Arrays.stream(
                        run.headingOf(HEIGHT).toLowerCase(Locale.ROOT).split("[^a-z0-9]+"))
                .map(METRES::get)
                .filter(Objects::nonNull)
                .map(BigDecimal::new)
                .findFirst()
                .orElse(BigDecimal.ONE);
        Map<LocalDate, GaugeReading> stored =
                book.readings().stream().collect(Collectors.toMap(GaugeReading::date, reading -> reading));
        ImportedSeries<LocalDate, GaugeReading> series = new ImportedSeries<>(run, stored);
        LocalDate today = caller.today();
        run.eachBatch(rows -> rows.forEach(row -> {
            if (row.decimalOrNull(HEIGHT) == null && row.decimalOrNull(RiverColumns.FLOW) != null) {
                row.refuse(HEIGHT, "platform.input.required");
            } else if (row.decimalOrNull(HEIGHT) == null) {
                series.gap();
            } else if (RiverColumns.isPast(row, today)) {
                series.take(
                        row,
                        RiverColumns.DATE,
                        row.date(RiverColumns.DATE),
                        keepingFlow(reading(row, metres, unit), stored));
            }
        }));
        run.note("river.import.heightsIn", metres);
        book.putReadings(series.finish().values());
    }

    /** A sheet of heights alone must not wipe out the flows that the rating curve rests on. */
    private static GaugeReading keepingFlow(GaugeReading read, Map<LocalDate, GaugeReading> stored) {
        GaugeReading before = stored.get(read.date());
        return read.flowM3s() == null && before != null
                ? new GaugeReading(read.date(), read.heightM(), before.flowM3s())
                : read;
    }

    private static GaugeReading reading(FileRow row, BigDecimal metres, FlowUnit unit) {
        double height = row.decimal(HEIGHT).multiply(metres).doubleValue();
        if (height < GaugeReading.LOWEST_M || height > GaugeReading.HIGHEST_M) {
            row.refuse(HEIGHT, "river.import.height", GaugeReading.LOWEST_M, GaugeReading.HIGHEST_M);
        }
        return new GaugeReading(
                row.date(RiverColumns.DATE),
                height,
                row.decimalOrNull(RiverColumns.FLOW) == null ? null : unit.read(row, RiverColumns.FLOW));
    }
}
