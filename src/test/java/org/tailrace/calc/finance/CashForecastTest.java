package org.tailrace.calc.finance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class CashForecastTest {
    private static final SalesForecast STEADY = new SalesForecast(1_000, 0, Double.POSITIVE_INFINITY);
    private static final CashForecast.Rates TODAY = new CashForecast.Rates(0, 0, 0);

    @Test
    void anOverhaulEmptiesTheReserveAndThenTheCash() {
        // Each year 900 comes in; 500 runs the plant, 100 serves the loan, 200 is put by and 100 is left.
        var years = new CashForecast(
                        STEADY,
                        1_000,
                        0.9,
                        0,
                        500,
                        200,
                        List.of(100.0, 100.0, 100.0),
                        List.of(0.0, 0.0, 1_000.0),
                        TODAY,
                        0,
                        0)
                .years(CashForecast.Luck.AS_PLANNED);
        assertThat(years).extracting(CashForecast.ForecastYear::reserve).containsExactly(200.0, 400.0, 0.0);
        assertThat(years).extracting(CashForecast.ForecastYear::cash).containsExactly(100.0, 200.0, -100.0);
        assertThat(CashForecast.firstYearShort(years)).isEqualTo(3);
        assertThat(CashForecast.lowestDebtCover(years)).isEqualTo("4.00");
    }

    @Test
    void salesStopGrowingWhenThePlantIsFull() {
        var sales = new SalesForecast(30_000, 0.25, SalesForecast.deliverableKwh(10, 0.5, 0.1));
        assertThat(sales.kwh(2)).isEqualTo(37_500);
        assertThat(sales.kwh(3)).isCloseTo(39_420, within(1e-6)); // 10 × 8,760 × 0.5 × 0.9
    }

    @Test
    void theChanceOfRunningOutIsTheTailOfTheTriangle() {
        // Only the works are at risk: 1,000 ± 20% against 1,100 in hand. The tail beyond half the spread is 1/8.
        var forecast = new CashForecast(STEADY, 0, 1, 0, 0, 0, List.of(0.0), List.of(1_000.0), TODAY, 1_100, 0);
        double chance = RiskDraws.chanceOfRunningOut(forecast, 0.2, 10_000, 1);
        assertThat(chance)
                .isCloseTo(0.125, within(0.01))
                .isEqualTo(RiskDraws.chanceOfRunningOut(forecast, 0.2, 10_000, 1));
        assertThat(RiskDraws.chanceOfRunningOut(forecast, 0, 10_000, 1)).isZero();
    }
}
