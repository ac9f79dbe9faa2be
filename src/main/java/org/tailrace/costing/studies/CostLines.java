package org.tailrace.costing.studies;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.tailrace.calc.finance.CivilStructure;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.finance.QuickRate;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.costing.inputs.BuildTerms;
import org.tailrace.costing.inputs.CostLine;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.text.Messages;

/** Changes a draft's bill of quantities. A line is known by its group and item, so every change can be repeated. */
@ApplicationScoped
public class CostLines {
    /** @param warnings about sizes outside the formulas' range */
    public record SizedStructure(TariffStudy study, List<String> warnings) {}

    private static final BigDecimal ALL = BigDecimal.valueOf(100);

    private final TariffStudies studies;
    private final Messages messages;
    private final Caller caller;

    CostLines(TariffStudies studies, Messages messages, Caller caller) {
        this.studies = studies;
        this.messages = messages;
        this.caller = caller;
    }

    /** Adds a line, or replaces the one of the same name. */
    @Writes(ACCOUNTANT)
    public TariffStudy put(long number, @Valid CostLine line) {
        line.check("");
        TariffStudy study = studies.draft(number);
        return put(study, List.of(line), study.inputs().construction());
    }

    @Writes(ACCOUNTANT)
    public TariffStudy remove(long number, @NotBlank String group, @NotBlank String item) {
        TariffStudy study = studies.draft(number);
        List<CostLine> kept = study.inputs().lines().stream()
                .filter(line ->
                        !(line.group().equalsIgnoreCase(group) && line.item().equalsIgnoreCase(item)))
                .toList();
        return studies.save(study, study.inputs().withWorks(kept, study.inputs().construction()));
    }

    /** Also sets the contingency that goes with these rough prices, in place of engineering. */
    @Writes(ACCOUNTANT)
    public TariffStudy estimate(long number, @Valid QuickSize size) {
        TariffStudy study = studies.draft(number);
        String group = messages.get("costing.quick.group");
        List<CostLine> lines = new ArrayList<>();
        for (QuickRate rate : QuickRate.values()) {
            lines.add(CostLine.priced(
                    group,
                    messages.show(rate),
                    rate.part(),
                    size.of(rate),
                    messages.get(unitOf(rate)),
                    caller.rounding().money(rate.dollars().multiply(size.dollarRate())),
                    rate == QuickRate.GENERATING_SET ? ALL : null));
        }
        String rest = messages.get("costing.quick.miscellaneous");
        lines.add(new CostLine(rest, rest, null, null, null, null, QuickRate.MISCELLANEOUS_PERCENT, group, null, null));
        return put(
                study,
                lines,
                study.inputs().construction().withAdditions(BigDecimal.ZERO, QuickRate.CONTINGENCY_PERCENT));
    }

    /** Lines from a size outside the range are marked as rough, so that the warning stays with them. */
    @Writes(ACCOUNTANT)
    public SizedStructure size(long number, @Valid StructureSize size) {
        TariffStudy study = studies.draft(number);
        CivilStructure structure = size.structure();
        Map<CivilStructure.Dimension, Double> sizes = new EnumMap<>(CivilStructure.Dimension.class);
        List<String> warnings = new ArrayList<>();
        for (CivilStructure.Dimension dimension : structure.dimensions()) {
            sizes.put(dimension, size.of(dimension));
            if (!dimension.isInRange(size.of(dimension))) {
                warnings.add(messages.get(
                        "costing.structure.outOfRange",
                        dimension,
                        Kwh.tidy(BigDecimal.valueOf(dimension.least())),
                        Kwh.tidy(BigDecimal.valueOf(dimension.most()))));
            }
        }
        String group = messages.show(structure);
        List<CostLine> lines = new ArrayList<>(study.inputs().lines());
        structure.quantities(sizes).forEach((material, quantity) -> {
            String plain = messages.show(material);
            String rough = messages.get("costing.structure.rough", material);
            boolean byVolume =
                    material == CivilStructure.Material.EXCAVATION || material == CivilStructure.Material.CONCRETE;
            lines.removeIf(line -> line.group().equalsIgnoreCase(group)
                    && (line.item().equals(plain) || line.item().equals(rough)));
            lines.add(CostLine.priced(
                    group,
                    warnings.isEmpty() ? plain : rough,
                    structure.part(),
                    Figures.rounded(quantity, byVolume ? 1 : 2),
                    messages.get(byVolume ? "costing.unit.cubicMetre" : "costing.unit.tonne"),
                    size.priceOf(material),
                    null));
        });
        return new SizedStructure(
                studies.save(
                        study, study.inputs().withWorks(lines, study.inputs().construction())),
                warnings);
    }

    TariffStudy put(TariffStudy study, List<CostLine> given, BuildTerms terms) {
        List<CostLine> lines = new ArrayList<>(study.inputs().lines());
        for (CostLine line : given) {
            if (lines.stream().noneMatch(line::namesSameWorkAs)) {
                lines.add(line);
            }
            lines.replaceAll(old -> old.namesSameWorkAs(line) ? line : old);
        }
        return studies.save(study, study.inputs().withWorks(lines, terms));
    }

    private static String unitOf(QuickRate rate) {
        return switch (rate) {
            case POWERHOUSE, GENERATING_SET -> "costing.unit.kw";
            case LINE, ROAD -> "costing.unit.km";
            case TRANSFORMER -> "costing.unit.piece";
        };
    }
}
