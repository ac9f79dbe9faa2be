package org.tailrace.plant.demand;

import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.hydro.ApplianceUse;
import org.tailrace.calc.hydro.DayCurve;
import org.tailrace.calc.hydro.DayLoad;
import org.tailrace.calc.hydro.LoadProfile;

/**
 * Homes or workshops that are not connected yet, and the appliances that each would have.
 *
 * @param powerFactor 0.9 if absent
 */
public record PlannedLoad(
        @Nullable UUID id,
        @NotBlank @Size(max = 80) String name,
        @NotNull @Min(1) @Max(20_000) Integer count,
        @Nullable @DecimalMin("0.3") @Max(1) Double powerFactor,
        @NotEmpty @Size(max = 30) List<@NotNull @Valid Appliance> appliances) {

    /**
     * One kind of appliance.
     *
     * @param count in each home; 1 if absent
     * @param hoursADay at full power, some time between the two hours; the same hour twice is all day
     */
    public record Appliance(
            @NotBlank @Size(max = 60) String name,
            @NotNull @Positive @Max(1_000_000) Double watts,
            @Nullable @Min(1) @Max(1_000) Integer count,
            @NotNull @Positive @Max(24) Double hoursADay,
            @NotNull @Min(0) @Max(24) Integer fromHour,
            @NotNull @Min(0) @Max(24) Integer toHour) {

        ApplianceUse use() {
            return new ApplianceUse(watts, Objects.requireNonNullElse(count, 1), hoursADay, fromHour, toHour);
        }
    }

    public double connectedKw() {
        return appliances.stream()
                .mapToDouble(one -> one.use().connectedKw(count))
                .sum();
    }

    public DayLoad usual() {
        return load(use -> use.meanKw(count));
    }

    public DayLoad busy() {
        return load(use -> use.busyKw(count));
    }

    /** Everything switched on at once, against the peak that is expected. */
    public double diversity() {
        return connectedKw() / busy().kw().peak();
    }

    private DayLoad load(Function<ApplianceUse, DayCurve> kw) {
        return DayLoad.of(
                appliances.stream().map(Appliance::use).map(kw).reduce(DayCurve.ZERO, DayCurve::plus),
                Objects.requireNonNullElse(powerFactor, LoadProfile.HOUSEHOLD.powerFactor()));
    }
}
