package org.tailrace.calc.finance;

/** What a cost buys, and the years that it usually lasts. */
public enum PlantPart {
    WEIR(100, false),
    CANAL(75, false),
    CIVIL_WORKS(50, false),
    PENSTOCK(50, false),
    TURBINE(35, true),
    GENERATOR(17, true),
    GENERATING_SET(25, true),
    LINES(30, false),
    /** Buys nothing that lasts by itself, and is spread over what does. */
    OVERHEAD(50, false);

    private final int lifeYears;
    private final boolean equipment;

    PlantPart(int lifeYears, boolean equipment) {
        this.lifeYears = lifeYears;
        this.equipment = equipment;
    }

    public int lifeYears() {
        return lifeYears;
    }

    /** What a rehabilitation costs, as a share of the cost new. Lines are kept up by maintenance instead. */
    public double rehabilitationShare() {
        if (this == LINES) {
            return 0;
        }
        return equipment ? 0.4 : 0.2;
    }
}
