package org.tailrace.costing.studies;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.inject.Singleton;
import jakarta.validation.Validator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.finance.PlantPart;
import org.tailrace.costing.inputs.CostLine;
import org.tailrace.costing.inputs.StudyInputs;
import org.tailrace.platform.imports.ImportKind;
import org.tailrace.platform.imports.ImportRun;
import org.tailrace.platform.imports.Importer;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.FileRow;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Violations;

/** Brings a bill of quantities into a draft study. */
@Singleton
class QuantitiesImport implements Importer {
    private static final FileColumn GROUP = FileColumn.of(
                    "group", "costing.line.group", FileColumn.Type.TEXT, "structure, section, component")
            .required();
    private static final FileColumn ITEM = FileColumn.of(
                    "item", "costing.line.item", FileColumn.Type.TEXT, "description, work item, work")
            .required();
    private static final FileColumn QUANTITY =
            FileColumn.of("quantity", "costing.line.quantity", FileColumn.Type.NUMBER, "qty");
    private static final FileColumn UNIT = FileColumn.of("unit", "costing.line.unit", FileColumn.Type.TEXT, "units");
    private static final FileColumn PRICE = FileColumn.of(
                    "price", "costing.line.price", FileColumn.Type.AMOUNT, "unit price, rate, unit cost, lump sum")
            .expected();
    private static final FileColumn PERCENT =
            FileColumn.of("percent", "costing.line.percent", FileColumn.Type.NUMBER, "percentage");
    private static final FileColumn OF_GROUPS =
            FileColumn.of("of_groups", "costing.line.ofGroups", FileColumn.Type.TEXT, "of, percent of");
    private static final FileColumn FOREIGN = FileColumn.of(
            "foreign_percent", "costing.line.foreignPercent", FileColumn.Type.NUMBER, "foreign, foreign share");
    private static final FileColumn PART = FileColumn.of("part", "costing.line.part", FileColumn.Type.TEXT, "kind");
    private static final FileColumn LIFE =
            FileColumn.of("life_years", "costing.line.lifeYears", FileColumn.Type.WHOLE_NUMBER, "life, service life");
    private static final Map<String, FileColumn> BY_FIELD = Map.of(
            "group",
            GROUP,
            "item",
            ITEM,
            "quantity",
            QUANTITY,
            "unit",
            UNIT,
            "percent",
            PERCENT,
            "ofGroups",
            OF_GROUPS,
            "foreignPercent",
            FOREIGN,
            "part",
            PART,
            "lifeYears",
            LIFE);
    private static final ImportKind.Setting STUDY = new ImportKind.Setting("study", "costing.import.study", false);
    private static final ImportKind KIND = new ImportKind(
            "quantities",
            "costing.import.title",
            "costing.import.explanation",
            List.of(ACCOUNTANT),
            List.of(GROUP, ITEM, QUANTITY, UNIT, PRICE, PERCENT, OF_GROUPS, FOREIGN, PART, LIFE),
            List.of(STUDY),
            "studies");

    private final TariffStudies studies;
    private final CostLines costLines;
    private final Validator validator;
    private final Json json;
    private final Messages messages;

    QuantitiesImport(TariffStudies studies, CostLines costLines, Validator validator, Json json, Messages messages) {
        this.studies = studies;
        this.costLines = costLines;
        this.validator = validator;
        this.json = json;
        this.messages = messages;
    }

    @Override
    public ImportKind kind() {
        return KIND;
    }

    @Override
    public void run(ImportRun run) {
        TariffStudy study = studies.all().stream()
                .filter(TariffStudy::isDraft)
                .filter(draft -> run.valueOf(STUDY)
                        .map(String.valueOf(draft.number())::equals)
                        .orElse(true))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("costing.import.noDraft"));
        List<CostLine> lines = new ArrayList<>();
        run.eachBatch(rows -> rows.forEach(row -> take(row, lines)));
        Set<String> stored =
                study.inputs().lines().stream().map(json::canonical).collect(Collectors.toSet());
        for (CostLine line : lines) {
            if (stored.contains(json.canonical(line))) {
                run.countUnchanged();
            } else {
                run.countImported();
            }
        }
        costLines.put(study, lines, study.inputs().construction());
        long lumpSums = lines.stream()
                .filter(line -> line.price() != null && line.quantity() == null)
                .count();
        if (lumpSums > 0) {
            run.note("costing.import.lumpSums", lumpSums);
        }
        run.note("costing.import.into", String.valueOf(study.number()), study.name());
    }

    private void take(FileRow row, List<CostLine> lines) {
        if (lines.size() == StudyInputs.MOST_LINES) {
            throw Refusal.invalid("costing.line.tooMany", StudyInputs.MOST_LINES);
        }
        try {
            var line = new CostLine(
                    row.text(GROUP),
                    row.text(ITEM),
                    part(row.textOrNull(PART)),
                    row.decimalOrNull(QUANTITY),
                    row.textOrNull(UNIT),
                    row.decimalOrNull(PRICE),
                    row.decimalOrNull(PERCENT),
                    row.textOrNull(OF_GROUPS),
                    row.decimalOrNull(FOREIGN),
                    row.integerOrNull(LIFE));
            Violations.check(validator, line);
            line.check("");
            if (lines.stream().anyMatch(line::namesSameWorkAs)) {
                row.refuse(ITEM, "costing.import.twice");
            }
            lines.add(line);
        } catch (Refusal refused) {
            refused.faults()
                    .forEach(fault ->
                            row.refuse(BY_FIELD.getOrDefault(String.valueOf(fault.field()), PRICE), fault.text()));
        }
    }

    private @Nullable PlantPart part(@Nullable String word) {
        if (word == null) {
            return null;
        }
        return Arrays.stream(PlantPart.values())
                .filter(part -> part.name().equalsIgnoreCase(word.replace(' ', '_'))
                        || messages.show(part).equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                                "platform.input.oneOf",
                                Arrays.stream(PlantPart.values())
                                        .map(part -> part.name().toLowerCase(Locale.ROOT))
                                        .collect(Collectors.joining(", ")))
                        .at("part"));
    }
}
