package org.tailrace.network.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tailrace.calc.hydro.DayLoad;
import org.tailrace.calc.loadflow.Feeder;
import org.tailrace.calc.loadflow.Flows;
import org.tailrace.calc.loadflow.LoadFlow;
import org.tailrace.calc.loadflow.Network;
import org.tailrace.calc.loadflow.Phase;
import org.tailrace.calc.loadflow.Stiffness;
import org.tailrace.calc.loadflow.UnsolvableNetwork;
import org.tailrace.network.Conductor;
import org.tailrace.network.ServiceDrop;
import org.tailrace.network.Wiring;

/** A situation solved hour by hour, service drops and all. Places are the wiring's; customers go by their index. */
public final class DayFlows {
    public static final List<Integer> WHOLE_DAY = IntStream.range(0, 24).boxed().toList();

    private final Situation situation;
    private final Feeder feeder;
    private final List<Conductor> dropWires = new ArrayList<>();
    private final int[] poles;
    private final int[] meters;
    private final Map<Integer, Flows> byHour = new LinkedHashMap<>();

    /** @throws UnsolvableNetwork if it cannot carry the load of one of these hours */
    public DayFlows(Situation situation, Collection<Integer> hours) {
        this.situation = situation;
        Wiring wiring = situation.wiring();
        Network bare = wiring.network();
        List<Hookup> hookups = situation.hookups();
        List<String> meterNames = hookups.stream().map(Hookup::meter).toList();
        List<Network.Line> lines = new ArrayList<>(bare.lines());
        List<ServiceDrop> drops = situation.drops();
        for (int who = 0; who < drops.size(); who++) {
            dropWires.add(wiring.catalogue()
                    .get(drops.get(who).conductor(), drops.get(who).account()));
            Network.Ohms ohms = dropWires.get(who).over(drops.get(who).lengthM());
            lines.add(new Network.Line(
                    hookups.get(who).node(),
                    meterNames.get(who),
                    hookups.get(who).phases(),
                    ohms,
                    ohms));
        }
        feeder = new Feeder(new Network(bare.source(), lines, bare.transformers(), List.of()));
        poles = IntStream.range(0, wiring.feeder().size())
                .map(place -> feeder.find(wiring.name(place)).orElseThrow())
                .toArray();
        meters = meterNames.stream()
                .mapToInt(name -> feeder.find(name).orElseThrow())
                .toArray();
        List<Network.Load> earlier = null;
        Flows flows = null;
        for (int hour : hours) {
            List<Network.Load> loads = new ArrayList<>(bare.loads());
            for (int who = 0; who < meters.length; who++) {
                DayLoad load = hookups.get(who).load();
                loads.add(new Network.Load(
                        meterNames.get(who),
                        load.kw().at(hour),
                        load.kvar().at(hour),
                        hookups.get(who).phases()));
            }
            flows = flows != null && loads.equals(earlier) ? flows : LoadFlow.solve(feeder, loads);
            earlier = loads;
            byHour.put(hour, flows);
        }
    }

    /** Empty where the volts collapse. */
    public static Optional<DayFlows> tryToSolve(Situation situation, Collection<Integer> hours) {
        try {
            return Optional.of(new DayFlows(situation, hours));
        } catch (UnsolvableNetwork collapsed) {
            return Optional.empty();
        }
    }

    /** The whole day, or a refusal that says where the volts collapse. */
    public static DayFlows solve(Situation situation) {
        try {
            return new DayFlows(situation, WHOLE_DAY);
        } catch (UnsolvableNetwork collapsed) {
            throw Wiring.refusal(collapsed);
        }
    }

    public Situation situation() {
        return situation;
    }

    public Set<Integer> hours() {
        return byHour.keySet();
    }

    public IntStream everyone() {
        return IntStream.range(0, meters.length);
    }

    public Flows at(int hour) {
        return requireNonNull(byHour.get(hour));
    }

    /** At a customer's meter, on the lowest of their phases. */
    public double perUnit(int who, int hour) {
        return at(hour).lowestPerUnit(meters[who]);
    }

    public double lowest(int who) {
        return perUnit(who, worstHour(who));
    }

    public double highest(int who) {
        return most(hour -> at(hour).highestPerUnit(meters[who]));
    }

    public boolean isOutside(int who) {
        return lowest(who) < situation.rules().least()
                || highest(who) > situation.rules().most();
    }

    public double nominalVolts(int who) {
        return feeder.node(meters[who]).baseVolts();
    }

    public int worstHour(int who) {
        return hourOfMost(hour -> -perUnit(who, hour));
    }

    /** When the lowest volts anywhere are lowest. */
    public int worstHour() {
        return hourOfMost(hour -> -lowestAnywhere(hour));
    }

    public double lowestAnywhere() {
        return lowestAnywhere(worstHour());
    }

    /** The few hours that decide whether a change helps: the worst, the fullest and the lightest. */
    public Set<Integer> tellingHours() {
        return new HashSet<>(List.of(
                worstHour(), hourOfMost(hour -> at(hour).sourceKw()), hourOfMost(hour -> -at(hour).sourceKw())));
    }

    public double polePerUnit(int place, Phase phase, int hour) {
        return at(hour).perUnit(poles[place], phase);
    }

    public double poleLowest(int place, int hour) {
        return at(hour).lowestPerUnit(poles[place]);
    }

    /** The most in any phase and hour, in what feeds a pole. */
    public double amps(int place) {
        return most(hour -> at(hour).mostAmps(poles[place]));
    }

    /** The most in any hour, as a share of what is allowed; empty where that is not known. */
    public Optional<Double> loading(int place) {
        return byHour.values().stream()
                .flatMap(flows -> situation.wiring().loading(flows, place, poles[place]).stream())
                .max(Double::compare);
    }

    public double dropLoading(int who) {
        return most(hour -> at(hour).mostAmps(meters[who])) / dropWires.get(who).amps();
    }

    /** Over the hours solved. */
    public double lossKwh() {
        return byHour.values().stream().mapToDouble(Flows::lossKw).sum();
    }

    public double lossKwh(int place) {
        return byHour.values().stream()
                .mapToDouble(flows -> flows.lossKw(poles[place]))
                .sum();
    }

    public double dropLossKwh(int who) {
        return byHour.values().stream()
                .mapToDouble(flows -> flows.lossKw(meters[who]))
                .sum();
    }

    /** By customer, the share of their volts that they lose while this customer's motor starts. */
    public double[] dips(int who, double startingKva) {
        double[] dips = new Stiffness(
                        feeder, situation.wiring().document().source().generator())
                .dips(meters[who], startingKva);
        return everyone().mapToDouble(each -> dips[meters[each]]).toArray();
    }

    private double lowestAnywhere(int hour) {
        Flows flows = at(hour);
        return IntStream.range(0, feeder.live())
                .mapToDouble(flows::lowestPerUnit)
                .min()
                .orElseThrow();
    }

    private double most(IntToDoubleFunction figure) {
        return figure.applyAsDouble(hourOfMost(figure));
    }

    private int hourOfMost(IntToDoubleFunction figure) {
        int found = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (int hour : byHour.keySet()) {
            double value = figure.applyAsDouble(hour);
            if (value > most) {
                most = value;
                found = hour;
            }
        }
        return found;
    }
}
