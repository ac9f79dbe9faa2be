package org.tailrace.network.editing;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.inject.Singleton;
import jakarta.validation.Validator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailrace.network.Networks;
import org.tailrace.network.PowerSource;
import org.tailrace.network.Shown;
import org.tailrace.platform.imports.ImportKind;
import org.tailrace.platform.imports.ImportRun;
import org.tailrace.platform.imports.Importer;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.FileRow;
import org.tailrace.platform.text.Refusal;

/** Brings in a line survey: a row for each span or transformer. */
@Singleton
class SheetImport implements Importer {
    private static final ImportKind.Setting SOURCE = new ImportKind.Setting("source", "network.import.source", false);
    private static final ImportKind.Setting VOLTS = new ImportKind.Setting("volts", "network.import.volts", false);
    private static final ImportKind KIND = new ImportKind(
            "network",
            "network.import.title",
            "network.import.explanation",
            List.of(TECHNICIAN),
            SurveyRow.COLUMNS,
            List.of(SOURCE, VOLTS),
            "network");

    private final Networks networks;
    private final Validator validator;

    SheetImport(Networks networks, Validator validator) {
        this.networks = networks;
        this.validator = validator;
    }

    @Override
    public ImportKind kind() {
        return KIND;
    }

    @Override
    public void run(ImportRun run) {
        Survey survey = new Survey(networks, validator);
        Map<Object, Integer> rowOf = new HashMap<>();
        run.eachBatch(rows -> rows.forEach(row -> {
            String from = row.textOrNull(SurveyRow.FROM);
            rowOf.put(row.text(SurveyRow.TO), row.number());
            if (from != null) {
                rowOf.putIfAbsent(from, row.number());
                rowOf.put(
                        requireNonNullElse(row.textOrNull(SurveyRow.NAME), from + "–" + row.text(SurveyRow.TO)),
                        row.number());
            }
            take(row, survey, run);
        }));
        try {
            PowerSource source = survey.store(
                            run.valueOf(SOURCE).orElse(null), run.valueOf(VOLTS).orElse(null))
                    .document()
                    .source();
            if (survey.beginsTheNetwork()) {
                run.note("network.import.begins", source.node(), Shown.plain(source.volts()));
            }
        } catch (Refusal flawed) {
            // A flaw of the whole names its place first, and that leads to a row.
            Integer row = flawed.text().values().isEmpty()
                    ? null
                    : rowOf.get(flawed.text().values().get(0));
            throw row == null
                    ? flawed
                    : new Refusal(
                            flawed.kind(),
                            flawed.text(),
                            List.of(new Refusal.Fault(row, SurveyRow.TO.name(), flawed.text())));
        }
    }

    private static void take(FileRow row, Survey survey, ImportRun run) {
        Map<FileColumn, Object> cells = new HashMap<>();
        SurveyRow.COLUMNS.forEach(column -> cells.compute(column, (same, none) -> row.valueOrNull(column)));
        try {
            if (survey.take(new SurveyRow(cells))) {
                run.countImported();
            } else {
                run.countUnchanged();
            }
        } catch (Refusal refused) {
            if (refused.faults().isEmpty()) {
                throw refused;
            }
            refused.faults().forEach(fault -> row.refuse(SurveyRow.column(fault.field()), fault.text()));
        }
    }
}
