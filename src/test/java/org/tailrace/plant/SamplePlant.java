package org.tailrace.plant;

import java.util.List;
import org.tailrace.calc.hydro.Governor;
import org.tailrace.calc.hydro.PipeMaterial;
import org.tailrace.calc.hydro.TurbineType;

/** A plant whose figures are easy to work by hand: 0.15 m³/s through 120 m of 0.3 m pipe, under 30 m. */
public final class SamplePlant {
    /** Friction is 2.461 m, so the output is 9.8 × 0.15 × 27.539 × 0.75 × 0.9 = 27.33 kW. */
    public static final String JSON = """
            {"intakeLevelM": 130, "tailwaterLevelM": 100, "residualFlowM3s": 0.02, "frequencyHz": 50, "governor": "electronic",
             "penstock": [{"material": "steel", "lengthM": 120, "diameterM": 0.3}],
             "units": [{"name": "Unit 1", "turbine": "cross_flow", "jets": 2, "designFlowM3s": 0.15, "efficiencyPercent": 75,
                        "ratedKw": 30, "generatorEfficiencyPercent": 90}]}""";

    private SamplePlant() {}

    public static PlantData data() {
        return new PlantData(
                130.0,
                100.0,
                0.02,
                50,
                Governor.ELECTRONIC,
                null,
                null,
                null,
                List.of(new PlantData.Pipe(PipeMaterial.STEEL, 120.0, 0.3, null, null, null, null)),
                List.of(),
                List.of(new GeneratingUnit(
                        "Unit 1",
                        TurbineType.CROSS_FLOW,
                        2,
                        0.15,
                        75.0,
                        List.of(),
                        null,
                        null,
                        null,
                        null,
                        30.0,
                        null,
                        90.0,
                        null,
                        null)),
                null,
                null);
    }
}
