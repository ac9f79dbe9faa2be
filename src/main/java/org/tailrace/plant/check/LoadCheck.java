package org.tailrace.plant.check;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The peak against the firm output, month by month. Figures are at the powerhouse unless they say otherwise.
 *
 * @param tightestMonth from 1
 * @param carriedKw what the customers can draw in the tightest hour
 * @param moreHouseholds like those there are
 * @param yearsUntilFull 0 if the load does not fit now; absent if it fits for 50 years
 * @param backupKw the diesel that the worst month needs
 * @param pondNeededM3 the whole pond that would do instead; absent if none is needed or none would do
 * @param surplusKwh that could be sold from 8 to 17 in a year of firm flows, at the meters
 * @param loadKw by the hour on the tightest month's busy day, and {@code outputKw} likewise
 */
public record LoadCheck(
        boolean fits,
        boolean withPlanned,
        int tightestMonth,
        int tightestHour,
        double marginKw,
        double marginKva,
        double carriedKw,
        int moreHouseholds,
        double growthPercent,
        @Nullable Integer yearsUntilFull,
        double backupKw,
        @Nullable Double dieselKw,
        @Nullable Double pondNeededM3,
        double surplusKwh,
        List<MonthCheck> months,
        List<Double> loadKw,
        List<Double> outputKw,
        List<String> warnings) {

    /**
     * One month, from 1.
     *
     * @param firmFlowM3s absent without a river record
     * @param outputKw in its tightest hour, with any pond
     * @param surplusKw spare at the meters in every hour from 8 to 17
     */
    public record MonthCheck(
            int month,
            boolean fits,
            @Nullable Double firmFlowM3s,
            double outputKw,
            double peakKw,
            @Nullable Double recordedPeakKw,
            double marginKw,
            double ratedKva,
            double peakKva,
            double marginKva,
            double backupKw,
            double surplusKw,
            double surplusKwh) {}
}
