package org.tailrace.costing.inputs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;

/** All that a study is worked out from, besides the billed use and today's tariffs. Each part is one step of the path. */
public record StudyInputs(
        RunningCosts running,
        List<FilledFigure> filled,
        SalesPlan sales,
        List<CostLine> lines,
        BuildTerms construction,
        PricePlan price,
        TariffPlan tariff,
        OutlookPlan outlook) {
    public static final int MOST_LINES = 500;

    public StudyInputs with(StudyChange change) {
        return new StudyInputs(
                Objects.requireNonNullElse(change.running(), running),
                filled,
                Objects.requireNonNullElse(change.sales(), sales),
                Objects.requireNonNullElse(change.lines(), lines),
                Objects.requireNonNullElse(change.construction(), construction),
                Objects.requireNonNullElse(change.price(), price),
                Objects.requireNonNullElse(change.tariff(), tariff),
                Objects.requireNonNullElse(change.outlook(), outlook));
    }

    public StudyInputs withWorks(List<CostLine> newLines, BuildTerms terms) {
        return new StudyInputs(running, filled, sales, newLines, terms, price, tariff, outlook);
    }

    public StudyInputs withFilled(List<FilledFigure> figures) {
        return new StudyInputs(
                running.filledWith(figures), figures, sales, lines, construction, price, tariff, outlook);
    }

    /** A figure that differs from the one filled in was typed. */
    public FilledFigure origin(RunningFigure figure) {
        BigDecimal amount = running.of(figure);
        return filled.stream()
                .filter(found -> found.figure() == figure && found.amount().compareTo(amount) == 0)
                .findFirst()
                .orElse(new FilledFigure(figure, amount, FigureSource.TYPED, null, null));
    }
}
