package org.tailrace.plant.pages;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.hydro.Machine;
import org.tailrace.calc.hydro.Output;
import org.tailrace.calc.hydro.Station;
import org.tailrace.plant.DesignCheck;
import org.tailrace.plant.DesignChecks;
import org.tailrace.plant.GeneratingUnit;
import org.tailrace.plant.PlantData;
import org.tailrace.plant.PlantRules;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

/** The plant's data, its losses, its output and its checks, in words. */
final class DesignSections {
    private static final int STEPS = 24;

    private DesignSections() {}

    static Section data(PlantData plant) {
        Station station = plant.station();
        Section section = new Section("plant.data")
                .fact("plant.grossHead", Shown.metres(plant.grossHeadM()))
                .fact("plant.designFlow", Shown.flow(station.designFlow()))
                .fact("plant.residualFlow", Shown.flow(station.residualFlow()))
                .fact("plant.capacity", Shown.kw(station.full().kw()))
                .fact("plant.governor", plant.governor());
        for (int index = 0; index < plant.penstock().size(); index++) {
            PlantData.Pipe pipe = plant.penstock().get(index);
            section.fact(
                    Text.of("plant.pipe", index + 1),
                    Text.of(
                            "plant.pipe.summary",
                            pipe.material(),
                            Shown.precise(pipe.lengthM()),
                            Shown.precise(pipe.diameterM())));
        }
        for (GeneratingUnit unit : plant.units()) {
            Machine machine = unit.machine();
            Integer poles = unit.poles();
            section.fact(
                    Text.of("plant.unit.named", unit.name(), unit.turbine()),
                    Text.of(
                            "plant.unit.summary",
                            Shown.precise(machine.ratedKw()),
                            Shown.precise(machine.ratedKva()),
                            Shown.precise(machine.leastFlow()),
                            Shown.precise(machine.designFlow()),
                            poles == null
                                    ? null
                                    : Text.of(
                                            "plant.unit.speed",
                                            Shown.whole(Machine.generatorRpm(plant.frequencyHz(), poles)))));
        }
        PlantData.Diesel diesel = plant.diesel();
        Double pond = plant.pondM3();
        return section.fact("plant.diesel", diesel == null ? null : Shown.kw(diesel.ratedKw()))
                .fact("plant.pond", pond == null ? null : Text.of("plant.cubicMetres", Shown.precise(pond)));
    }

    /** @param riverFlow absent for full flow */
    static Section losses(PlantData plant, Output output, @Nullable Double riverFlow) {
        Section section = riverFlow == null
                ? new Section("plant.losses.full")
                : new Section("plant.losses.at", Shown.precise(riverFlow));
        if (output.units().isEmpty()) {
            return section.notice("warn", Text.of("plant.losses.stopped"));
        }
        section.fact("plant.turbineFlow", Shown.flow(output.flowM3s()))
                .fact("plant.output", Shown.kw(output.kw()))
                .columns("plant.losses.place", "plant.losses.metres");
        output.losses().forEach(loss -> section.row(PlantRules.place(plant, loss), Figures.rounded(loss.metres(), 3)));
        for (Output.Running unit : output.units()) {
            section.row(
                    PlantRules.place(plant, unit.outletLoss()),
                    Figures.rounded(unit.outletLoss().metres(), 3));
            section.fact(
                    Text.of("plant.netHead", unit.name()),
                    Text.of(
                            "plant.netHead.running",
                            Figures.rounded(unit.netHeadM(), 2),
                            Shown.whole(100 * unit.efficiency())));
        }
        return section;
    }

    static Section curve(Station station) {
        double most = 1.2 * (station.designFlow() + station.residualFlow());
        List<Double> flows =
                IntStream.range(0, STEPS).mapToObj(step -> most * step / STEPS).toList();
        return new Section("plant.curve")
                .plot(Section.Plot.of(
                        Text.of("plant.curve.chart"),
                        flows.stream()
                                .map(flow -> Figures.rounded(flow, most < 0.2 ? 3 : 2))
                                .toList(),
                        "plant.output",
                        flows.stream()
                                .map(flow -> station.atRiverFlow(flow).kw())
                                .toList()));
    }

    static List<Section> checks(DesignChecks checks, Messages messages) {
        String types = checks.suitableTypes().stream().map(messages::show).collect(Collectors.joining(", "));
        return List.of(
                table(new Section("plant.checks.turbines"), checks.turbines())
                        .say(types.isEmpty() ? "plant.checks.noType" : "plant.checks.types", types),
                table(new Section("plant.checks.asBuilt"), checks.asBuilt()).say("plant.checks.onlyEntered"));
    }

    private static Section table(Section section, List<DesignCheck> checks) {
        section.columns("platform.what", "plant.checks.actual", "plant.checks.wanted");
        if (checks.stream().allMatch(DesignCheck::ok)) {
            section.notice("good", Text.of("plant.checks.allGood"));
        }
        for (DesignCheck check : checks) {
            Text name = Text.of("plant.checks.of", check.subject(), check.rule());
            section.flaggedRow(!check.ok(), name, Shown.precise(check.actual()), wanted(check.least(), check.most()));
            if (!check.ok()) {
                section.notice("warn", Text.of("plant.checks.of", check.subject(), check.advice()));
            }
        }
        return section;
    }

    private static Text wanted(@Nullable Double least, @Nullable Double most) {
        if (least == null) {
            return Text.of("plant.checks.atMost", Shown.precise(Objects.requireNonNull(most)));
        }
        return most == null
                ? Text.of("plant.checks.atLeast", Shown.precise(least))
                : Text.of("plant.checks.between", Shown.precise(least), Shown.precise(most));
    }
}
