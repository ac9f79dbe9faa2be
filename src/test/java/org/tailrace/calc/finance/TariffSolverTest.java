package org.tailrace.calc.finance;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.metering.Register;
import org.tailrace.calc.money.Rounding;
import org.tailrace.calc.rating.Months;
import org.tailrace.calc.rating.Prices;
import org.tailrace.calc.rating.Terms;
import org.tailrace.calc.rating.Usage;

class TariffSolverTest {
    private static final Rounding CENTS = Rounding.to(2);
    private static final Prices TODAY = Prices.of(n("1.00"), List.of(new Prices.Block(null, n("0.10"))));

    /** Two homes of 10 and 100 kWh, and a mill with 60 kWh by day and 40 in the evening. */
    private final Replay replay = new Replay(
            List.of(
                    new Replay.Use(Terms.of("HOME"), Usage.of(Months.ONE, n("10"))),
                    new Replay.Use(Terms.of("HOME"), Usage.of(Months.ONE, n("100"))),
                    new Replay.Use(
                            Terms.of("MILL"),
                            new Usage(
                                    Months.ONE,
                                    Map.of(Register.DAY, n("60"), Register.PEAK, n("40")),
                                    BigDecimal.ZERO,
                                    List.of()))),
            CENTS);

    @Test
    void theOpenPriceMakesUpWhatThePinnedOnesLack() {
        // The mill stays at 11. Of 41, fixed charges bring 4, the first blocks 2 and the middle 8: 16 for 50 kWh.
        var solved = solve(
                "HOME",
                TariffShape.LIFELINE_BLOCKS,
                new TariffSketch.Pins(n("2.00"), n("0.10"), n("0.20"), null),
                "41");
        assertThat(solved.fit()).isEqualTo(TariffSolver.Fit.MET);
        assertThat(solved.revenue()).isEqualTo("41.00");
        assertThat(solved.prices().get("HOME").blocks().get(2).price()).isBetween(n("0.3199"), n("0.3200"));
    }

    @Test
    void daytimeIsHalfPrice() {
        // The homes stay at 13. 60 × p/2 + 40 × p = 14 at p = 0.20.
        var solved = solve("MILL", TariffShape.CHEAP_DAYTIME, new TariffSketch.Pins(n("0"), null, null, null), "27");
        assertThat(solved.revenue()).isEqualTo("27.00");
        assertThat(solved.prices().get("MILL").timeOfUse().get(1).price()).isBetween(n("0.0999"), n("0.1001"));
    }

    @Test
    void everyShapeMeetsTheRevenue() {
        for (TariffShape shape : TariffShape.values()) {
            assertThat(solve("HOME", shape, new TariffSketch.Pins(null, null, null, null), "77.77")
                            .revenue())
                    .as(shape.name())
                    .isBetween(n("77.77"), n("77.80"));
        }
    }

    @Test
    void pinnedPricesMayBringTooLittleOrTooMuch() {
        var pinned = new TariffSketch.Pins(null, null, n("0.10"), null);
        assertThat(solve("HOME", TariffShape.FLAT_KWH, pinned, "30").fit()).isEqualTo(TariffSolver.Fit.OUT_OF_REACH);
        assertThat(solve("HOME", TariffShape.FIXED_AND_KWH, pinned, "20").fit())
                .isEqualTo(TariffSolver.Fit.PINNED_BRING_MORE);
    }

    private TariffSolver.Solution solve(String code, TariffShape shape, TariffSketch.Pins pins, String required) {
        var sketch = new TariffSketch(shape, TODAY, pins, List.of(n("10"), n("50")), 1, 55);
        return new TariffSolver(replay, Map.of("HOME", TODAY, "MILL", TODAY), Map.of(code, sketch), CENTS)
                .solve(n(required));
    }

    private static BigDecimal n(String value) {
        return new BigDecimal(value);
    }
}
