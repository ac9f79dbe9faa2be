package org.tailrace.calc.loadflow;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A solved network, looked up by the places of its {@link Feeder}. What is switched off has no volts or current. */
public final class Flows {
    private final Feeder feeder;
    private final Phasors volts;
    private final Phasors amps;
    private final double[] lossWatts;

    Flows(Feeder feeder, Phasors volts, Phasors amps, double[] lossWatts) {
        this.feeder = feeder;
        this.volts = volts;
        this.amps = amps;
        this.lossWatts = lossWatts;
    }

    public Feeder feeder() {
        return feeder;
    }

    /** Each node's volts from phase to neutral for A, B and C. */
    public Map<String, List<Double>> perUnit() {
        Map<String, List<Double>> perUnit = new LinkedHashMap<>(2 * feeder.size());
        for (int place = 0; place < feeder.size(); place++) {
            perUnit.put(
                    feeder.node(place).name(),
                    List.of(perUnit(place, Phase.A), perUnit(place, Phase.B), perUnit(place, Phase.C)));
        }
        return perUnit;
    }

    /** 0 for a phase that the node lacks. */
    public double perUnit(int place, Phase phase) {
        Feeder.Node node = feeder.node(place);
        return node.phases().contains(phase) ? volts.size(3 * place + phase.index) / node.baseVolts() : 0;
    }

    public double lowestPerUnit(int place) {
        double lowest = Double.MAX_VALUE;
        for (Phase phase : feeder.node(place).phases()) {
            lowest = Math.min(lowest, perUnit(place, phase));
        }
        return lowest;
    }

    public double highestPerUnit(int place) {
        return Math.max(perUnit(place, Phase.A), Math.max(perUnit(place, Phase.B), perUnit(place, Phase.C)));
    }

    /** In the branch that feeds the node; for a transformer, on its secondary. */
    public double amps(int place, Phase phase) {
        return amps.size(3 * place + phase.index);
    }

    public double mostAmps(int place) {
        return Math.max(amps(place, Phase.A), Math.max(amps(place, Phase.B), amps(place, Phase.C)));
    }

    /** In the neutral or the earth. */
    public double returnAmps(int place) {
        return Math.hypot(amps.sumRe(place), amps.sumIm(place));
    }

    /** In the branch that feeds the node. */
    public double lossKw(int place) {
        return lossWatts[place] / 1_000;
    }

    /** In lines, neutrals and transformers. */
    public double lossKw() {
        return Arrays.stream(lossWatts).sum() / 1_000;
    }

    public double sourceKw() {
        return IntStream.range(0, 3)
                        .mapToDouble(i -> volts.re[i] * amps.re[i] + volts.im[i] * amps.im[i])
                        .sum()
                / 1_000;
    }
}
