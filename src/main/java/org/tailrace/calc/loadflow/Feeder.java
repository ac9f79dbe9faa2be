package org.tailrace.calc.loadflow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A network as a tree from its source, with every node after the one that feeds it. */
final class Feeder {
    /**
     * A node, and what feeds it.
     *
     * @param ratio of secondary to primary volts, or 0 where a line feeds it
     * @param baseVolts nominal, phase to neutral
     */
    record Node(
            String name,
            int parent,
            Set<Phase> phases,
            Network.Ohms phase,
            Network.Ohms common,
            double ratio,
            double baseVolts) {}

    private static final Network.Ohms NONE = new Network.Ohms(0, 0);
    private static final Set<Phase> ALL = Set.of(Phase.values());

    private final List<Node> nodes = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();
    private final Network network;

    Feeder(Network network) {
        this.network = network;
        // Lines are numbered first, then transformers.
        List<String> ends = new ArrayList<>();
        network.lines().forEach(line -> Collections.addAll(ends, line.from(), line.to()));
        network.transformers().forEach(transformer -> Collections.addAll(ends, transformer.from(), transformer.to()));
        Map<String, List<Integer>> endsAt = new HashMap<>();
        for (int end = 0; end < ends.size(); end++) {
            endsAt.computeIfAbsent(ends.get(end), name -> new ArrayList<>(2)).add(end);
        }
        BitSet walked = new BitSet();
        add(new Node(
                network.source().node(),
                -1,
                ALL,
                NONE,
                NONE,
                0,
                network.source().volts() / Math.sqrt(3)));
        for (int place = 0; place < nodes.size(); place++) {
            for (int end : endsAt.getOrDefault(nodes.get(place).name(), List.of())) {
                if (!walked.get(end / 2)) {
                    walked.set(end / 2);
                    add(beyond(place, end / 2, ends.get(end ^ 1)));
                }
            }
        }
        int unreached = walked.nextClearBit(0);
        if (2 * unreached < ends.size()) {
            throw new UnsolvableNetwork(UnsolvableNetwork.Flaw.ISLAND, ends.get(2 * unreached));
        }
    }

    List<Node> nodes() {
        return nodes;
    }

    /** The place of a node that must have these phases. */
    int place(String name, Set<Phase> phases) {
        Integer place = places.get(name);
        if (place == null) {
            throw new UnsolvableNetwork(UnsolvableNetwork.Flaw.ISLAND, name);
        }
        if (!nodes.get(place).phases().containsAll(phases)) {
            throw new UnsolvableNetwork(UnsolvableNetwork.Flaw.PHASE_LACKING, name);
        }
        return place;
    }

    private Node beyond(int parent, int branch, String name) {
        Node near = nodes.get(parent);
        if (branch < network.lines().size()) {
            Network.Line line = network.lines().get(branch);
            return new Node(
                    name,
                    place(near.name(), line.phases()),
                    line.phases(),
                    line.phase(),
                    line.common(),
                    0,
                    near.baseVolts());
        }
        Network.Transformer transformer =
                network.transformers().get(branch - network.lines().size());
        if (!transformer.from().equals(near.name())) {
            throw new UnsolvableNetwork(UnsolvableNetwork.Flaw.TRANSFORMER_BACKWARDS, near.name());
        }
        double volts = transformer.secondaryVolts();
        double ohmsPerPercent = volts * volts / (transformer.kva() * 1_000) / 100;
        return new Node(
                name,
                place(near.name(), ALL),
                ALL,
                new Network.Ohms(transformer.rPercent() * ohmsPerPercent, transformer.xPercent() * ohmsPerPercent),
                NONE,
                volts / transformer.primaryVolts(),
                volts / Math.sqrt(3));
    }

    private void add(Node node) {
        if (places.putIfAbsent(node.name(), nodes.size()) != null) {
            throw new UnsolvableNetwork(UnsolvableNetwork.Flaw.LOOP, node.name());
        }
        nodes.add(node);
    }
}
