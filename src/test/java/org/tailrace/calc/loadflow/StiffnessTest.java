package org.tailrace.calc.loadflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class StiffnessTest {
    private static final Network.Source PLANT = new Network.Source("plant", 230 * Math.sqrt(3), 1);
    private static final Network.Ohms OHM = new Network.Ohms(1, 0);

    @Test
    void theSmallestFaultIsThroughAHotPhaseAndNeutralAtLowVolts() {
        Stiffness stiffness = new Stiffness(feeder(List.of(line("plant", "a")), List.of()), Network.Ohms.NONE);

        // 0.95 × 230 / (1.24 × 2)
        assertThat(stiffness.smallestFaultAmps(1)).isCloseTo(88.105, within(1e-3));
        assertThat(stiffness.smallestFaultAmps(0)).isInfinite();
    }

    @Test
    void aDeltaWindingPassesOnNoZeroSequence() {
        Feeder feeder = feeder(
                List.of(line("low", "a")),
                List.of(TransformersTest.unit("plant", "low", "ABC", PLANT.volts(), PLANT.volts(), 0)));
        Stiffness stiffness = new Stiffness(feeder, new Network.Ohms(0, 3));

        // Between two phases: 0.95 × 398.4 / (2 × 3). To the neutral there would be more, 0.95 × 230 / 2.
        assertThat(stiffness.smallestFaultAmps(1)).isCloseTo(63.076, within(1e-3));
        // Between phases 378.5 / (2 × |1.24 + 3j|) = 58.29; to the neutral 218.5 / |2.48 + 2j| = 68.58.
        assertThat(stiffness.smallestFaultAmps(2)).isCloseTo(58.292, within(1e-3));
        assertThat(stiffness.passedBack(1)).isCloseTo(1 / Math.sqrt(3), within(1e-12));
    }

    @Test
    void aNeighbourDipsAsFarAsTheForkThatTheyShareWithTheMotor() {
        Feeder feeder = feeder(List.of(line("plant", "fork"), line("fork", "mill"), line("fork", "house")), List.of());

        // 15.87 kVA at 230 V is 10 ohms a phase: 3.5 + 9.367j. With both spans |5.5 + 9.367j| = 10.863.
        double[] dips = new Stiffness(feeder, Network.Ohms.NONE).dips(2, 15.87);

        assertThat(dips[0]).isZero();
        assertThat(dips[2]).isCloseTo(1 - 10 / 10.863, within(1e-4));
        // Beyond the fork lie one span and the motor: |4.5 + 9.367j| = 10.392.
        assertThat(dips[3]).isCloseTo(1 - 10.392 / 10.863, within(1e-4));
    }

    @Test
    void aSinglePhaseMotorDipsInTheNeutralToo() {
        Feeder feeder = feeder(List.of(new Network.Line("plant", "shop", Phase.of("B"), OHM, OHM)), List.of());

        // 5.29 kVA at 230 V is 10 ohms.
        assertThat(new Stiffness(feeder, Network.Ohms.NONE).dips(1, 5.29)[1]).isCloseTo(1 - 10 / 10.863, within(1e-4));
    }

    private static Network.Line line(String from, String to) {
        return new Network.Line(from, to, Phase.ALL, OHM, OHM);
    }

    private static Feeder feeder(List<Network.Line> lines, List<Network.Transformer> units) {
        return new Feeder(new Network(PLANT, lines, units, List.of()));
    }
}
