package org.tailrace.costing.inputs;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/** For an ordinary month. {@code loanPayments} are on loans already taken, and go on for {@code loanYears}. */
public record RunningCosts(
        @NotNull @PositiveOrZero BigDecimal salaries,
        @NotNull @PositiveOrZero BigDecimal administration,
        @NotNull @PositiveOrZero BigDecimal maintenance,
        @NotNull @PositiveOrZero BigDecimal other,
        @NotNull @PositiveOrZero BigDecimal otherIncome,
        @NotNull @PositiveOrZero BigDecimal loanPayments,
        @NotNull @Min(0) @Max(100) Integer loanYears,
        @NotNull @PositiveOrZero @Max(100) BigDecimal unforeseenPercent) {
    public BigDecimal of(RunningFigure figure) {
        return switch (figure) {
            case SALARIES -> salaries;
            case ADMINISTRATION -> administration;
            case MAINTENANCE -> maintenance;
            case OTHER -> other;
            case OTHER_INCOME -> otherIncome;
            case LOAN_PAYMENTS -> loanPayments;
        };
    }

    public BigDecimal foreseen() {
        return salaries.add(administration).add(maintenance).add(other);
    }

    public RunningCosts filledWith(List<FilledFigure> figures) {
        Function<RunningFigure, BigDecimal> amount = figure -> figures.stream()
                .filter(found -> found.figure() == figure)
                .map(FilledFigure::amount)
                .findFirst()
                .orElse(of(figure));
        return new RunningCosts(
                amount.apply(RunningFigure.SALARIES),
                amount.apply(RunningFigure.ADMINISTRATION),
                amount.apply(RunningFigure.MAINTENANCE),
                amount.apply(RunningFigure.OTHER),
                amount.apply(RunningFigure.OTHER_INCOME),
                amount.apply(RunningFigure.LOAN_PAYMENTS),
                loanYears,
                unforeseenPercent);
    }
}
