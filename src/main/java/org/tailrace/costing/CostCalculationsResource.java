package org.tailrace.costing;

import jakarta.validation.Validator;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.finance.Appraisal;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.finance.UnitCost;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Violations;
import org.tailrace.platform.web.Api;

@Path(Api.ROOT + "/calc")
@Tag(name = "Calculations")
class CostCalculationsResource {
    record MonthOfCosts(
            @NotNull @PositiveOrZero Integer households,
            @NotNull @PositiveOrZero BigDecimal kwhPerHousehold,
            @NotNull @PositiveOrZero BigDecimal salaries,
            @NotNull @PositiveOrZero BigDecimal administration,
            @NotNull @PositiveOrZero BigDecimal maintenance,
            @NotNull @PositiveOrZero BigDecimal depreciation,
            @NotNull @PositiveOrZero BigDecimal overhaulPercent,
            @NotNull @PositiveOrZero BigDecimal otherPercent,
            @Positive @Max(100) @Nullable BigDecimal collectionPercent) {}

    record YearlyFlows(
            @NotNull @Size(min = 1, max = 101) List<@NotNull BigDecimal> costs,
            @NotNull @Size(min = 1, max = 101) List<@NotNull BigDecimal> benefits,
            @NotNull @Min(-50) @Max(1000) BigDecimal discountPercent,
            @Min(-50) @Max(1000) @Nullable BigDecimal escalationPercent) {}

    /** {@code irrPercent} is absent unless there is exactly one, and then {@code irrNote} says why. */
    record Appraised(
            BigDecimal npv,
            @Nullable BigDecimal benefitCostRatio,
            @Nullable BigDecimal irrPercent,
            List<BigDecimal> irrPercents,
            @Nullable String irrNote,
            @Nullable BigDecimal paybackYears,
            @Nullable BigDecimal discountedPaybackYears) {}

    private final Validator validator;
    private final Messages messages;

    CostCalculationsResource(Validator validator, Messages messages) {
        this.validator = validator;
        this.messages = messages;
    }

    @POST
    @Path("unit-cost")
    @Operation(summary = "Work out a month's cost, the cost per kWh and the break-even price")
    public UnitCost unitCost(MonthOfCosts month) {
        Violations.check(validator, month);
        if (month.households() == 0 || month.kwhPerHousehold().signum() == 0) {
            throw Refusal.invalid("costing.noSales").at(month.households() == 0 ? "households" : "kwhPerHousehold");
        }
        return UnitCost.of(
                month.households(),
                month.kwhPerHousehold(),
                month.salaries()
                        .add(month.administration())
                        .add(month.maintenance())
                        .add(month.depreciation()),
                month.overhaulPercent(),
                month.otherPercent(),
                Objects.requireNonNullElse(month.collectionPercent(), BigDecimal.valueOf(100)));
    }

    @POST
    @Path("appraisal")
    @Operation(summary = "Work out the NPV, benefit/cost ratio, IRR and payback of yearly flows, from year 0")
    public Appraised appraisal(YearlyFlows flows) {
        Violations.check(validator, flows);
        double rate = Figures.fraction(flows.discountPercent());
        Appraisal appraisal = new Appraisal(doubles(flows.costs()), doubles(flows.benefits()))
                .escalated(Figures.fraction(Objects.requireNonNullElse(flows.escalationPercent(), BigDecimal.ZERO)));
        List<BigDecimal> rates = appraisal.irrPercents();
        return new Appraised(
                Figures.rounded(appraisal.npv(rate), 2),
                appraisal.benefitCostRatio(rate),
                rates.size() == 1 ? rates.get(0) : null,
                rates,
                rates.size() == 1 ? null : messages.get(IrrWords.of(rates)),
                appraisal.paybackYears(0),
                appraisal.paybackYears(rate));
    }

    private static double[] doubles(List<BigDecimal> amounts) {
        return amounts.stream().mapToDouble(BigDecimal::doubleValue).toArray();
    }
}
