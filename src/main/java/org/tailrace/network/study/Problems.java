package org.tailrace.network.study;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.tailrace.calc.finance.Figures;
import org.tailrace.network.PartKind;
import org.tailrace.network.Shown;
import org.tailrace.network.Wiring;
import org.tailrace.platform.text.Text;

/** What is wrong with a solved network. */
public final class Problems {
    private final DayFlows flows;
    private final Wiring wiring;
    private final List<Text> texts = new ArrayList<>();
    private final List<Integer> places = new ArrayList<>();
    private int count;

    public Problems(DayFlows flows) {
        this.flows = flows;
        wiring = flows.situation().wiring();
        NetworkRules rules = flows.situation().rules();
        voltage(
                "network.problem.low",
                who -> flows.lowest(who) < rules.least(),
                Comparator.comparingDouble(flows::lowest),
                flows::lowest);
        voltage(
                "network.problem.high",
                who -> flows.highest(who) > rules.most(),
                Comparator.comparingDouble(who -> -flows.highest(who)),
                flows::highest);
        for (int place = 0; place < wiring.feeder().live(); place++) {
            double loading = flows.loading(place).orElse(0.0);
            if (loading > 1) {
                add(place, Text.of("network.problem.overloaded", wiring.feedingInWords(place), Shown.percent(loading)));
            }
            for (Text blown : blownFuses(flows, place)) {
                add(place, blown);
            }
        }
        flows.everyone().filter(who -> flows.dropLoading(who) > 1).forEach(who -> {
            Hookup customer = flows.situation().hookups().get(who);
            add(
                    wiring.place(customer.node()),
                    Text.of(
                            "network.problem.overloaded",
                            Text.of("network.named", PartKind.DROP, customer.account()),
                            Shown.percent(flows.dropLoading(who))));
        });
        Protection.weakest(wiring).stream()
                .filter(Protection::fails)
                .forEach(weak -> add(wiring.place(weak.node()), weak.inWords()));
    }

    /** Those on what feeds a pole that carry more than their rating. */
    public static List<Text> blownFuses(DayFlows flows, int place) {
        return flows.situation().wiring().switchesAt(place).stream()
                .filter(fuse -> flows.amps(place) > requireNonNullElse(fuse.ratingAmps(), Double.POSITIVE_INFINITY))
                .map(fuse -> Text.of(
                        "network.problem.fuse",
                        fuse.name(),
                        Figures.rounded(flows.amps(place), 1),
                        Shown.plain(fuse.ratingAmps())))
                .toList();
    }

    public List<Text> texts() {
        return texts;
    }

    /** Each customer outside the limits counts as one. */
    public int count() {
        return count;
    }

    /** Where each is at its worst. */
    public List<Integer> places() {
        return places;
    }

    private void voltage(
            String key,
            Predicate<Integer> isOutside,
            Comparator<Integer> worstFirst,
            Function<Integer, Double> perUnit) {
        List<Integer> outside =
                flows.everyone().boxed().filter(isOutside).sorted(worstFirst).toList();
        if (!outside.isEmpty()) {
            int who = outside.get(0);
            Hookup worst = flows.situation().hookups().get(who);
            add(
                    wiring.place(worst.node()),
                    Text.of(
                            key,
                            outside.size(),
                            worst.name(),
                            worst.node(),
                            Math.round(perUnit.apply(who) * flows.nominalVolts(who))));
            count += outside.size() - 1;
        }
    }

    private void add(int place, Text text) {
        texts.add(text);
        places.add(place);
        count++;
    }
}
