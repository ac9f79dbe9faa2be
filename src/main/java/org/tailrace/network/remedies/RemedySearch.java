package org.tailrace.network.remedies;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.tailrace.calc.loadflow.Feeder;
import org.tailrace.network.Conductor;
import org.tailrace.network.LineSpan;
import org.tailrace.network.Transformer;
import org.tailrace.network.Wiring;
import org.tailrace.network.study.Situation;

/** Tries out work on the way to one pole, and offers the least of each kind that does the most good. */
public final class RemedySearch {
    private static final List<Double> TAPS = List.of(-5.0, -2.5, 0.0, 2.5, 5.0);
    private static final int LOW_VOLTAGE = 1_000;

    private final Situation situation;
    private final Wiring wiring;
    private final int pole;
    private final int hour;
    private final Function<Remedy, Effect> judge;
    private final Map<Remedy, Effect> tried = new HashMap<>();

    /** @param hour when that pole is worst off */
    public RemedySearch(Situation situation, int pole, int hour, Function<Remedy, Effect> judge) {
        this.situation = situation;
        this.wiring = situation.wiring();
        this.pole = pole;
        this.hour = hour;
        this.judge = judge;
    }

    /** Only those that help. */
    public List<Remedy> find() {
        List<Remedy> found = new ArrayList<>(rewirings());
        found.add(Remedy.moving(new PhaseMoves(situation, pole, hour).find()));
        for (int place : wiring.feeder().pathTo(pole)) {
            if (place == 0) {
                found.add(bestStep(100 * (wiring.document().source().held() - 1), Remedy::regulating));
            } else if (wiring.feeding(place) instanceof Transformer unit) {
                found.add(bestStep(unit.tap(), percent -> Remedy.tapping(unit.label(), percent)));
            }
        }
        return found.stream()
                .distinct()
                .filter(remedy -> effect(remedy).isWorthMoreThan(effect(Remedy.NONE)))
                .toList();
    }

    private Effect effect(Remedy remedy) {
        return tried.computeIfAbsent(remedy, judge);
    }

    /** The smallest step that leaves the fewest problems; up rather than down. */
    private Remedy bestStep(double now, Function<Double, Remedy> setting) {
        return TAPS.stream()
                .filter(percent -> Math.abs(percent - now) > 0.01)
                .min(Comparator.<Double>comparingInt(
                                percent -> effect(setting.apply(percent)).problems())
                        .thenComparing(percent -> percent < now)
                        .thenComparingDouble(percent -> Math.abs(percent - now)))
                .map(setting)
                .orElseThrow();
    }

    /** The one worst span, and the fewest spans that do as much good as the whole way would, in the least metal. */
    private List<Remedy> rewirings() {
        List<Integer> worstFirst = spansWorstFirst();
        if (worstFirst.isEmpty()) {
            return List.of();
        }
        int worst = worstFirst.get(0);
        return thickerThan(worst).stream()
                .map(conductor -> fewest(
                        conductor,
                        worstFirst.stream()
                                .filter(place -> isLowVoltage(place) == isLowVoltage(worst)
                                        && ohmsPerKm(place) > conductor.rOhmPerKm() + 1e-9)
                                .toList()))
                .min(Comparator.<Remedy>comparingInt(remedy -> effect(remedy).problems())
                        .thenComparingDouble(this::metal))
                .map(best -> List.of(
                        best,
                        Remedy.rewiring(List.of(wiring.feeding(worst).label()), requireNonNull(best.conductor()))))
                .orElse(List.of());
    }

    private Remedy fewest(Conductor conductor, List<Integer> worstFirst) {
        IntFunction<Remedy> first = count -> Remedy.rewiring(
                worstFirst.stream()
                        .limit(count)
                        .sorted()
                        .map(place -> wiring.feeding(place).label())
                        .toList(),
                conductor.name());
        int tooFew = 0;
        int enough = worstFirst.size();
        int left = effect(first.apply(enough)).problems();
        if (left > 0 && left >= effect(Remedy.NONE).problems()) {
            // Nothing is cured, so show the most that wire can do.
            return first.apply(enough);
        }
        while (enough - tooFew > 1) {
            int middle = (tooFew + enough) / 2;
            if (effect(first.apply(middle)).problems() <= left) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        return first.apply(enough);
    }

    /** By the volts that each metre drops. It goes by the load alone, so it works where there is no solution. */
    private List<Integer> spansWorstFirst() {
        Feeder feeder = wiring.feeder();
        double[] kw = new double[feeder.size()];
        situation
                .hookups()
                .forEach(each -> kw[situation.placeOf(each)] += each.load().kw().at(hour));
        wiring.document().loads().forEach(load -> kw[wiring.place(load.node())] += load.kw());
        for (int place = kw.length - 1; place > 0; place--) {
            kw[feeder.node(place).parent()] += kw[place];
        }
        return feeder.pathTo(pole).stream()
                .filter(place -> place > 0 && wiring.feeding(place) instanceof LineSpan span && wiring.metres(span) > 0)
                .sorted(Comparator.comparingDouble(place -> {
                    Feeder.Node node = feeder.node(place);
                    // One phase has a third of the wires, and its neutral drops as much again.
                    return -ohmsPerKm(place)
                            * (kw[place] + 1e-3)
                            * (node.phases().size() == 3 ? 1 : 6)
                            / Math.pow(node.baseVolts(), 2);
                }))
                .toList();
    }

    /** Of the span's own family if that has any, else of the usual one for its voltage. */
    private List<Conductor> thickerThan(int place) {
        String now = ((LineSpan) wiring.feeding(place)).conductor();
        Map<String, List<Conductor>> families = wiring.catalogue().all().stream()
                .filter(conductor -> conductor.rOhmPerKm() < ohmsPerKm(place) - 1e-9)
                .collect(Collectors.groupingBy(Conductor::family));
        return families.getOrDefault(
                now == null
                        ? ""
                        : wiring.catalogue().get(now, wiring.name(place)).family(),
                families.getOrDefault(isLowVoltage(place) ? "ABC" : "ACSR", List.of()));
    }

    private double metal(Remedy remedy) {
        return remedy.metres(wiring)
                / wiring.catalogue().get(requireNonNull(remedy.conductor()), "").rOhmPerKm();
    }

    private double ohmsPerKm(int place) {
        return 1_000 * wiring.feeder().node(place).phase().r() / wiring.metres((LineSpan) wiring.feeding(place));
    }

    private boolean isLowVoltage(int place) {
        return wiring.feeder().node(place).baseVolts() < LOW_VOLTAGE;
    }
}
