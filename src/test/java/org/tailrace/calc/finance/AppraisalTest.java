package org.tailrace.calc.finance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AppraisalTest {
    @Test
    void aSmallPlantPaysItsWay() {
        var plant = new Appraisal(flows(15, 1_000, 8_000), flows(15, 2_400, 0));
        assertAppraised(plant, 0.10, 2_648.5, 1.170, "15.48");
        assertThat(plant.paybackYears(0)).isEqualTo("5.7"); // 8,000 / 1,400
        // Eight years bring 1,400 × 5.3349 = 7,468.9, and the ninth 593.7: 8 + 531.1 / 593.7.
        assertThat(plant.paybackYears(0.10)).isEqualTo("8.9");
        assertThat(plant.npv(0)).isEqualTo(13_000); // 15 × 1,400 − 8,000
    }

    @Test
    void aLargePlantPaysOnlyIfPricesRise() {
        var plant = new Appraisal(flows(13, 45_000, 600_000, 900_000), flows(13, 245_000, 0, 0));
        assertAppraised(plant, 0.10, -126_662.5, 0.926, "8.36");
        assertThat(plant.paybackYears(0.10)).isNull();
        assertAppraised(plant.escalated(0.07), 0.10, 619_738.4, 1.318, "15.94");
        var worse = new Appraisal(flows(13, 49_500, 660_000, 990_000), flows(13, 220_500, 0, 0));
        assertAppraised(worse.escalated(0.07), 0.11, 58_741.4, 1.028, "11.58");
    }

    @Test
    void theRateOfReturnMayBeNegativeAbsentOrSeveral() {
        assertThat(rates(-100, 50)).containsExactly("-50.00");
        assertThat(rates(0, 0, -100, 110)).containsExactly("10.00");
        assertThat(rates(-100, -50)).isEmpty();
        assertThat(rates(0, 0)).isEmpty();
        assertThat(rates(-100, 100, -100)).isEmpty(); // the discriminant is below zero
        assertThat(rates(-100, 230, -132)).containsExactly("10.00", "20.00"); // (1.1x − 1)(1.2x − 1)
        assertThat(rates(-100, 220, -121)).containsExactly("10.00"); // (1.1x − 1)², which only touches zero
        assertThat(rates(-1_000_000, 2_201_000, -1_211_100)).containsExactly("10.00", "10.10");
    }

    @Test
    void everyRateFoundInRandomFlowsBalancesThem() {
        Random random = new Random(5);
        for (int trial = 0; trial < 60; trial++) {
            double[] flows = random.doubles(2 + random.nextInt(100), -1e9, 1e9).toArray();
            for (double rate : ReturnRates.of(flows)) {
                double size = Appraisal.presentValue(
                        Arrays.stream(flows).map(Math::abs).toArray(), rate);
                assertThat(Appraisal.presentValue(flows, rate) / size).isCloseTo(0, within(1e-9));
            }
        }
    }

    @Test
    void capitalIsRecoveredAndLoansServedByLevelPayments() {
        assertThat(Annuity.capitalRecovery(0.10, 15)).isCloseTo(0.13147, within(5e-6));
        assertThat(Annuity.capitalRecovery(0.10, 20)).isCloseTo(0.11746, within(5e-6));
        assertThat(Annuity.capitalRecovery(0, 20)).isEqualTo(0.05);
        assertThat(1_701_150 * Annuity.capitalRecovery(0.10, 12)).isCloseTo(249_666, within(1.0));
        double yearly = 500_000 * Annuity.capitalRecovery(0.10, 20) + 500_000 * 0.02;
        assertThat(Figures.ratio(yearly, SalesForecast.deliverableKwh(400, 0.8, 0), 4))
                .isEqualTo("0.0245");
    }

    @Test
    void aSinkingFundReachesItsTarget() {
        assertThat(Annuity.sinkingFund(0.10, 10)).isCloseTo(0.062745, within(5e-7)); // 0.1 / 1.593742
        assertThat(Annuity.depositToReach(12_000, 2_000, 0, 10)).isCloseTo(1_000, within(1e-9));
        assertThat(Annuity.depositToReach(1_000, 900, 0.10, 2)).isZero(); // 900 grows to 1,089
    }

    @Test
    void fourInFiveAreWillingToPay935Kip() {
        var survey = new Willingness(-17.07, 2.286);
        assertThat(survey.shareAt(935)).isCloseTo(0.807, within(5e-4));
        assertThat(survey.priceAcceptedBy(0.8)).isCloseTo(954, within(0.5)); // exp((17.07 − ln 4) / 2.286)
        // The odds against go from 1/4 to 1 as the price doubles, so they are 4 when it doubles again.
        var answers = List.of(new Willingness.Answer(100, 0.8), new Willingness.Answer(200, 0.5));
        assertThat(Willingness.fitted(answers).orElseThrow().shareAt(400)).isCloseTo(0.2, within(1e-9));
        assertThat(Willingness.fitted(answers.subList(0, 1))).isEmpty();
    }

    private static void assertAppraised(Appraisal appraisal, double rate, double npv, double ratio, String irr) {
        assertThat(appraisal.npv(rate)).isCloseTo(npv, within(0.06));
        assertThat(appraisal.benefitCostRatio(rate).doubleValue()).isCloseTo(ratio, within(5.1e-4));
        assertThat(appraisal.irrPercents()).containsExactly(new BigDecimal(irr));
    }

    private static List<String> rates(double... net) {
        return new Appraisal(new double[0], net)
                .irrPercents().stream().map(BigDecimal::toPlainString).toList();
    }

    private static double[] flows(int years, double yearly, double... first) {
        double[] flows = Arrays.copyOf(first, first.length + years);
        Arrays.fill(flows, first.length, flows.length, yearly);
        return flows;
    }
}
