package org.tailrace.calc.loadflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LoadFlowTest {
    private static final Set<Phase> ALL = Set.of(Phase.values());
    private static final Network.Source PLANT = new Network.Source("plant", 230 * Math.sqrt(3), 1);

    @Test
    void aSinglePhaseSpurDropsInItsPhaseAndItsNeutral() {
        // 10 A through 1 + 1 ohm drops 20 V, which leaves 210 V for a load of 2.1 kW.
        Flows flows = solve(
                List.of(line("house", "plant", Set.of(Phase.B))), new Network.Load("house", 2.1, 0, Set.of(Phase.B)));

        assertThat(flows.perUnit().get("house").get(1)).isCloseTo(210.0 / 230, within(1e-9));
        assertThat(flows.perUnit().get("house").get(0)).isZero();
        assertThat(flows.lossKw()).isCloseTo(0.2, within(1e-9));
    }

    @Test
    void aBalancedLoadSendsNothingDownTheNeutral() {
        // 10 A in each phase drops 10 V: 3 × 220 V × 10 A.
        Flows flows = solve(List.of(line("plant", "mill", ALL)), new Network.Load("mill", 6.6, 0, ALL));

        assertThat(flows.perUnit().get("mill"))
                .allSatisfy(volts -> assertThat(volts).isCloseTo(220.0 / 230, within(1e-9)));
        assertThat(flows.lossKw()).isCloseTo(0.3, within(1e-9));
    }

    @Test
    void eachFlawIsNamedWithItsPlace() {
        Network.Load lamp = new Network.Load("a", 0.1, 0, Set.of(Phase.A));

        assertThatThrownBy(() ->
                        solve(List.of(line("plant", "a", ALL), line("a", "b", ALL), line("b", "plant", ALL)), lamp))
                .hasMessage("LOOP at b");
        assertThatThrownBy(() -> solve(List.of(line("plant", "a", ALL), line("x", "y", ALL)), lamp))
                .hasMessage("ISLAND at x");
        assertThatThrownBy(() -> solve(List.of(), lamp)).hasMessage("ISLAND at a");
        assertThatThrownBy(() -> solve(List.of(line("plant", "a", Set.of(Phase.C))), lamp))
                .hasMessage("PHASE_LACKING at a");
        // The most that 230 V can deliver through 2 ohms is 230² / 8 = 6.6125 kW.
        assertThatThrownBy(
                        () -> solve(List.of(line("plant", "a", ALL)), new Network.Load("a", 6.7, 0, Set.of(Phase.A))))
                .hasMessage("OVERLOADED at a");
    }

    @Test
    void aChainOfAHundredThousandNodesNeedsNoDeepStack() {
        Network.Ohms piece = new Network.Ohms(1e-5, 0);
        List<Network.Line> chain = IntStream.range(0, 100_000)
                .mapToObj(i -> new Network.Line(i == 0 ? "plant" : "n" + i, "n" + (i + 1), ALL, piece, piece))
                .toList();

        assertThat(solve(chain, new Network.Load("n100000", 6.6, 0, ALL)).lossKw())
                .isCloseTo(0.3, within(1e-6));
    }

    @Property(seed = "6", tries = 100)
    void whatTheSourceGivesIsTheLoadsAndTheLosses(@ForAll long seed) {
        Random random = new Random(seed);
        List<Network.Line> lines = new ArrayList<>();
        List<Network.Load> loads = new ArrayList<>();
        for (int node = 1; node <= 40; node++) {
            Network.Ohms ohms = new Network.Ohms(0.03 * random.nextDouble(), 0.01 * random.nextDouble());
            lines.add(new Network.Line("n" + random.nextInt(node), "n" + node, ALL, ohms, ohms));
            loads.add(new Network.Load(
                    "n" + node,
                    random.nextDouble(),
                    0.4 * random.nextDouble(),
                    Set.of(Phase.values()[random.nextInt(3)])));
        }

        Flows flows = LoadFlow.solve(new Network(
                new Network.Source("plant", 11_000, 1.02),
                lines,
                List.of(new Network.Transformer(
                        "plant", "n0", ALL, 50, 11_000, 400, new Network.Ohms(1.5, 3.7), 120, 0, false)),
                loads));

        assertThat(flows.sourceKw())
                .isCloseTo(loads.stream().mapToDouble(Network.Load::kw).sum() + flows.lossKw(), within(1e-6));
    }

    private static Network.Line line(String from, String to, Set<Phase> phases) {
        return new Network.Line(from, to, phases, new Network.Ohms(1, 0), new Network.Ohms(1, 0));
    }

    private static Flows solve(List<Network.Line> lines, Network.Load load) {
        return LoadFlow.solve(new Network(PLANT, lines, List.of(), List.of(load)));
    }
}
