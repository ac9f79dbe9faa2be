package org.tailrace.costing.web;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.money.Rounding;
import org.tailrace.costing.IrrWords;
import org.tailrace.costing.inputs.CostLevel;
import org.tailrace.costing.inputs.CostLine;
import org.tailrace.costing.inputs.FilledFigure;
import org.tailrace.costing.inputs.RunningFigure;
import org.tailrace.costing.inputs.StudyInputs;
import org.tailrace.costing.working.ConstructionCost;
import org.tailrace.costing.working.MonthlyNeeds;
import org.tailrace.costing.working.StudyOutlook;
import org.tailrace.costing.working.StudyResult;
import org.tailrace.costing.working.TariffTrial;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Text;
import org.tailrace.reports.model.ReportCell;
import org.tailrace.reports.model.ReportPart;
import org.tailrace.tariffs.PriceWords;

/** A study's tables, which the pages and the paper share. */
record StudyTables(StudyInputs inputs, StudyResult result, Rounding rounding) {
    private interface LevelFigure {
        @Nullable
        BigDecimal apply(StudyResult.LevelPrice price);
    }

    /** What everybody should read. */
    List<ReportPart> plain(StudyStep step) {
        TariffTrial trial = result.tariff();
        return switch (step) {
            case RUNNING -> List.of(running());
            case CONSTRUCTION -> inputs.lines().isEmpty() ? List.of() : List.of(rollUp());
            case PRICE -> List.of(levels());
            case TARIFF, ADOPTION -> trial == null ? List.of() : List.of(tariffs(trial));
            case SALES, OUTLOOK -> List.of();
        };
    }

    /** What a page folds away. */
    List<ReportPart> detail(StudyStep step) {
        TariffTrial trial = result.tariff();
        StudyOutlook outlook = result.outlook();
        return switch (step) {
            case CONSTRUCTION -> result.construction().assets().isEmpty() ? List.of() : List.of(assets());
            case PRICE -> List.of(needs());
            case TARIFF -> trial == null || trial.imagined() ? List.of() : List.of(hardestHit(trial));
            case OUTLOOK -> outlook == null ? List.of() : List.of(years(outlook), worth(outlook), sensitivity(outlook));
            case RUNNING, SALES, ADOPTION -> List.of();
        };
    }

    ReportPart lines() {
        ReportPart part = ReportPart.titled("costing.build.lines")
                .textColumn("costing.line.group", 3)
                .textColumn("costing.line.item", 4)
                .textColumn("costing.line.working", 4)
                .figureColumns("platform.amount");
        for (int i = 0; i < inputs.lines().size(); i++) {
            CostLine line = inputs.lines().get(i);
            part.row(
                    line.group(),
                    line.item(),
                    working(line),
                    result.construction().amounts().get(i));
        }
        return part;
    }

    static Text working(CostLine line) {
        if (line.percent() != null) {
            return Text.of("costing.line.percentOf", line.percent(), line.ofGroups());
        }
        return line.quantity() == null
                ? Text.of("costing.line.lumpSum")
                : Text.of("costing.line.times", line.quantity(), line.unit(), line.price());
    }

    private ReportPart running() {
        ReportPart part = ReportPart.titled("costing.running.origins")
                .textColumn("costing.what", 4)
                .figureColumns("costing.aMonth")
                .textColumn("costing.running.from", 5);
        for (RunningFigure figure : RunningFigure.values()) {
            FilledFigure origin = inputs.origin(figure);
            part.row(figure, rounding.money(origin.amount()), origin.whence());
        }
        return part;
    }

    private ReportPart rollUp() {
        ConstructionCost cost = result.construction();
        return ReportPart.titled("costing.build.whole")
                .textColumn("costing.what", 6)
                .figureColumns("platform.amount")
                .row(Text.of("costing.build.direct"), cost.direct())
                .row(Text.of("costing.build.engineering"), cost.engineering())
                .row(Text.of("costing.build.contingency"), cost.contingency())
                .row(Text.of("costing.build.interest"), cost.interest())
                .total(Text.of("platform.total"), cost.total())
                .note(
                        "costing.build.shares",
                        cost.grant(),
                        cost.loan(),
                        cost.own(),
                        cost.total().subtract(cost.foreign()),
                        cost.foreign());
    }

    private ReportPart assets() {
        ReportPart part = ReportPart.titled("costing.build.assets")
                .note("costing.build.assetsNote")
                .textColumn("costing.what", 6)
                .figureColumns("costing.line.lifeYears", "platform.amount");
        result.construction().assets().forEach(asset -> part.row(asset.name(), asset.lifeYears(), asset.cost()));
        return part;
    }

    private ReportPart levels() {
        ReportPart part = ReportPart.titled("costing.price.levels")
                .note("costing.price.levelsNote")
                .textColumn("costing.what", 4)
                .figureColumns("costing.price.level1", "costing.price.level2", "costing.price.level3");
        BigDecimal lower = inputs.price().lowerPrice() == null
                ? result.sales().presentPrice()
                : inputs.price().lowerPrice();
        byLevel(part, Text.of("costing.price.perKwh"), StudyResult.LevelPrice::breakEvenPrice);
        byLevel(part, Text.of("costing.price.averageBill"), StudyResult.LevelPrice::averageBill);
        byLevel(part, Text.of("costing.price.monthlyCost"), StudyResult.LevelPrice::monthlyCost);
        byLevel(part, Text.of("costing.price.costPerKwh"), StudyResult.LevelPrice::costPerKwh);
        if (lower != null) {
            byLevel(
                    part,
                    Text.of(
                            inputs.price().lowerPrice() == null
                                    ? "costing.price.subsidyToday"
                                    : "costing.price.subsidyAt",
                            lower),
                    StudyResult.LevelPrice::monthlySubsidy);
        }
        return part;
    }

    private void byLevel(ReportPart part, Text label, LevelFigure figure) {
        part.row(
                label,
                figure.apply(result.at(CostLevel.RUNNING)),
                figure.apply(result.at(CostLevel.SUSTAINING)),
                figure.apply(result.at(CostLevel.FULL)));
    }

    private ReportPart needs() {
        MonthlyNeeds needs = result.needs();
        return ReportPart.titled("costing.price.needs")
                .textColumn("costing.what", 6)
                .figureColumns("costing.aMonth")
                .row(Text.of("costing.needs.running"), needs.running())
                .row(Text.of("costing.needs.overhaul"), needs.overhaul())
                .total(Text.of("costing.price.level1"), needs.at(CostLevel.RUNNING))
                .row(Text.of("costing.needs.loans"), needs.loans())
                .row(Text.of("costing.needs.replacement"), needs.replacement())
                .total(Text.of("costing.price.level2"), needs.at(CostLevel.SUSTAINING))
                .row(Text.of("costing.needs.capital"), needs.capital())
                .total(Text.of("costing.price.level3"), needs.at(CostLevel.FULL));
    }

    private ReportPart tariffs(TariffTrial trial) {
        ReportPart part = ReportPart.titled("costing.tariff.new")
                .textColumn("costing.tariff.code", 1)
                .textColumn("costing.tariff.prices", 6);
        trial.tariffs().forEach(tariff -> part.row(tariff.code(), PriceWords.paragraph(tariff.prices(), rounding)));
        if (trial.imagined()) {
            part.note("costing.tariff.imagined");
        }
        if (!trial.unmetered().isEmpty()) {
            part.note("costing.tariff.unmetered", String.join(", ", trial.unmetered()));
        }
        if (trial.leftOut() > 0) {
            part.warning("costing.tariff.leftOut", trial.leftOut());
        }
        return part.noteIfEmpty("costing.adopt.nothing");
    }

    private static ReportPart hardestHit(TariffTrial trial) {
        ReportPart part = ReportPart.titled("costing.tariff.hardestHit")
                .textColumn("costing.tariff.customer", 5)
                .figureColumns("costing.kwh", "costing.tariff.before", "costing.tariff.after", "costing.tariff.extra");
        trial.hardestHit()
                .forEach(effect -> part.row(
                        ReportCell.linked(
                                effect.name() + " (" + effect.account() + ")",
                                "customers/" + Pages.encode(effect.account())),
                        effect.kwh(),
                        effect.before(),
                        effect.after(),
                        effect.extra()));
        return part.noteIfEmpty("costing.tariff.nobodyHit");
    }

    private static ReportPart years(StudyOutlook outlook) {
        ReportPart part = ReportPart.titled("costing.outlook.years")
                .textColumn("costing.outlook.year", 1)
                .figureColumns(
                        "costing.kwh",
                        "costing.outlook.income",
                        "costing.outlook.running",
                        "costing.needs.loans",
                        "costing.outlook.works",
                        "costing.outlook.cash",
                        "costing.outlook.reserve");
        outlook.years()
                .forEach(year -> part.row(
                        year.year(),
                        year.kwh(),
                        year.income(),
                        year.running(),
                        year.loans(),
                        year.works(),
                        year.cash(),
                        year.reserve()));
        return part;
    }

    private ReportPart worth(StudyOutlook outlook) {
        ReportPart part = ReportPart.titled("costing.worth.title")
                .note("costing.worth.note", inputs.price().discountPercent())
                .textColumn("costing.what", 4)
                .figureColumns("costing.worth.financial", "costing.worth.economic");
        if (result.construction().total().compareTo(result.construction().grant()) == 0) {
            part.note("costing.worth.nothingInvested");
        }
        StudyOutlook.Worth own = outlook.financial();
        StudyOutlook.Worth country = outlook.economic();
        return part.row(Text.of("costing.worth.npv"), own.npv(), country.npv())
                .row(Text.of("costing.worth.ratio"), own.benefitCostRatio(), country.benefitCostRatio())
                .row(
                        Text.of("costing.worth.irr"),
                        irr(own, "costing.worth.financial", part),
                        irr(country, "costing.worth.economic", part))
                .row(Text.of("costing.worth.payback"), orNever(own.paybackYears()), orNever(country.paybackYears()))
                .row(
                        Text.of("costing.worth.discountedPayback"),
                        orNever(own.discountedPaybackYears()),
                        orNever(country.discountedPaybackYears()))
                .row(Text.of("costing.price.costPerKwh"), own.costPerKwh(), country.costPerKwh());
    }

    private static Text irr(StudyOutlook.Worth worth, String view, ReportPart part) {
        if (worth.irrPercents().size() == 1) {
            return IrrWords.of(worth.irrPercents());
        }
        part.note("costing.adopt.prices", Text.of(view), IrrWords.of(worth.irrPercents()));
        return Text.of(worth.irrPercents().isEmpty() ? "costing.worth.none" : "costing.worth.several");
    }

    private ReportPart sensitivity(StudyOutlook outlook) {
        ReportPart part = ReportPart.titled("costing.doubt.title")
                .note("costing.doubt.note", inputs.outlook().uncertaintyPercent())
                .textColumn("costing.what", 4)
                .figureColumns("costing.doubt.worse", "costing.doubt.better", "costing.doubt.short");
        outlook.sensitivity()
                .forEach(row -> part.row(
                        row.doubt(), row.npvIfWorse(), row.npvIfBetter(), orNever(row.firstYearShortIfWorse())));
        return part;
    }

    private static Object orNever(@Nullable Object years) {
        return years == null ? Text.of("costing.worth.never") : years;
    }
}
