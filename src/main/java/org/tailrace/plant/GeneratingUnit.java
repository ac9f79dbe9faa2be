package org.tailrace.plant;

import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.hydro.EfficiencyCurve;
import org.tailrace.calc.hydro.Machine;
import org.tailrace.calc.hydro.TurbineType;

/**
 * A turbine with its generator.
 *
 * @param jets its nozzles, or the parts of a cross-flow's guide vane; 1 if absent
 * @param efficiencyPercent the turbine's best
 * @param partLoad the maker's curve, whose lowest point is where it stops; if empty, the usual one of its type
 * @param driveEfficiencyPercent of a belt or gear; absent when the two share a shaft
 * @param ratedKva if absent, the kW at a power factor of 0.8
 * @param volts between lines
 */
public record GeneratingUnit(
        @NotBlank @Size(max = 40) String name,
        @NotNull TurbineType turbine,
        @Nullable @Min(1) @Max(6) Integer jets,
        @NotNull @DecimalMin("0.001") @Max(100) Double designFlowM3s,
        @NotNull @Min(10) @Max(96) Double efficiencyPercent,
        @Size(max = 12) List<@NotNull @Valid PartLoad> partLoad,
        @Nullable @Min(10) @Max(10_000) Double turbineRpm,
        @Nullable @PositiveOrZero @Max(100) Double runnerHeightM,
        @Nullable @DecimalMin("0.001") @Max(1_000) Double draftAreaM2,
        @Nullable @Min(50) @Max(100) Double driveEfficiencyPercent,
        @NotNull @DecimalMin("0.1") @Max(100_000) Double ratedKw,
        @Nullable @Positive @Max(200_000) Double ratedKva,
        @NotNull @Min(30) @Max(100) Double generatorEfficiencyPercent,
        @Nullable @Min(2) @Max(96) Integer poles,
        @Nullable @Min(12) @Max(36_000) Integer volts) {

    /** A point of the maker's curve. */
    public record PartLoad(
            @NotNull @Min(1) @Max(100) Double flowPercent,
            @NotNull @Min(1) @Max(96) Double efficiencyPercent) {}

    public GeneratingUnit {
        partLoad = Objects.requireNonNullElse(partLoad, List.of());
    }

    public int jetCount() {
        return Objects.requireNonNullElse(jets, 1);
    }

    /** For its output at a flow and a net head. */
    public Machine machine() {
        return new Machine(
                name,
                turbine,
                designFlowM3s,
                curve(),
                generatorEfficiencyPercent / 100 * Objects.requireNonNullElse(driveEfficiencyPercent, 100.0) / 100,
                ratedKw,
                Objects.requireNonNullElse(ratedKva, ratedKw / 0.8),
                Objects.requireNonNullElse(runnerHeightM, 0.0),
                Objects.requireNonNullElse(draftAreaM2, 0.0));
    }

    private EfficiencyCurve curve() {
        if (partLoad.isEmpty()) {
            return EfficiencyCurve.usual(turbine, jetCount(), efficiencyPercent / 100);
        }
        Map<Double, Double> points = new HashMap<>(Map.of(1.0, efficiencyPercent / 100));
        partLoad.forEach(point -> points.put(point.flowPercent() / 100, point.efficiencyPercent() / 100));
        return new EfficiencyCurve(points);
    }
}
