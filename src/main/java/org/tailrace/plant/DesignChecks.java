package org.tailrace.plant;

import static org.tailrace.plant.DesignCheck.Rule.CANAL_CAPACITY;
import static org.tailrace.plant.DesignCheck.Rule.DRY_SEASON_FLOW;
import static org.tailrace.plant.DesignCheck.Rule.GENERATOR_SIZE;
import static org.tailrace.plant.DesignCheck.Rule.GENERATOR_SPEED;
import static org.tailrace.plant.DesignCheck.Rule.HEAD_TANK;
import static org.tailrace.plant.DesignCheck.Rule.PENSTOCK_VELOCITY;
import static org.tailrace.plant.DesignCheck.Rule.SPECIFIC_SPEED;
import static org.tailrace.plant.DesignCheck.Rule.TURBINE_HEAD;
import static org.tailrace.plant.DesignCheck.Rule.WALL_THICKNESS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.hydro.HeadLoss;
import org.tailrace.calc.hydro.Hydraulics;
import org.tailrace.calc.hydro.Machine;
import org.tailrace.calc.hydro.Station;
import org.tailrace.calc.hydro.TurbineType;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

/**
 * Whether the works were built large and strong enough, and whether each turbine suits its site. What was not entered
 * is not checked.
 *
 * @param suitableTypes the kinds of turbine that are built for this net head
 */
public record DesignChecks(List<DesignCheck> asBuilt, List<DesignCheck> turbines, List<TurbineType> suitableTypes) {
    private static final double USUAL_SURGE_PERCENT = 30;

    /** An induction machine runs a few percent off its synchronous speed. */
    private static final double SPEED_TOLERANCE = 0.05;

    /** @param firmFlow in the river, if it is known */
    public static DesignChecks of(PlantData plant, @Nullable Double firmFlow, Messages words) {
        Station station = plant.station();
        List<DesignCheck> turbines = new ArrayList<>();
        plant.units().forEach(unit -> checkUnit(plant, station, unit, turbines, words));
        if (firmFlow != null) {
            Machine smallest = station.machines().stream()
                    .min(Comparator.comparingDouble(Machine::leastFlow))
                    .orElseThrow();
            turbines.add(DRY_SEASON_FLOW.check(
                    words,
                    Text.of("plant.unit.named", smallest.name(), smallest.type()),
                    station.usableFlow(firmFlow),
                    smallest.leastFlow(),
                    null));
        }
        double head = station.designHeadM(station.machines().get(0));
        return new DesignChecks(
                asBuilt(plant, station.designFlow(), words),
                turbines,
                Arrays.stream(TurbineType.values())
                        .filter(type -> head >= type.leastHeadM() && head <= type.mostHeadM())
                        .toList());
    }

    public long failed() {
        return Stream.concat(asBuilt.stream(), turbines.stream())
                .filter(check -> !check.ok())
                .count();
    }

    private static List<DesignCheck> asBuilt(PlantData plant, double flow, Messages words) {
        List<DesignCheck> checks = new ArrayList<>();
        PlantData.Canal canal = plant.canal();
        if (canal != null) {
            checks.add(CANAL_CAPACITY.check(words, Text.label(HeadLoss.Place.CANAL), canal.capacityM3s(), flow, null));
        }
        PlantData.HeadTank tank = plant.headTank();
        if (tank != null) {
            checks.add(HEAD_TANK.check(
                    words,
                    Text.of("plant.headTank"),
                    tank.volumeM3(),
                    plant.governor().leastHeadTankM3(flow, tank.areaM2()),
                    null));
        }
        double footHead = (plant.grossHeadM() - (canal == null ? 0 : canal.fallM()))
                * (1 + Objects.requireNonNullElse(plant.surgePercent(), USUAL_SURGE_PERCENT) / 100);
        double length =
                plant.penstock().stream().mapToDouble(PlantData.Pipe::lengthM).sum();
        double along = 0;
        for (int index = 0; index < plant.penstock().size(); index++) {
            PlantData.Pipe pipe = plant.penstock().get(index);
            Text subject = Text.of("plant.pipe", index + 1);
            along += pipe.lengthM();
            checks.add(PENSTOCK_VELOCITY.check(words, subject, flow / Hydraulics.pipeArea(pipe.diameterM()), 2.0, 4.0));
            Double wall = pipe.wallMm();
            if (wall != null) {
                double stress = Objects.requireNonNullElse(
                        pipe.allowedStressMpa(), pipe.material().allowedStressMpa());
                checks.add(WALL_THICKNESS.check(
                        words,
                        subject,
                        wall,
                        pipe.material().leastWallMm(pipe.diameterM(), footHead * along / length, stress),
                        null));
            }
        }
        return checks;
    }

    private static void checkUnit(
            PlantData plant, Station station, GeneratingUnit unit, List<DesignCheck> checks, Messages words) {
        Machine machine = unit.machine();
        TurbineType type = unit.turbine();
        Text subject = Text.of("plant.unit.named", unit.name(), type);
        double head = station.designHeadM(machine);
        double shaftKw = machine.shaftKw(machine.designFlow(), head);
        checks.add(TURBINE_HEAD.check(words, subject, head, type.leastHeadM(), type.mostHeadM()));
        Double rpm = unit.turbineRpm();
        Integer poles = unit.poles();
        if (rpm != null) {
            double runnerKw =
                    type == TurbineType.PELTON || type == TurbineType.TURGO ? shaftKw / unit.jetCount() : shaftKw;
            type.mostSpecificSpeed(head)
                    .ifPresent(most -> checks.add(SPECIFIC_SPEED.check(
                            words, subject, Machine.specificSpeed(rpm, runnerKw, head), null, most)));
            if (poles != null && unit.driveEfficiencyPercent() == null) {
                double needed = Machine.generatorRpm(plant.frequencyHz(), poles);
                checks.add(GENERATOR_SPEED.check(
                        words, subject, rpm, needed * (1 - SPEED_TOLERANCE), needed * (1 + SPEED_TOLERANCE)));
            }
        }
        checks.add(
                GENERATOR_SIZE.check(words, subject, machine.ratedKw(), shaftKw * machine.generatorEfficiency(), null));
    }
}
