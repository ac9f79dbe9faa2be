package org.tailrace.calc.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of JICA's manuals, and others worked by hand. */
class HydraulicsTest {
    @Test
    void aPipeOf120MetresLosesWhatTheManualWorksOut() {
        double velocity = 0.15 / Hydraulics.pipeArea(0.3);

        assertThat(velocity).isCloseTo(2.122, within(0.0005));
        assertThat(Hydraulics.manningFriction(0.15, 120, 0.3, 0.012)).isCloseTo(2.461, within(0.0005));
        assertThat(Hydraulics.bendCoefficient(0.3, 1.5, 45) * Hydraulics.velocityHead(velocity))
                .isCloseTo(0.021, within(0.0005));
    }

    @Test
    void darcyFrictionFollowsTheRoughnessAndTheReynoldsNumber() {
        // Re 636,620 and 0.045 mm give f = 0.01469; × 400 diameters × 0.2298 m
        assertThat(Hydraulics.darcyFriction(0.15, 120, 0.3, 0.000045)).isCloseTo(1.350, within(0.001));
        assertThat(Hydraulics.darcyFriction(0, 120, 0.3, 0.000045)).isZero();
    }

    @Test
    void aWeirOneMetreWideUnder20CentimetresPasses158Litres() {
        assertThat(Hydraulics.weirFlow(1, 0.2)).isCloseTo(0.158, within(0.0005));
        assertThat(Hydraulics.weirFlow(1, -0.05)).isZero();
    }

    @Test
    void aCanalCarriesWhatManningSays() {
        // 0.5 m² × 0.25^(2/3) × √0.001 / 0.015
        assertThat(Hydraulics.canalFlow(1, 0.5, 0, 0.001, 0.015)).isCloseTo(0.4183, within(0.0001));
        // 0.75 m² × (0.75 / 2.414)^(2/3) × √0.001 / 0.015
        assertThat(Hydraulics.canalFlow(1, 0.5, 1, 0.001, 0.015)).isCloseTo(0.7253, within(0.0001));
    }

    @Test
    void aGaugeIsTransferredByAreaAndRain() {
        assertThat(Hydraulics.transferFactor(20, 80, 1_800, 1_500)).isCloseTo(0.3, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "FRANCIS,1,0.40,0.70", "PELTON,2,0.15,0.75", "PELTON,1,0.30,0.90", "CROSS_FLOW,2,0.15,0.75",
        "CROSS_FLOW,1,0.40,0.75", "TURGO,2,0.10,0.75", "TURGO,1,0.20,0.75", "PUMP_AS_TURBINE,1,1,1"
    })
    void aTurbineStopsBelowItsShareOfTheDesignFlow(TurbineType type, int jets, double share, double ofBest) {
        EfficiencyCurve curve = EfficiencyCurve.usual(type, jets, 0.8);

        assertThat(curve.at(share - 0.001)).isZero();
        assertThat(curve.at(share)).isCloseTo(0.8 * ofBest, within(1e-9));
        assertThat(curve.at(1)).isEqualTo(0.8);
    }

    @Test
    void speedsFollowFromPowerHeadAndPoles() {
        assertThat(Machine.specificSpeed(1_000, 64, 16)).isCloseTo(250, within(1e-9)); // 1,000 × 8 / 32
        assertThat(Machine.generatorRpm(50, 4)).isEqualTo(1_500);
        assertThat(Machine.generatorRpm(60, 6)).isEqualTo(1_200);
        assertThat(TurbineType.FRANCIS.mostSpecificSpeed(100).orElseThrow()).isCloseTo(217, within(0.5));
    }

    @Test
    void aHeadTankHoldsTwoMinutesOrTwentySecondsAndADepth() {
        assertThat(Governor.MECHANICAL.leastHeadTankM3(0.15, 5)).isCloseTo(18, within(1e-9));
        assertThat(Governor.ELECTRONIC.leastHeadTankM3(0.15, 5)).isCloseTo(7, within(1e-9));
    }

    @Test
    void aWallStandsThePressureAndSteelIsAtLeastSixMillimetres() {
        // 1.96 MPa × 600 mm / (2 × 115 × 0.85) + 2
        assertThat(PipeMaterial.STEEL.leastWallMm(0.6, 200, 115)).isCloseTo(8.02, within(0.005));
        assertThat(PipeMaterial.STEEL.leastWallMm(0.3, 30, 115)).isEqualTo(6);
        assertThat(PipeMaterial.PVC.leastWallMm(0.2, 50, 10)).isCloseTo(4.9, within(1e-9));
    }

    @Test
    void aRatingCurveIsFittedByLeastSquares() {
        // 1 + 2h + 3h², with errors of 0.1 × (−1, 3, −3, 1), which no parabola can follow
        RatingCurve curve = RatingCurve.fit(List.of(
                        new RatingCurve.Gauging(0, 0.9),
                        new RatingCurve.Gauging(1, 6.3),
                        new RatingCurve.Gauging(2, 16.7),
                        new RatingCurve.Gauging(3, 34.1)))
                .orElseThrow();

        assertThat(new double[] {curve.a(), curve.b(), curve.c()})
                .containsExactly(new double[] {1, 2, 3}, within(1e-9));
        assertThat(curve.errorM3s()).isCloseTo(Math.sqrt(0.05), within(1e-9));
        assertThat(curve.flow(-5)).as("not 66, as the parabola has it").isCloseTo(2.0 / 3, within(1e-9));
        assertThat(RatingCurve.fit(List.of(
                        new RatingCurve.Gauging(1, 1), new RatingCurve.Gauging(1, 2), new RatingCurve.Gauging(2, 3))))
                .isEmpty();
    }

    @Test
    void theFirmFlowIsAboutThe347thLargestOf365() {
        FlowDuration year = new FlowDuration(
                IntStream.rangeClosed(1, 365).mapToObj(day -> (double) day).toList());

        // The 347th largest is 19, and 95% of 366 is rank 347.7.
        assertThat(year.exceeded(95)).isCloseTo(18.3, within(1e-9));
    }
}
