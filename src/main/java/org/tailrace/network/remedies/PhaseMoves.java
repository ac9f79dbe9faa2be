package org.tailrace.network.remedies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.loadflow.Feeder;
import org.tailrace.calc.loadflow.Phase;
import org.tailrace.network.study.DayFlows;
import org.tailrace.network.study.Hookup;
import org.tailrace.network.study.Situation;

/** Finds, one at a time, the customers whose move to another phase most lifts the lowest volts around a pole. */
final class PhaseMoves {
    private static final int MOST_MOVES = 6;
    private static final int TRIED_EACH_TIME = 5;
    private static final double WORTH_SHARE = 0.98;

    private final int hour;
    private final double[] sharedOhms;
    private final List<Remedy.Move> moves = new ArrayList<>();
    private final Situation start;
    private final int pole;

    PhaseMoves(Situation situation, int pole, int hour) {
        this.start = situation;
        this.pole = pole;
        this.hour = hour;
        // The resistance that each pole's way shares with this one's, back to its transformer.
        Feeder feeder = situation.wiring().feeder();
        sharedOhms = new double[feeder.size()];
        List<Integer> path = feeder.pathTo(pole);
        int top = path.stream().filter(feeder::isTransformer).reduce(0, Math::max);
        Set<Integer> onPath = Set.copyOf(path);
        feeder.atOrBelow(top).stream()
                .forEach(place -> sharedOhms[place] = (place == top
                                ? 0
                                : sharedOhms[feeder.node(place).parent()])
                        + (onPath.contains(place) ? feeder.node(place).phase().r() : 0));
    }

    List<Remedy.Move> find() {
        DayFlows now = DayFlows.tryToSolve(start, List.of(hour)).orElse(null);
        while (now != null && moves.size() < MOST_MOVES) {
            now = afterBestMove(now);
        }
        return List.copyOf(moves);
    }

    private @Nullable DayFlows afterBestMove(DayFlows now) {
        Situation situation = now.situation();
        Phase lowest = Collections.min(
                situation.wiring().feeder().node(pole).phases(),
                Comparator.comparingDouble(phase -> now.polePerUnit(pole, phase, hour)));
        DayFlows best = null;
        Remedy.Move bestMove = null;
        double least = WORTH_SHARE * strain(now);
        for (Hookup customer : candidates(situation, lowest)) {
            for (Phase phase : situation
                    .wiring()
                    .feeder()
                    .node(situation.placeOf(customer))
                    .phases()) {
                DayFlows moved = phase == lowest
                        ? null
                        : DayFlows.tryToSolve(situation.with(customer.on(Set.of(phase))), List.of(hour))
                                .orElse(null);
                if (moved != null && strain(moved) < least) {
                    least = strain(moved);
                    best = moved;
                    bestMove = new Remedy.Move(customer.account(), phase.name());
                }
            }
        }
        if (bestMove != null) {
            moves.add(bestMove);
        }
        return best;
    }

    private List<Hookup> candidates(Situation situation, Phase lowest) {
        return situation.hookups().stream()
                .filter(each -> each.isMovable()
                        && each.phases().equals(Set.of(lowest))
                        && sharedOhms[situation.placeOf(each)] > 0)
                .filter(each -> situation
                                .wiring()
                                .feeder()
                                .node(situation.placeOf(each))
                                .phases()
                                .size()
                        > 1)
                .filter(each -> moves.stream().noneMatch(move -> move.account().equals(each.account())))
                .sorted(Comparator.comparingDouble(
                        each -> -each.load().kw().at(hour) * sharedOhms[situation.placeOf(each)]))
                .limit(TRIED_EACH_TIME)
                .toList();
    }

    /** A high power makes the worst-off count the most, yet still rewards a move that only makes way for the next. */
    private double strain(DayFlows flows) {
        Situation situation = flows.situation();
        return flows.everyone()
                .filter(who -> sharedOhms[situation.placeOf(situation.hookups().get(who))] > 0)
                .mapToDouble(who -> Math.pow(situation.rules().most() - flows.perUnit(who, hour), 8))
                .sum();
    }
}
