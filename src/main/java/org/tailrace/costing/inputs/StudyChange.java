package org.tailrace.costing.inputs;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each part that is given replaces the study's own. */
public record StudyChange(
        @Size(max = 100) @Nullable String name,
        @Valid @Nullable RunningCosts running,
        @Valid @Nullable SalesPlan sales,
        @Size(max = StudyInputs.MOST_LINES) @Nullable List<@NotNull @Valid CostLine> lines,
        @Valid @Nullable BuildTerms construction,
        @Valid @Nullable PricePlan price,
        @Valid @Nullable TariffPlan tariff,
        @Valid @Nullable OutlookPlan outlook) {}
