package org.tailrace.calc.loadflow;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A network as a tree from its source. A node's place comes after that of the one that feeds it, and those that are
 * switched off come last.
 */
public final class Feeder {
    /**
     * A node, and what feeds it.
     *
     * @param parent −1 at the source
     * @param branch its number among the lines and then the transformers; −1 at the source
     * @param baseVolts nominal, phase to neutral
     */
    public record Node(
            String name,
            int parent,
            int branch,
            Set<Phase> phases,
            Network.Ohms phase,
            Network.Ohms common,
            double baseVolts) {}

    private final List<Node> nodes = new ArrayList<>();
    private final List<@Nullable Coupling> couplings = new ArrayList<>();
    private final Map<String, Integer> places;
    private final Network network;
    private int live;

    /** @throws UnsolvableNetwork if it is not one radial network */
    public Feeder(Network network) {
        this.network = network;
        int ends = 2 * (network.lines().size() + network.transformers().size());
        places = new HashMap<>(ends);
        // The ends that meet at a node are chained, in the order given.
        Map<String, Integer> firstEnd = new HashMap<>(ends);
        int[] nextEnd = new int[ends];
        for (int end = ends - 1; end >= 0; end--) {
            nextEnd[end] = requireNonNullElse(firstEnd.put(nodeAt(end), end), -1);
        }
        BitSet walked = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        Network.Source source = network.source();
        Network.Ohms none = Network.Ohms.NONE;
        add(new Node(source.node(), -1, -1, Phase.ALL, none, none, source.volts() / Math.sqrt(3)), null);
        for (int place = 0; place < nodes.size(); place++) {
            for (int end = firstEnd.getOrDefault(nodes.get(place).name(), -1); end >= 0; end = nextEnd[end]) {
                if (!walked.get(end / 2)) {
                    walked.set(end / 2);
                    if (network.branch(end / 2).isOpen()) {
                        open.add(end);
                    } else {
                        cross(place, end);
                    }
                }
            }
            if (place == nodes.size() - 1) {
                live = live == 0 ? nodes.size() : live;
                crossOneOpen(open);
            }
        }
        int unreached = walked.nextClearBit(0);
        if (2 * unreached < ends) {
            throw new UnsolvableNetwork(UnsolvableNetwork.Flaw.ISLAND, nodeAt(2 * unreached));
        }
    }

    public int size() {
        return nodes.size();
    }

    /** How many nodes have power. They are the first so many. */
    public int live() {
        return live;
    }

    public Node node(int place) {
        return nodes.get(place);
    }

    public OptionalInt find(String name) {
        Integer place = places.get(name);
        return place == null ? OptionalInt.empty() : OptionalInt.of(place);
    }

    public boolean isTransformer(int place) {
        return couplings.get(place) != null;
    }

    /** The places from the source to this one, both included. */
    public List<Integer> pathTo(int place) {
        List<Integer> path = new ArrayList<>();
        for (int step = place; step >= 0; step = nodes.get(step).parent()) {
            path.add(step);
        }
        Collections.reverse(path);
        return path;
    }

    /** This place and all that it feeds. */
    public BitSet atOrBelow(int top) {
        BitSet below = new BitSet();
        below.set(top);
        for (int place = top + 1; place < nodes.size(); place++) {
            below.set(place, below.get(nodes.get(place).parent()));
        }
        return below;
    }

    Network network() {
        return network;
    }

    /** Absent where a line feeds the node. */
    @Nullable
    Coupling coupling(int place) {
        return couplings.get(place);
    }

    /** The place of a node that must have these phases. */
    int place(String name, Set<Phase> phases) {
        int place = find(name).orElseThrow(() -> new UnsolvableNetwork(UnsolvableNetwork.Flaw.ISLAND, name));
        require(nodes.get(place), phases);
        return place;
    }

    private static void require(Node node, Set<Phase> phases) {
        if (node.phases().size() < 3 && !node.phases().containsAll(phases)) {
            throw new UnsolvableNetwork(UnsolvableNetwork.Flaw.PHASE_LACKING, node.name());
        }
    }

    private String nodeAt(int end) {
        Network.Branch branch = network.branch(end / 2);
        return end % 2 == 0 ? branch.from() : branch.to();
    }

    /** An open branch whose far end is reached another way is a tie, and no part of the tree. */
    private void crossOneOpen(Deque<Integer> open) {
        while (!open.isEmpty()) {
            int end = open.remove();
            if (!places.containsKey(nodeAt(end ^ 1))) {
                cross(place(nodeAt(end), Set.of()), end);
                return;
            }
        }
    }

    private void cross(int parent, int end) {
        Node near = nodes.get(parent);
        String name = nodeAt(end ^ 1);
        Network.Branch branch = network.branch(end / 2);
        if (branch instanceof Network.Line line) {
            require(near, line.phases());
            add(new Node(name, parent, end / 2, line.phases(), line.phase(), line.common(), near.baseVolts()), null);
        } else if (branch instanceof Network.Transformer transformer) {
            if (end % 2 != 0) {
                throw new UnsolvableNetwork(UnsolvableNetwork.Flaw.TRANSFORMER_BACKWARDS, near.name());
            }
            require(near, transformer.phases());
            Coupling coupling = Coupling.of(transformer);
            double volts = transformer.secondaryVolts();
            Network.Ohms ohms = transformer.percent().times(volts * volts / (transformer.kva() * 1_000) / 100);
            double base = transformer.phases().size() == 3 ? volts / Math.sqrt(3) : volts;
            add(new Node(name, parent, end / 2, coupling.secondary(), ohms, Network.Ohms.NONE, base), coupling);
        }
    }

    private void add(Node node, @Nullable Coupling coupling) {
        if (places.putIfAbsent(node.name(), nodes.size()) != null) {
            throw new UnsolvableNetwork(UnsolvableNetwork.Flaw.LOOP, node.name());
        }
        nodes.add(node);
        couplings.add(coupling);
    }
}
