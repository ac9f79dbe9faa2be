package org.tailrace.plant;

import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.hydro.Governor;
import org.tailrace.calc.hydro.HeadLoss;
import org.tailrace.calc.hydro.Hydraulics;
import org.tailrace.calc.hydro.PipeMaterial;
import org.tailrace.calc.hydro.Station;
import org.tailrace.calc.hydro.Waterway;

/**
 * A plant as it was built. Levels are above any one mark.
 *
 * @param residualFlowM3s what must stay in the river; none if absent
 * @param surgePercent the rise of pressure when a valve closes; 30 if absent
 * @param penstock its sections, from the top
 * @param pondM3 what a daily pond holds between its lowest and highest level
 */
public record PlantData(
        @NotNull @Min(-500) @Max(9_000) Double intakeLevelM,
        @NotNull @Min(-500) @Max(9_000) Double tailwaterLevelM,
        @Nullable @PositiveOrZero @Max(10_000) Double residualFlowM3s,
        @NotNull @Min(45) @Max(65) Integer frequencyHz,
        @NotNull Governor governor,
        @Nullable @PositiveOrZero @Max(300) Double surgePercent,
        @Nullable @Valid Canal canal,
        @Nullable @Valid HeadTank headTank,
        @NotEmpty @Size(max = 10) List<@NotNull @Valid Pipe> penstock,
        @Size(max = 40) List<@NotNull @Valid PipeFitting> fittings,
        @NotEmpty @Size(max = 6) List<@NotNull @Valid GeneratingUnit> units,
        @Nullable @Valid Diesel diesel,
        @Nullable @PositiveOrZero @Max(10_000_000) Double pondM3) {

    /**
     * The headrace.
     *
     * @param depthM of the water when it runs full
     * @param sideSlope how far each wall leans out for a metre of height; upright if absent
     * @param manningN 0.015, as for concrete, if absent
     */
    public record Canal(
            @NotNull @Positive @Max(50_000) Double lengthM,
            @NotNull @Positive @Max(200) Double fallMPerKm,
            @NotNull @DecimalMin("0.05") @Max(50) Double widthM,
            @NotNull @DecimalMin("0.05") @Max(20) Double depthM,
            @Nullable @PositiveOrZero @Max(5) Double sideSlope,

            @Nullable @DecimalMin("0.005") @DecimalMax("0.1")
            Double manningN) {

        public double capacityM3s() {
            return Hydraulics.canalFlow(
                    widthM,
                    depthM,
                    Objects.requireNonNullElse(sideSlope, 0.0),
                    fallMPerKm / 1_000,
                    Objects.requireNonNullElse(manningN, 0.015));
        }

        public double fallM() {
            return fallMPerKm * lengthM / 1_000;
        }
    }

    /** The forebay, at the top of the penstock. */
    public record HeadTank(
            @NotNull @Positive @Max(100_000) Double areaM2,
            @NotNull @Positive @Max(1_000_000) Double volumeM3) {}

    /**
     * A section of penstock. With a roughness, its friction is by Darcy-Weisbach; otherwise by Manning.
     *
     * @param diameterM inside
     */
    public record Pipe(
            @NotNull PipeMaterial material,
            @NotNull @Positive @Max(20_000) Double lengthM,
            @NotNull @DecimalMin("0.02") @Max(10) Double diameterM,
            @Nullable @Positive @Max(200) Double wallMm,

            @Nullable @DecimalMin("0.005") @DecimalMax("0.1")
            Double manningN,

            @Nullable @PositiveOrZero @Max(20) Double roughnessMm,
            @Nullable @Min(1) @Max(1_000) Double allowedStressMpa) {

        public double frictionM(double flow) {
            return roughnessMm != null
                    ? Hydraulics.darcyFriction(flow, lengthM, diameterM, roughnessMm / 1_000)
                    : Hydraulics.manningFriction(
                            flow, lengthM, diameterM, Objects.requireNonNullElse(manningN, material.manningN()));
        }
    }

    /**
     * A backup set.
     *
     * @param lossPercent between it and the customers; the scheme's line loss if absent
     */
    public record Diesel(
            @NotNull @Positive @Max(100_000) Double ratedKw,
            @Nullable @PositiveOrZero @Max(60) Double lossPercent,
            @Nullable @Positive @Max(5) Double litresPerKwh) {}

    public PlantData {
        fittings = Objects.requireNonNullElse(fittings, List.of());
    }

    public PlantData withParts(List<Pipe> pipes, List<PipeFitting> passed, List<GeneratingUnit> machines) {
        return new PlantData(
                intakeLevelM,
                tailwaterLevelM,
                residualFlowM3s,
                frequencyHz,
                governor,
                surgePercent,
                canal,
                headTank,
                pipes,
                passed,
                machines,
                diesel,
                pondM3);
    }

    public double grossHeadM() {
        return intakeLevelM - tailwaterLevelM;
    }

    /** Of the generators' name plates. */
    public double ratedKw() {
        return units.stream().mapToDouble(GeneratingUnit::ratedKw).sum();
    }

    /** The name's case does not matter. */
    public Optional<GeneratingUnit> unit(String name) {
        return units.stream().filter(unit -> unit.name().equalsIgnoreCase(name)).findFirst();
    }

    /** For output and head losses at any flow. */
    public Station station() {
        List<Waterway.Stretch> stretches = new ArrayList<>();
        if (canal != null) {
            double fall = canal.fallM();
            stretches.add(new Waterway.Stretch(HeadLoss.Place.CANAL, 1, flow -> fall));
        }
        for (int section = 1; section <= penstock.size(); section++) {
            addFittings(stretches, section, true);
            stretches.add(new Waterway.Stretch(HeadLoss.Place.PIPE, section, penstock.get(section - 1)::frictionM));
            addFittings(stretches, section, false);
        }
        return new Station(
                new Waterway(grossHeadM(), stretches, canal == null ? Double.POSITIVE_INFINITY : canal.capacityM3s()),
                units.stream().map(GeneratingUnit::machine).toList(),
                Objects.requireNonNullElse(residualFlowM3s, 0.0));
    }

    private void addFittings(List<Waterway.Stretch> stretches, int section, boolean atEntry) {
        for (int index = 0; index < fittings.size(); index++) {
            PipeFitting fitting = fittings.get(index);
            if (fitting.sectionAmong(penstock.size()) == section && fitting.standsAtEntry() == atEntry) {
                stretches.add(
                        fitting.stretch(index + 1, penstock.get(section - 1).diameterM()));
            }
        }
    }
}
