package org.tailrace.calc.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** On plants with 10 m of head and no loss, so that 1 m³/s gives 98 kW. */
class PowerBalanceTest {
    private static final DailyPond NO_POND = new DailyPond(0, 4);
    private static final Station PLANT = station(machine("A", 1, 0.01, 200));

    /** 9.8 kW all day, and 49 kW from 18 to 22. */
    private static final DayLoad EVENINGS = DayLoad.running(9.8, 1, 0, 24).plus(DayLoad.running(39.2, 1, 18, 22));

    @Test
    void theCustomersGetTheFirmOutputLessTheLossAndADieselTheRest() {
        assertThat(PowerBalance.carriedKw(50, 0.1)).isEqualTo(45);
        assertThat(PowerBalance.backupKw(64, 45, 0.05)).isCloseTo(20, within(1e-9));
        assertThat(PowerBalance.backupKw(40, 45, 0.05)).isZero();
    }

    @Test
    void aPondMovesTheDaysWaterToThePeak() {
        assertThat(NO_POND.mostPeakFlow(0.1)).isCloseTo(0.6, within(1e-9));
        assertThat(NO_POND.volumeFor(0.6, 0.1)).isCloseTo(7_200, within(1e-6));
    }

    @Test
    void aShortEveningNeedsAPondThatThenCarriesIt() {
        PowerBalance dry = new PowerBalance(PLANT, 0.3, NO_POND);

        assertThat(dry.margin(EVENINGS).kw()).isCloseTo(29.4 - 49, within(1e-9));
        assertThat(dry.margin(EVENINGS).hour()).isEqualTo(18);
        // 0.2 m³/s × 4 h, to within a step of 1/400 of the design flow
        assertThat(dry.pondNeededM3(EVENINGS).orElseThrow()).isBetween(2_879.9, 2_916.1);
        assertThat(new PowerBalance(PLANT, 0.3, new DailyPond(3_600, 4))
                        .margin(EVENINGS)
                        .kw())
                .isCloseTo(4.9, within(1e-9));
    }

    @Test
    void noPondHelpsWhenTheDayLeavesTooLittleToFillIt() {
        // The load takes 4 m³/s-hours a day, and the river brings 3.6.
        assertThat(new PowerBalance(PLANT, 0.15, NO_POND).pondNeededM3(EVENINGS))
                .isEmpty();
        assertThat(new PowerBalance(PLANT, 0.15, new DailyPond(1e6, 4))
                        .margin(EVENINGS)
                        .fits())
                .isFalse();
    }

    @Test
    void theMarginIsCountedInHouseholdsYearsAndDaytimeKwh() {
        PowerBalance balance = new PowerBalance(PLANT, 0.6, NO_POND);

        assertThat(balance.roomFor(EVENINGS, LoadProfile.HOUSEHOLD.withPeakKw(0.174)))
                .isEqualTo(56); // 9.8 / 0.174
        assertThat(balance.yearsUntilFull(EVENINGS, 0.05)).hasValue(4); // 1.05³ < 1.2 < 1.05⁴
        assertThat(balance.yearsUntilFull(EVENINGS, 0)).isEmpty();
        assertThat(balance.daytimeSpareKw(EVENINGS)).isCloseTo(49, within(1e-9));
        assertThat(balance.daytimeSpareKwh(EVENINGS)).isCloseTo(441, within(1e-9));
    }

    @Test
    void aPoorPowerFactorOverloadsTheGeneratorWhileWaterIsLeft() {
        PowerBalance.Margin margin = new PowerBalance(station(machine("A", 1, 0.01, 100)), 1, NO_POND)
                .margin(DayLoad.running(72, 0.6, 8, 17));

        assertThat(margin.kw()).isCloseTo(26, within(1e-9));
        assertThat(margin.kva()).isCloseTo(-20, within(1e-9));
        assertThat(margin.fits()).isFalse();
    }

    @Test
    void unitsThatRunOnlyAtFullFlowAreChosenToUseTheMostWater() {
        Station pumps = station(machine("small", 0.1, 1, 20), machine("large", 0.2, 1, 30));

        assertThat(pumps.atTurbineFlow(0.09).kw()).isZero();
        assertThat(pumps.atTurbineFlow(0.19).units())
                .extracting(Output.Running::name)
                .containsExactly("small");
        assertThat(pumps.atTurbineFlow(0.29).units())
                .extracting(Output.Running::name)
                .containsExactly("large");
        assertThat(pumps.atTurbineFlow(5).kw()).isCloseTo(29.4, within(1e-9));
    }

    @Test
    void noPlantGivesMoreThanItsWaterHoldsOrTakesMoreThanItIsOffered() {
        Random random = new Random(6);
        for (int plant = 0; plant < 500; plant++) {
            Station station = station(IntStream.rangeClosed(0, random.nextInt(4))
                    .mapToObj(unit ->
                            machine("U" + unit, 0.01 + random.nextDouble(), 0.1 + 0.9 * random.nextDouble(), 200))
                    .toArray(Machine[]::new));
            double offered = 3 * random.nextDouble();
            Output output = station.atTurbineFlow(offered);

            assertThat(output.units().stream()
                            .mapToDouble(Output.Running::flowM3s)
                            .sum())
                    .isCloseTo(output.flowM3s(), within(1e-9));
            assertThat(output.flowM3s()).isLessThanOrEqualTo(offered);
            assertThat(output.kw()).isCloseTo(98 * output.flowM3s(), within(1e-6));
        }
    }

    @Test
    void theYearsEnergyIsTheAreaUnderTheDurationCurveCutOffAtTheDesignFlow() {
        RiverYear river = new RiverYear(LocalDate.of(2023, 1, 1)
                .datesUntil(LocalDate.of(2024, 1, 1))
                .collect(Collectors.toMap(day -> day, day -> day.getMonthValue() == 4 ? 0.25 : 3.0)));
        PlantYield made = PlantYield.of(PLANT, river);

        assertThat(made.firmKw()).isCloseTo(24.5, within(1e-9));
        assertThat(made.months().get(3).kwh()).isCloseTo(24.5 * 720, within(1e-6));
        assertThat(made.yearlyKwh()).isCloseTo(24 * (98 * 335 + 24.5 * 30), within(1e-6));
        assertThat(made.plantFactorPercent()).isCloseTo(93.84, within(0.005));
        // Doubled, the load is 19.6 kW for 20 hours and 98 kW for 4; in April those 4 get 24.5 kW.
        assertThat(PlantYield.usableKwh(PLANT, river, EVENINGS.kw())).isCloseTo(784 * 335 + 490 * 30, within(1e-6));
    }

    @Test
    void householdsDrawThreeTenthsOfTheirPeakByDay() {
        DayCurve kw = LoadProfile.HOUSEHOLD.withDailyKwh(9).kw();

        assertThat(kw.peak()).isCloseTo(1, within(1e-9));
        assertThat(kw.at(12)).isCloseTo(0.3, within(1e-9));
        assertThat(kw.loadFactor())
                .as("between a new village's and an old one's")
                .isBetween(0.25, 0.5);
    }

    private static Machine machine(String name, double designFlow, double leastShare, double rating) {
        return new Machine(
                name,
                TurbineType.FRANCIS,
                designFlow,
                new EfficiencyCurve(Map.of(leastShare, 1.0)),
                1,
                rating,
                rating,
                0,
                0);
    }

    private static Station station(Machine... machines) {
        return new Station(new Waterway(10, List.of(), Double.POSITIVE_INFINITY), List.of(machines), 0);
    }
}
