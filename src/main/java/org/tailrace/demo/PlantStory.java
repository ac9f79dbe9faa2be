package org.tailrace.demo;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.hydro.Governor;
import org.tailrace.calc.hydro.PipeMaterial;
import org.tailrace.calc.hydro.TurbineType;
import org.tailrace.plant.GeneratingUnit;
import org.tailrace.plant.PipeFitting;
import org.tailrace.plant.PlantData;
import org.tailrace.plant.Plants;
import org.tailrace.plant.demand.DemandSettings;
import org.tailrace.plant.demand.Demands;
import org.tailrace.plant.demand.LoadExample;
import org.tailrace.plant.demand.PlannedLoad;
import org.tailrace.plant.demand.PlannedLoads;
import org.tailrace.plant.river.GaugeReading;
import org.tailrace.plant.river.RiverSettings;
import org.tailrace.plant.river.Rivers;
import org.tailrace.platform.imports.Imports;
import org.tailrace.platform.text.Messages;

/** The technician enters the plant, and later its river, the losses of the lines and a hamlet that waits for power. */
final class PlantStory implements Story {
    /** The river in the middle of each month, as a multiple of the turbine's design flow: a monsoon, and a dry April. */
    private static final double[] SEASON = {1.55, 1.25, 1.08, 1.02, 1.5, 3.2, 5.5, 7, 6, 3.8, 2.7, 2.1};

    /** The years of the nearby gauge's record, each against a mean year. */
    private static final double[] YEARS = {1.05, 0.9, 1.15, 0.95, 1};

    /** The nearby gauge drains so many times the intake's catchment. */
    private static final int NEARBY_TIMES = 4;

    private final Rivers rivers = DemoDay.service(Rivers.class);
    private final Random random = new Random(17);
    private final double ratedKw;
    private final double designFlow;

    PlantStory(Households households) {
        ratedKw = 17 + Math.floorDiv(households.all().size(), 8);
        // A cubic metre a second gives nearly 195 kW here.
        designFlow = round(ratedKw / 195, 3);
    }

    @Override
    public void on(DemoDay day) {
        if (day.is(0, 1)) {
            day.by(TECHNICIAN, () -> {
                DemoDay.service(Plants.class).put(plant());
                DemoDay.service(Demands.class).put(new DemandSettings(17.0, 7.0, 4, 12.0));
                importNearbyGauge(day.date());
            });
        }
        if (day.isDay(15)) {
            day.by(TECHNICIAN, () -> readTheGauge(day));
        }
        if (day.is(DemoVillage.MONTHS - 2, 12)) {
            day.by(TECHNICIAN, this::planForTheHamlet);
        }
    }

    private void importNearbyGauge(LocalDate today) {
        double area = round(110 * designFlow, 0);
        rivers.put(new RiverSettings(null, area, NEARBY_TIMES * area, null, null));
        StringBuilder file = new StringBuilder("date,flow_m3s\n");
        today.minusYears(YEARS.length)
                .datesUntil(today)
                .forEach(date -> file.append(date)
                        .append(',')
                        .append(round(NEARBY_TIMES * flow(date) * YEARS[date.getYear() % YEARS.length], 4))
                        .append('\n'));
        DemoDay.service(Imports.class)
                .run(
                        "nearby-flows",
                        new ByteArrayInputStream(file.toString().getBytes(StandardCharsets.UTF_8)),
                        Map.of());
    }

    /** In the first year the flow is measured too, which gives the rating curve. */
    private void readTheGauge(DemoDay day) {
        double flow = flow(day.date());
        double height = 0.1 + 0.25 * Math.sqrt(flow / designFlow);
        rivers.read(new GaugeReading(day.date(), round(height, 2), day.month() < 12 ? round(flow, 3) : null));
    }

    private void planForTheHamlet() {
        PlannedLoad homes = LoadExample.MIDDLE_INCOME.of((int) ratedKw, DemoDay.service(Messages.class));
        DemoDay.service(PlannedLoads.class)
                .add(new PlannedLoad(null, "Hamlet across the river", homes.count(), null, homes.appliances()));
    }

    private double flow(LocalDate date) {
        double months = date.getMonthValue() + 11 + (date.getDayOfMonth() - 15) / 30.0;
        int before = (int) months;
        double season = SEASON[before % 12] + (months - before) * (SEASON[(before + 1) % 12] - SEASON[before % 12]);
        return designFlow * season * (0.95 + 0.1 * random.nextDouble());
    }

    private PlantData plant() {
        double diameter = round(Math.sqrt(4 * designFlow / (Math.PI * 2.3)), 2);
        double canalWidth = round(1.5 * Math.pow(designFlow, 0.375), 2);
        return new PlantData(
                412.0,
                380.0,
                round(designFlow / 10, 3),
                50,
                Governor.ELECTRONIC,
                null,
                new PlantData.Canal(350.0, 2.0, canalWidth, round(canalWidth / 2, 2), null, null),
                new PlantData.HeadTank(round(30 * designFlow, 1), round(55 * designFlow, 1)),
                List.of(new PlantData.Pipe(PipeMaterial.STEEL, 68.0, diameter, 6.0, null, null, null)),
                List.of(
                        new PipeFitting(PipeFitting.Kind.RACK, null, null, null, round(2 * designFlow, 2), null, null),
                        new PipeFitting(PipeFitting.Kind.INLET, null, null, null, null, null, null),
                        new PipeFitting(PipeFitting.Kind.BEND, 2, null, null, null, 30.0, 1.5),
                        new PipeFitting(PipeFitting.Kind.VALVE, null, null, null, null, null, null)),
                List.of(new GeneratingUnit(
                        "Unit 1",
                        TurbineType.CROSS_FLOW,
                        2,
                        designFlow,
                        76.0,
                        List.of(),
                        700.0,
                        0.8,
                        null,
                        97.0,
                        ratedKw,
                        null,
                        90.0,
                        4,
                        400)),
                new PlantData.Diesel(round(ratedKw / 3, 0), null, 0.35),
                null);
    }

    private static double round(double value, int decimals) {
        return Figures.rounded(value, decimals).doubleValue();
    }
}
