package org.tailrace.demo;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import java.util.List;
import org.tailrace.calc.hydro.Governor;
import org.tailrace.calc.hydro.PipeMaterial;
import org.tailrace.calc.hydro.TurbineType;
import org.tailrace.plant.GeneratingUnit;
import org.tailrace.plant.PipeFitting;
import org.tailrace.plant.PlantData;
import org.tailrace.plant.Plants;
import org.tailrace.plant.demand.DemandSettings;
import org.tailrace.plant.demand.Demands;

/** The technician enters the plant, and later its river, the losses of the lines and a hamlet that waits for power. */
final class PlantStory implements Story {
    private final double ratedKw;
    private final double designFlow;

    PlantStory(Households households) {
        ratedKw = 14 + Math.floorDiv(households.all().size(), 8);
        // A cubic metre a second gives about 185 kW here.
        designFlow = round(ratedKw / 185, 3);
    }

    @Override
    public void on(DemoDay day) {
        if (day.is(0, 1)) {
            day.by(TECHNICIAN, () -> {
                DemoDay.service(Plants.class).put(plant());
                DemoDay.service(Demands.class).put(new DemandSettings(17.0, 7.0, 4, 12.0));
            });
        }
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
        return org.tailrace.calc.finance.Figures.rounded(value, decimals).doubleValue();
    }
}
