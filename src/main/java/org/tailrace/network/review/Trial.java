package org.tailrace.network.review;

import static org.tailrace.network.review.Finding.Topic.LOADING;
import static org.tailrace.network.review.Finding.Topic.NEIGHBOURS;
import static org.tailrace.network.review.Finding.Topic.PROTECTION;
import static org.tailrace.network.review.Finding.Topic.STARTING;
import static org.tailrace.network.review.Finding.Topic.VOLTAGE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.hydro.DayLoad;
import org.tailrace.calc.loadflow.Feeder;
import org.tailrace.calc.loadflow.UnsolvableNetwork;
import org.tailrace.network.PartKind;
import org.tailrace.network.Shown;
import org.tailrace.network.Wiring;
import org.tailrace.network.remedies.Effect;
import org.tailrace.network.study.DayFlows;
import org.tailrace.network.study.Hookup;
import org.tailrace.network.study.NetworkRules;
import org.tailrace.network.study.Problems;
import org.tailrace.network.study.Protection;
import org.tailrace.network.study.Situation;
import org.tailrace.platform.text.Text;

/** The network without and with one load, on given phases, and what the difference means. */
final class Trial {
    /** Less than this is not the applicant's doing: about half a volt. */
    private static final double FELT_PER_UNIT = 0.002;

    private final DayFlows before;
    private final Hookup applicant;
    private final Wiring wiring;
    private final NetworkRules rules;
    private final int who;
    private final int pole;
    private final List<Finding> findings = new ArrayList<>();
    private final Set<Integer> hours = new HashSet<>();
    private double lowestPerUnit;
    private int worstHour;

    /** @param applicant with all the load that they would have */
    Trial(DayFlows before, Hookup applicant, DayLoad added, double startingKva) {
        this.before = before;
        this.applicant = applicant;
        Situation situation = before.situation().with(applicant);
        wiring = situation.wiring();
        rules = situation.rules();
        who = situation.indexOf(applicant.account());
        pole = situation.placeOf(applicant);
        int startHour = before.hours().stream()
                .filter(hour -> added.kw().at(hour) > 0)
                .min(Comparator.comparingDouble(hour -> polePerUnit(hour)))
                .orElse(before.worstHour());
        worstHour = startHour;
        try {
            DayFlows after = new DayFlows(situation, before.hours());
            lowestPerUnit = after.lowest(who);
            worstHour = after.worstHour(who);
            hours.addAll(after.tellingHours());
            loading(after);
            voltage(after);
            neighbour(after);
            if (startingKva > 0) {
                starting(after, startingKva, startHour);
            }
            protection(after);
        } catch (UnsolvableNetwork collapsed) {
            findings.add(Finding.of(
                    VOLTAGE, false, Text.of("reviews.collapse", wiring.name(situation.poleOf(collapsed.node())))));
        }
        hours.addAll(List.of(startHour, worstHour));
    }

    Hookup applicant() {
        return applicant;
    }

    List<Finding> findings() {
        return findings;
    }

    int worstHour() {
        return worstHour;
    }

    /** The few on which the findings turn. */
    Set<Integer> tellingHours() {
        return hours;
    }

    Effect effect() {
        return lowestPerUnit == 0
                ? Effect.COLLAPSE
                : new Effect((int) findings.stream().filter(Finding::fails).count(), lowestPerUnit);
    }

    private double polePerUnit(int hour) {
        return applicant.phases().stream()
                .mapToDouble(phase -> before.polePerUnit(pole, phase, hour))
                .min()
                .orElseThrow();
    }

    /** The fullest transformer and the fullest wire on the way. The generator is the plant's to judge. */
    private void loading(DayFlows after) {
        Feeder feeder = wiring.feeder();
        for (boolean transformers : List.of(true, false)) {
            List<Integer> way = feeder.pathTo(pole).stream()
                    .filter(place -> place > 0 && feeder.isTransformer(place) == transformers)
                    .toList();
            way.stream()
                    .filter(place -> after.loading(place).isPresent())
                    .max(Comparator.comparingDouble(
                            place -> after.loading(place).orElseThrow()))
                    .ifPresent(place -> loaded(
                            wiring.feedingInWords(place), after.loading(place).orElseThrow()));
            way.stream()
                    .filter(place -> after.loading(place).isEmpty())
                    .findFirst()
                    .ifPresent(place -> findings.add(new Finding(
                            LOADING,
                            Finding.Outcome.CAUTION,
                            Text.of("reviews.loading.unknown", wiring.feedingInWords(place)))));
        }
        if (after.dropLoading(who) > 1) {
            loaded(Text.of("network.named", PartKind.DROP, applicant.account()), after.dropLoading(who));
        }
    }

    private void loaded(Text part, double share) {
        findings.add(Finding.of(LOADING, share <= 1, Text.of("reviews.loading", part, Math.round(100 * share))));
    }

    private void voltage(DayFlows after) {
        double nominal = after.nominalVolts(who);
        findings.add(Finding.of(
                VOLTAGE,
                !after.isOutside(who),
                after.highest(who) > rules.most()
                        ? Text.of(
                                "reviews.voltage.high",
                                volts(after.highest(who), nominal),
                                volts(rules.most(), nominal))
                        : Text.of(
                                "reviews.voltage",
                                volts(lowestPerUnit, nominal),
                                Shown.hour(worstHour),
                                volts(rules.least(), nominal))));
    }

    /** Whoever is pushed lowest beyond the limit, or else whoever loses the most. */
    private void neighbour(DayFlows after) {
        record Fall(int who, int hour, double from, double to) {}
        List<Fall> falls = new ArrayList<>();
        before.everyone()
                .filter(other -> other != who)
                .forEach(other -> before.hours()
                        .forEach(hour -> falls.add(
                                new Fall(other, hour, before.perUnit(other, hour), after.perUnit(other, hour)))));
        Optional<Fall> harmed = falls.stream()
                .filter(fall -> fall.to() < rules.least()
                        && (fall.from() >= rules.least() || fall.from() - fall.to() > FELT_PER_UNIT))
                .min(Comparator.comparingDouble(Fall::to));
        harmed.or(() -> falls.stream().max(Comparator.comparingDouble(fall -> fall.from() - fall.to())))
                .ifPresent(fall -> {
                    Hookup neighbour = before.situation().hookups().get(fall.who());
                    double nominal = before.nominalVolts(fall.who());
                    hours.add(fall.hour());
                    findings.add(Finding.of(
                            NEIGHBOURS,
                            harmed.isEmpty(),
                            Text.of(
                                    "reviews.neighbour",
                                    neighbour.name(),
                                    neighbour.node(),
                                    volts(fall.from(), nominal),
                                    volts(fall.to(), nominal),
                                    Shown.hour(fall.hour()),
                                    volts(rules.least(), nominal))));
                });
    }

    private void starting(DayFlows after, double startingKva, int hour) {
        double[] dips = after.dips(who, startingKva);
        double left = polePerUnit(hour) * (1 - dips[who]);
        findings.add(Finding.of(
                STARTING,
                100 * left >= rules.startingPercent(),
                Text.of(
                        "reviews.starting",
                        Figures.rounded(startingKva, 1),
                        Shown.percent(left),
                        Shown.plain(rules.startingPercent()))));
        List<Hookup> hookups = after.situation().hookups();
        after.everyone()
                .boxed()
                .filter(other ->
                        other != who && !Collections.disjoint(hookups.get(other).phases(), applicant.phases()))
                .max(Comparator.comparingDouble(other -> dips[other]))
                .ifPresent(other -> findings.add(Finding.of(
                        STARTING,
                        100 * dips[other] <= rules.dipPercent(),
                        Text.of(
                                "reviews.dip",
                                hookups.get(other).name(),
                                hookups.get(other).node(),
                                Shown.percent(dips[other]),
                                Shown.plain(rules.dipPercent())))));
        if (wiring.document().source().kva() == null) {
            findings.add(new Finding(STARTING, Finding.Outcome.CAUTION, Text.of("reviews.noGenerator")));
        }
    }

    /** A fuse is cheap to change, so it is a condition rather than a refusal. */
    private void protection(DayFlows after) {
        Protection fault = Protection.atEachPole(wiring).get(pole);
        if (Double.isFinite(fault.faultAmps())) {
            boolean trips = fault.guard() != null && !fault.fails();
            findings.add(
                    new Finding(PROTECTION, trips ? Finding.Outcome.PASS : Finding.Outcome.CAUTION, fault.inWords()));
        }
        wiring.feeder().pathTo(pole).stream()
                .flatMap(place -> Problems.blownFuses(after, place).stream())
                .forEach(blown -> findings.add(new Finding(PROTECTION, Finding.Outcome.CAUTION, blown)));
    }

    private static BigDecimal volts(double perUnit, double nominal) {
        return Figures.rounded(perUnit * nominal, 1);
    }
}
