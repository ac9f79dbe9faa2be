package org.tailrace.calc.finance;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Costs and benefits year by year. Year 0 comes first and is not discounted; the shorter list ends in zeros. */
public final class Appraisal {
    private final double[] costs;
    private final double[] benefits;

    public Appraisal(double[] costs, double[] benefits) {
        int years = Math.max(costs.length, benefits.length);
        this.costs = Arrays.copyOf(costs, years);
        this.benefits = Arrays.copyOf(benefits, years);
    }

    public static double presentValue(double[] flows, double rate) {
        return Arrays.stream(compounded(flows, 1 / (1 + rate))).sum();
    }

    /** Everything rises by this fraction a year, from year 0. */
    public Appraisal escalated(double rate) {
        return new Appraisal(compounded(costs, 1 + rate), compounded(benefits, 1 + rate));
    }

    public double npv(double rate) {
        return presentValue(net(), rate);
    }

    public double presentCost(double rate) {
        return presentValue(costs, rate);
    }

    /** Absent if nothing is spent. */
    public @Nullable BigDecimal benefitCostRatio(double rate) {
        return Figures.ratio(presentValue(benefits, rate), presentCost(rate), 4);
    }

    /** Every rate at which the net present value is zero, rising. There may be none, or several. */
    public List<BigDecimal> irrPercents() {
        return ReturnRates.of(net()).stream()
                .map(rate -> Figures.rounded(rate * 100, 2))
                .toList();
    }

    /** The years until the running total is at or above zero for good; absent if it ends below. Simple at a rate of 0. */
    public @Nullable BigDecimal paybackYears(double rate) {
        double[] flows = compounded(net(), 1 / (1 + rate));
        double total = 0;
        double years = 0;
        for (int year = 0; year < flows.length; year++) {
            if (total < 0 && total + flows[year] >= 0) {
                years = year - 1 - total / flows[year];
            }
            total += flows[year];
        }
        return total < 0 ? null : Figures.rounded(years, 1);
    }

    private double[] net() {
        return IntStream.range(0, costs.length)
                .mapToDouble(year -> benefits[year] - costs[year])
                .toArray();
    }

    private static double[] compounded(double[] flows, double yearly) {
        return IntStream.range(0, flows.length)
                .mapToDouble(year -> flows[year] * Math.pow(yearly, year))
                .toArray();
    }
}
