package org.tailrace.costing.working;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Twenty years on the designed tariff.
 *
 * @param firstYearShort the first that ends with cash below zero
 * @param lowestDebtCover absent without loans
 */
public record StudyOutlook(
        List<OutlookYear> years,
        @Nullable Integer firstYearShort,
        BigDecimal chanceShortPercent,
        @Nullable BigDecimal lowestDebtCover,
        Worth financial,
        Worth economic,
        List<WhatIf> sensitivity) {
    /** Cash and reserve are at the year's end. */
    public record OutlookYear(
            int year,
            BigDecimal kwh,
            BigDecimal income,
            BigDecimal running,
            BigDecimal loans,
            BigDecimal works,
            BigDecimal cash,
            BigDecimal reserve) {}

    /** @param irrPercents none, one or several */
    public record Worth(
            BigDecimal npv,
            @Nullable BigDecimal benefitCostRatio,
            List<BigDecimal> irrPercents,
            @Nullable BigDecimal paybackYears,
            @Nullable BigDecimal discountedPaybackYears,
            @Nullable BigDecimal costPerKwh) {}

    /** What may turn out otherwise. */
    public enum Doubt {
        SALES,
        COLLECTION,
        RUNNING,
        WORKS,
        CONSTRUCTION
    }

    /** The financial net present value if one thing alone goes worse or better. */
    public record WhatIf(
            Doubt doubt,
            BigDecimal npvIfWorse,
            BigDecimal npvIfBetter,
            @Nullable Integer firstYearShortIfWorse) {}
}
