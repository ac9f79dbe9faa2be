package org.tailrace.calc.hydro;

import java.util.OptionalDouble;

/** A kind of turbine, with the heads that it is built for. */
public enum TurbineType {
    PELTON(15, 500),
    TURGO(20, 250),
    CROSS_FLOW(5, 100),
    FRANCIS(15, 300),
    PROPELLER(2.5, 80),
    PUMP_AS_TURBINE(6, 100);

    private final double leastHeadM;
    private final double mostHeadM;

    TurbineType(double leastHeadM, double mostHeadM) {
        this.leastHeadM = leastHeadM;
        this.mostHeadM = mostHeadM;
    }

    public double leastHeadM() {
        return leastHeadM;
    }

    public double mostHeadM() {
        return mostHeadM;
    }

    /** Its runner turns in air, so the fall below it is lost. */
    public boolean isImpulse() {
        return this == PELTON || this == TURGO || this == CROSS_FLOW;
    }

    /**
     * The share of its design flow below which it stops.
     *
     * @param jets its nozzles, or the parts of a cross-flow's guide vane
     */
    public double leastFlowShare(int jets) {
        return switch (this) {
            case PELTON -> jets > 1 ? 0.15 : 0.30;
            case TURGO -> jets > 1 ? 0.10 : 0.20;
            case CROSS_FLOW -> jets > 1 ? 0.15 : 0.40;
            case FRANCIS, PROPELLER -> 0.40;
            case PUMP_AS_TURBINE -> 1;
        };
    }

    /** Its efficiency at that least flow, as a share of its best. */
    public double leastEfficiencyShare(int jets) {
        return switch (this) {
            case PELTON -> jets > 1 ? 0.75 : 0.90;
            case TURGO, CROSS_FLOW -> 0.75;
            case FRANCIS, PROPELLER -> 0.70;
            case PUMP_AS_TURBINE -> 1;
        };
    }

    /** In m-kW. A pump has no published limit. */
    public OptionalDouble mostSpecificSpeed(double headM) {
        return switch (this) {
            case PELTON -> OptionalDouble.of(4_300 / (headM + 200) + 14);
            case TURGO -> OptionalDouble.of(65);
            case CROSS_FLOW -> OptionalDouble.of(110);
            case FRANCIS -> OptionalDouble.of(23_000 / (headM + 30) + 40);
            case PROPELLER -> OptionalDouble.of(21_000 / (headM + 16) + 50);
            case PUMP_AS_TURBINE -> OptionalDouble.empty();
        };
    }
}
