package org.tailrace.calc.loadflow;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * An unbalanced load flow by backward and forward sweeps: currents are summed towards the source, then drops are
 * taken away from it. Each sweep is linear in the number of nodes. Values are held at 3 × node + phase.
 */
public final class LoadFlow {
    private static final double SETTLED_PER_UNIT = 1e-10;
    private static final int MOST_SWEEPS = 500;
    private static final double ROOT_3 = Math.sqrt(3);

    private final List<Feeder.Node> nodes;
    private final double[] watts;
    private final double[] vars;
    private final double[] voltsRe;
    private final double[] voltsIm;
    private final double[] ampsRe;
    private final double[] ampsIm;
    private double noLoadWatts;
    private double seriesLossWatts;

    /** @throws UnsolvableNetwork if it is not one radial network, or cannot carry its load */
    public static Flows solve(Network network) {
        return new LoadFlow(network).settle();
    }

    private LoadFlow(Network network) {
        Feeder feeder = new Feeder(network);
        nodes = feeder.nodes();
        int size = 3 * nodes.size();
        watts = new double[size];
        vars = new double[size];
        voltsRe = new double[size];
        voltsIm = new double[size];
        ampsRe = new double[size];
        ampsIm = new double[size];
        network.loads().forEach(load -> draw(feeder, load));
        for (Network.Transformer transformer : network.transformers()) {
            draw(
                    feeder,
                    new Network.Load(transformer.from(), transformer.noLoadLossW() / 1_000, 0, Set.of(Phase.values())));
            noLoadWatts += transformer.noLoadLossW();
        }
        double volts = nodes.get(0).baseVolts() * network.source().perUnit();
        for (int phase = 0; phase < 3; phase++) {
            voltsRe[phase] = volts * Math.cos(-2 * Math.PI * phase / 3);
            voltsIm[phase] = volts * Math.sin(-2 * Math.PI * phase / 3);
        }
    }

    private void draw(Feeder feeder, Network.Load load) {
        int place = feeder.place(load.node(), load.phases());
        for (Phase phase : load.phases()) {
            watts[3 * place + index(phase)] += load.kw() * 1_000 / load.phases().size();
            vars[3 * place + index(phase)] +=
                    load.kvar() * 1_000 / load.phases().size();
        }
    }

    private Flows settle() {
        dropVolts();
        String weakest = nodes.get(0).name();
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            sumAmps();
            double change = dropVolts();
            if (change < SETTLED_PER_UNIT) {
                return flows();
            }
            if (sweep == 0) {
                // Later sweeps of an overloaded network are noise; the first still shows where it sags.
                weakest = mostDropped();
            }
        }
        throw new UnsolvableNetwork(UnsolvableNetwork.Flaw.OVERLOADED, weakest);
    }

    private void sumAmps() {
        for (int i = 0; i < watts.length; i++) {
            double squared = voltsRe[i] * voltsRe[i] + voltsIm[i] * voltsIm[i];
            ampsRe[i] = (watts[i] * voltsRe[i] + vars[i] * voltsIm[i]) / squared;
            ampsIm[i] = (watts[i] * voltsIm[i] - vars[i] * voltsRe[i]) / squared;
        }
        for (int place = nodes.size() - 1; place > 0; place--) {
            Feeder.Node node = nodes.get(place);
            for (int phase = 0; phase < 3; phase++) {
                int own = 3 * place + phase;
                int leading = 3 * place + (phase + 2) % 3;
                ampsRe[3 * node.parent() + phase] += through(node, ampsRe[own], ampsRe[leading]);
                ampsIm[3 * node.parent() + phase] += through(node, ampsIm[own], ampsIm[leading]);
            }
        }
    }

    /** Returns the largest change, per unit. */
    private double dropVolts() {
        double change = 0;
        seriesLossWatts = 0;
        for (int place = 1; place < nodes.size(); place++) {
            Feeder.Node node = nodes.get(place);
            Network.Ohms own = node.phase();
            Network.Ohms common = node.common();
            int first = 3 * place;
            double sumRe = ampsRe[first] + ampsRe[first + 1] + ampsRe[first + 2];
            double sumIm = ampsIm[first] + ampsIm[first + 1] + ampsIm[first + 2];
            for (int phase = 0; phase < 3; phase++) {
                int i = first + phase;
                int above = 3 * node.parent() + phase;
                int next = 3 * node.parent() + (phase + 1) % 3;
                double dropRe = own.r() * ampsRe[i] - own.x() * ampsIm[i] + common.r() * sumRe - common.x() * sumIm;
                double dropIm = own.r() * ampsIm[i] + own.x() * ampsRe[i] + common.r() * sumIm + common.x() * sumRe;
                double re = through(node, voltsRe[above], voltsRe[next]) - dropRe;
                double im = through(node, voltsIm[above], voltsIm[next]) - dropIm;
                change = Math.max(change, (Math.abs(re - voltsRe[i]) + Math.abs(im - voltsIm[i])) / node.baseVolts());
                voltsRe[i] = re;
                voltsIm[i] = im;
                seriesLossWatts += dropRe * ampsRe[i] + dropIm * ampsIm[i];
            }
        }
        return change;
    }

    /** A line passes a phase on as it is. A delta winding lies between two phases, and so takes their difference. */
    private static double through(Feeder.Node node, double own, double neighbour) {
        return node.ratio() == 0 ? own : (own - neighbour) * node.ratio() / ROOT_3;
    }

    private String mostDropped() {
        double[] dropped = new double[nodes.size()];
        int worst = 0;
        for (int place = 1; place < nodes.size(); place++) {
            Feeder.Node node = nodes.get(place);
            double amps = 0;
            for (int i = 3 * place; i < 3 * place + 3; i++) {
                amps = Math.max(amps, Math.hypot(ampsRe[i], ampsIm[i]));
            }
            dropped[place] = dropped[node.parent()]
                    + amps * Math.hypot(node.phase().r(), node.phase().x()) / node.baseVolts();
            worst = dropped[place] > dropped[worst] ? place : worst;
        }
        return nodes.get(worst).name();
    }

    private Flows flows() {
        Map<String, List<Double>> perUnit = new LinkedHashMap<>();
        for (int place = 0; place < nodes.size(); place++) {
            perUnit.put(
                    nodes.get(place).name(),
                    List.of(perUnit(place, Phase.A), perUnit(place, Phase.B), perUnit(place, Phase.C)));
        }
        double sourceWatts = IntStream.range(0, 3)
                .mapToDouble(i -> voltsRe[i] * ampsRe[i] + voltsIm[i] * ampsIm[i])
                .sum();
        return new Flows(
                Collections.unmodifiableMap(perUnit), (seriesLossWatts + noLoadWatts) / 1_000, sourceWatts / 1_000);
    }

    private double perUnit(int place, Phase phase) {
        Feeder.Node node = nodes.get(place);
        int i = 3 * place + index(phase);
        return node.phases().contains(phase)
                ? Math.sqrt(voltsRe[i] * voltsRe[i] + voltsIm[i] * voltsIm[i]) / node.baseVolts()
                : 0;
    }

    private static int index(Phase phase) {
        return switch (phase) {
            case A -> 0;
            case B -> 1;
            case C -> 2;
        };
    }
}
