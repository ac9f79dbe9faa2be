package org.tailrace.calc.finance;

import java.math.BigDecimal;

/** Rough prices in US dollars, for a plant whose drawings are lost. */
public enum QuickRate {
    POWERHOUSE(40, PlantPart.CIVIL_WORKS),
    GENERATING_SET(400, PlantPart.GENERATING_SET),
    LINE(10_000, PlantPart.LINES),
    TRANSFORMER(6_000, PlantPart.LINES),
    ROAD(50_000, PlantPart.CIVIL_WORKS);

    public static final BigDecimal MISCELLANEOUS_PERCENT = BigDecimal.TEN;
    public static final BigDecimal CONTINGENCY_PERCENT = BigDecimal.valueOf(20);

    private final int dollars;
    private final PlantPart part;

    QuickRate(int dollars, PlantPart part) {
        this.dollars = dollars;
        this.part = part;
    }

    /** For each kW, km or transformer. */
    public BigDecimal dollars() {
        return BigDecimal.valueOf(dollars);
    }

    public PlantPart part() {
        return part;
    }
}
