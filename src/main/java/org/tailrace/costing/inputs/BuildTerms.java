package org.tailrace.costing.inputs;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;

/** What is added to the bill of quantities, and who paid. The village's own share is what grant and loan leave. */
public record BuildTerms(
        @NotNull @PositiveOrZero @Max(100) BigDecimal engineeringPercent,
        @NotNull @PositiveOrZero @Max(100) BigDecimal contingencyPercent,
        @NotNull @PositiveOrZero @Max(100) BigDecimal interestPercent,
        @NotNull @PositiveOrZero @Max(20) BigDecimal buildingYears,
        @NotNull @PositiveOrZero @Max(100) BigDecimal grantPercent,
        @NotNull @PositiveOrZero @Max(100) BigDecimal loanPercent,
        @NotNull @PositiveOrZero @Max(100) BigDecimal loanRatePercent,
        @NotNull @Min(1) @Max(50) Integer loanYears,
        @NotNull @Min(0) @Max(100) Integer ageYears) {
    public BuildTerms withAdditions(BigDecimal engineering, BigDecimal contingency) {
        return new BuildTerms(
                engineering,
                contingency,
                interestPercent,
                buildingYears,
                grantPercent,
                loanPercent,
                loanRatePercent,
                loanYears,
                ageYears);
    }
}
