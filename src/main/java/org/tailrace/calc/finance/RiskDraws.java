package org.tailrace.calc.finance;

import java.util.function.DoubleSupplier;
import org.hipparchus.distribution.continuous.TriangularDistribution;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well19937c;

/** Monte Carlo on a forecast. Each draw holds for all of its years, and one seed always gives one answer. */
public final class RiskDraws {
    private RiskDraws() {}

    /** @param spread how far sales and costs may be out either way, as a fraction; collection by half of that */
    public static double chanceOfRunningOut(CashForecast forecast, double spread, int draws, long seed) {
        if (1 + spread == 1) {
            return CashForecast.firstYearShort(forecast.years(CashForecast.Luck.AS_PLANNED)) == null ? 0 : 1;
        }
        RandomGenerator random = new Well19937c(seed);
        var error = new TriangularDistribution(-1, 0, 1);
        DoubleSupplier out = () -> spread * error.inverseCumulativeProbability(random.nextDouble());
        int failed = 0;
        for (int draw = 0; draw < draws; draw++) {
            var luck = new CashForecast.Luck(
                    1 + out.getAsDouble(), 1 + out.getAsDouble() / 2, 1 + out.getAsDouble(), 1 + out.getAsDouble());
            if (CashForecast.firstYearShort(forecast.years(luck)) != null) {
                failed++;
            }
        }
        return (double) failed / draws;
    }
}
