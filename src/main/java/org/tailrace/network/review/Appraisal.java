package org.tailrace.network.review;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tailrace.calc.hydro.DayLoad;
import org.tailrace.network.remedies.Effect;
import org.tailrace.network.remedies.Remedy;
import org.tailrace.network.remedies.RemedySearch;
import org.tailrace.network.study.DayFlows;
import org.tailrace.network.study.Hookup;
import org.tailrace.platform.text.Text;

/** Tries a load on each phase that it could have, and looks for what would cure a failure. */
final class Appraisal {
    private static final int MOST_OFFERED = 4;

    private final DayFlows before;
    private final List<Hookup> choices;
    private final DayLoad added;
    private final WantedLoad wanted;
    private final Trial best;

    /** @param choices the applicant with all their load, on each of the phases to try */
    Appraisal(DayFlows before, List<Hookup> choices, DayLoad added, WantedLoad wanted) {
        this.before = before;
        this.choices = choices;
        this.added = added;
        this.wanted = wanted;
        best = best(before, wanted);
    }

    Trial best() {
        return best;
    }

    /** The best first. A gentler starter is brought in only while no work on the lines is enough. */
    List<Cure> cures() {
        if (best.effect().problems() == 0) {
            return List.of();
        }
        Map<Cure, Effect> found = new LinkedHashMap<>();
        for (Starter starter : starters()) {
            WantedLoad started = wanted.with(null, starter);
            List<Remedy> remedies = new ArrayList<>(List.of(Remedy.NONE));
            remedies.addAll(new RemedySearch(
                            before.situation().with(best.applicant()),
                            before.situation().placeOf(best.applicant()),
                            best.worstHour(),
                            remedy -> effect(remedy, started, best.tellingHours()))
                    .find());
            for (Remedy remedy : remedies) {
                Effect effect = effect(remedy, started, DayFlows.WHOLE_DAY);
                if (effect.isWorthMoreThan(best.effect())) {
                    found.put(cure(remedy, starter, effect), effect);
                }
            }
            if (found.keySet().stream().anyMatch(Cure::isEnough)) {
                break;
            }
        }
        // The same work with another starter is offered once, at its best.
        Set<Remedy> seen = new HashSet<>();
        return found.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Effect.BEST_FIRST))
                .map(Map.Entry::getKey)
                .filter(cure -> seen.add(cure.remedy()))
                .limit(MOST_OFFERED)
                .toList();
    }

    private Cure cure(Remedy remedy, Starter starter, Effect effect) {
        List<Text> steps = new ArrayList<>(remedy.inWords(before.situation()));
        boolean isOther = starter != wanted.startedBy();
        if (isOther) {
            steps.add(Text.of("reviews.cure.starter", starter));
        }
        double nominal = before.situation()
                .wiring()
                .feeder()
                .node(before.situation().placeOf(best.applicant()))
                .baseVolts();
        return new Cure(
                remedy, isOther ? starter : null, steps, effect.problems() == 0, effect.lowestPerUnit() * nominal);
    }

    private List<Starter> starters() {
        boolean hasThreePhases = best.applicant().phases().size() == 3;
        return Stream.of(wanted.startedBy(), Starter.STAR_DELTA, Starter.DRIVE)
                .distinct()
                .filter(starter -> starter == wanted.startedBy()
                        || (wanted.motorKw() != null
                                && starter.multiple < wanted.startedBy().multiple
                                && (hasThreePhases || starter != Starter.STAR_DELTA)))
                .toList();
    }

    /** A remedy that itself puts somebody outside the limits, as a raised tap may at night, has a problem more. */
    private Effect effect(Remedy remedy, WantedLoad started, Collection<Integer> hours) {
        DayFlows mended =
                DayFlows.tryToSolve(remedy.changed(before.situation()), hours).orElse(null);
        Effect effect = mended == null ? Effect.COLLAPSE : best(mended, started).effect();
        if (mended == null || effect.equals(Effect.COLLAPSE)) {
            return effect;
        }
        boolean harms = mended.everyone().anyMatch(who -> mended.isOutside(who) && !before.isOutside(who));
        return new Effect(effect.problems() + (harms ? 1 : 0), effect.lowestPerUnit());
    }

    private Trial best(DayFlows without, WantedLoad started) {
        return choices.stream()
                .map(choice -> new Trial(without, choice, added, started.startingKva()))
                .min(Comparator.comparing(Trial::effect, Effect.BEST_FIRST))
                .orElseThrow();
    }
}
