package org.tailrace.network;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.tailrace.calc.loadflow.Flows;
import org.tailrace.calc.loadflow.LoadFlow;
import org.tailrace.calc.loadflow.Network;
import org.tailrace.calc.loadflow.Phase;

/** Run by bench/load-flow. Each solve builds its tree from the list of spans, and sweeps until it has settled. */
public final class LoadFlowBench {
    private LoadFlowBench() {}

    public static void main(String[] arguments) throws IOException {
        if (new File(arguments[0]).exists()) {
            ObjectMapper mapper = new ObjectMapper();
            JsonNode file = mapper.readTree(new File(arguments[0]));
            Network feeder = new Wiring(mapper.treeToValue(file, NetworkDocument.class)).network();
            time("published feeder", 1_000, () -> LoadFlow.solve(feeder));
        } else {
            System.out.println("No feeder at " + arguments[0] + ": skipped");
        }
        for (boolean chain : new boolean[] {false, true}) {
            for (int nodes : new int[] {1_000, 10_000, 100_000}) {
                Network network = madeUp(nodes, chain);
                time(chain ? "one chain" : "random tree", 2_000_000 / nodes, () -> LoadFlow.solve(network));
            }
        }
    }

    /** Every node has a one-phase load, and every size is scaled to about the same drop, so to as many sweeps. */
    private static Network madeUp(int nodes, boolean chain) {
        Random random = new Random(1);
        Network.Ohms ohms = chain ? new Network.Ohms(0.5 / nodes, 0.1 / nodes) : new Network.Ohms(0.1, 0.02);
        List<Network.Line> lines = new ArrayList<>();
        List<Network.Load> loads = new ArrayList<>();
        for (int node = 1; node < nodes; node++) {
            lines.add(new Network.Line(
                    "n" + (chain ? node - 1 : random.nextInt(node)), "n" + node, Phase.ALL, ohms, ohms));
            loads.add(new Network.Load(
                    "n" + node, 40.0 / nodes, 15.0 / nodes, Set.of(Phase.values()[random.nextInt(3)])));
        }
        return new Network(new Network.Source("n0", 400, 1), lines, List.of(), loads);
    }

    /** The first half of the runs warms up. */
    private static void time(String label, int runs, Supplier<Flows> solve) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        double[] millis = new double[runs];
        double[] cpuMillis = new double[runs];
        Flows flows = solve.get();
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            long cpuStart = threads.getCurrentThreadCpuTime();
            flows = solve.get();
            cpuMillis[run] = (threads.getCurrentThreadCpuTime() - cpuStart) / 1e6;
            millis[run] = (System.nanoTime() - start) / 1e6;
        }

        int nodes = flows.feeder().size();
        double lowest = 2;
        for (int place = 0; place < nodes; place++) {
            lowest = Math.min(lowest, flows.lowestPerUnit(place));
        }
        System.out.printf(
                "%-17s %7d nodes  clock %8.2f ms  CPU %8.2f ms  %5.2f us of CPU a node  lowest %.4f pu%n",
                label, nodes, warmMedian(millis), warmMedian(cpuMillis), 1_000 * warmMedian(cpuMillis) / nodes, lowest);
    }

    private static double warmMedian(double[] runs) {
        return Arrays.stream(runs, runs.length / 2, runs.length).sorted().toArray()[runs.length / 4];
    }
}
