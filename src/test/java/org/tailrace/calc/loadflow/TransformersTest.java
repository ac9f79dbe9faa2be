package org.tailrace.calc.loadflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TransformersTest {
    private static final Network.Source PLANT = new Network.Source("plant", 400, 1);
    private static final Network.Ohms NONE = Network.Ohms.NONE;

    @Test
    void aSingleWireLineDropsInItsWireAndInTheEarth() {
        // 2 A at 10,000 V through 6 + 4 ohms drops 20 V, loses 40 W, and leaves 19.96 kW.
        Flows flows = LoadFlow.solve(new Network(
                PLANT,
                List.of(new Network.Line(
                        "wire", "hamlet", Phase.of("A"), new Network.Ohms(6, 0), new Network.Ohms(4, 0))),
                List.of(unit("plant", "wire", "AB", 400, 10_000, 0), unit("hamlet", "houses", "A", 10_000, 230, 0)),
                List.of(new Network.Load("houses", 19.96, 0, Phase.of("A")))));

        assertThat(flows.perUnit().get("houses").get(0)).isCloseTo(0.998, within(1e-9));
        assertThat(flows.lossKw()).isCloseTo(0.04, within(1e-9));
        // The isolating transformer takes 20 kW between two phases at 400 V, and none from the third.
        assertThat(flows.amps(0, Phase.A)).isCloseTo(50, within(1e-6));
        assertThat(flows.amps(0, Phase.B)).isCloseTo(50, within(1e-6));
        assertThat(flows.amps(0, Phase.C)).isZero();
    }

    @Test
    void theEarthHasCarsonsImpedance() {
        // π² × 50 / 10,000, and 0.06283 × ln 931.3.
        assertThat(EarthReturn.perKm().r()).isCloseTo(0.04935, within(1e-5));
        assertThat(EarthReturn.perKm().x()).isCloseTo(0.4296, within(1e-4));
    }

    @Test
    void aTapRaisesTheVoltsButNotWhatTheyAreMeasuredAgainst() {
        Flows flows = LoadFlow.solve(
                new Network(PLANT, List.of(), List.of(unit("plant", "high", "ABC", 400, 11_000, 2.5)), List.of()));

        assertThat(flows.perUnit().get("high"))
                .allSatisfy(volts -> assertThat(volts).isCloseTo(1.025, within(1e-12)));
    }

    @Test
    void whatLiesBeyondAnOpenSwitchHasNoVoltsAndDrawsNothing() {
        Network.Ohms ohm = new Network.Ohms(1, 0);
        Flows flows = LoadFlow.solve(new Network(
                PLANT,
                List.of(
                        new Network.Line("plant", "a", Phase.ALL, ohm, ohm, true),
                        new Network.Line("a", "b", Phase.ALL, ohm, ohm)),
                List.of(),
                List.of(new Network.Load("b", 5, 0, Phase.ALL))));

        assertThat(flows.perUnit().get("b")).containsOnly(0.0);
        assertThat(flows.sourceKw()).isZero();
    }

    @Property(seed = "18", tries = 100)
    void powerBalancesThroughAnyMixOfTransformersTapsAndSpurs(@ForAll long seed) {
        Random random = new Random(seed);
        List<Network.Line> lines = new ArrayList<>();
        List<Network.Transformer> units = new ArrayList<>();
        List<Network.Load> loads = new ArrayList<>();
        List<String> phasesAt = new ArrayList<>(List.of("ABC"));
        for (int node = 1; node <= 30; node++) {
            int parent = random.nextInt(node);
            String from = parent == 0 ? "plant" : "n" + parent;
            String phases = phasesAt.get(parent).length() < 3
                    ? phasesAt.get(parent)
                    : List.of("ABC", "ABC", "ABC", "AB", "AC", "BC", "A", "B", "C")
                            .get(random.nextInt(9));
            if (random.nextInt(4) == 0) {
                double primary = phases.length() == 1 ? 231 : 400;
                units.add(new Network.Transformer(
                        from,
                        "n" + node,
                        Phase.of(phases),
                        100,
                        primary,
                        phases.length() == 3 ? 400 : 231,
                        new Network.Ohms(2, 3),
                        40,
                        2.5 * (random.nextInt(3) - 1),
                        false));
                phases = phases.length() == 3 ? phases : phases.substring(0, 1);
            } else {
                lines.add(new Network.Line(
                        from,
                        "n" + node,
                        Phase.of(phases),
                        new Network.Ohms(0.03 * random.nextDouble(), 0.01),
                        EarthReturn.perKm().times(0.05 * random.nextDouble())));
            }
            phasesAt.add(phases);
            loads.add(new Network.Load("n" + node, random.nextDouble(), 0.4 * random.nextDouble(), Phase.of(phases)));
        }

        Flows flows = LoadFlow.solve(new Network(PLANT, lines, units, loads));

        assertThat(flows.sourceKw())
                .isCloseTo(loads.stream().mapToDouble(Network.Load::kw).sum() + flows.lossKw(), within(1e-6));
    }

    static Network.Transformer unit(
            String from, String to, String phases, double primary, double secondary, double tap) {
        return new Network.Transformer(from, to, Phase.of(phases), 25, primary, secondary, NONE, 0, tap, false);
    }
}
