package org.tailrace.plant.river;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import org.tailrace.plant.ImportedSeries;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.imports.ImportKind;
import org.tailrace.platform.imports.ImportRun;
import org.tailrace.platform.imports.Importer;
import org.tailrace.platform.tabular.FileColumn;

/** Takes a series of daily flows as it was published, at the intake or at a gauge nearby. */
final class DailyFlowImport implements Importer {
    /** The two imports, which differ only in where the flow was measured. */
    @Singleton
    static class Kinds {
        @Produces
        @Singleton
        Importer atIntake(RiverBook book, Caller caller) {
            return new DailyFlowImport(
                    describe("river-flows", "river.import.own", "river.import.own.explanation"), false, book, caller);
        }

        @Produces
        @Singleton
        Importer nearby(RiverBook book, Caller caller) {
            return new DailyFlowImport(
                    describe("nearby-flows", "river.import.nearby", "river.import.nearby.explanation"),
                    true,
                    book,
                    caller);
        }
    }

    private static final FileColumn FLOW = RiverColumns.FLOW.expected();

    private final ImportKind kind;
    private final boolean nearby;
    private final RiverBook book;
    private final Caller caller;

    private DailyFlowImport(ImportKind kind, boolean nearby, RiverBook book, Caller caller) {
        this.kind = kind;
        this.nearby = nearby;
        this.book = book;
        this.caller = caller;
    }

    private static ImportKind describe(String name, String title, String explanation) {
        return new ImportKind(
                name,
                title,
                explanation,
                List.of(TECHNICIAN),
                List.of(RiverColumns.DATE, FLOW),
                List.of(FlowUnit.SETTING),
                "plant/river");
    }

    @Override
    public ImportKind kind() {
        return kind;
    }

    @Override
    public void run(ImportRun run) {
        // Without the column, reading the rows says that it is missing.
        FlowUnit unit = run.has(FLOW) ? FlowUnit.of(run, FLOW) : FlowUnit.CUBIC_METRES;
        ImportedSeries<LocalDate, Double> series = new ImportedSeries<>(run, book.flows(nearby));
        LocalDate today = caller.today();
        run.eachBatch(rows -> rows.forEach(row -> {
            if (row.decimalOrNull(FLOW) == null) {
                series.gap();
            } else if (RiverColumns.isPast(row, today)) {
                series.take(row, RiverColumns.DATE, row.date(RiverColumns.DATE), unit.read(row, FLOW));
            }
        }));
        run.note("river.import.readAs", unit);
        book.putFlows(nearby, series.finish());
    }
}
