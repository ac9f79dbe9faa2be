package org.tailrace.network.remedies;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.hydro.DayCurve;
import org.tailrace.calc.loadflow.UnsolvableNetwork;
import org.tailrace.customers.Customers;
import org.tailrace.network.NetworkDocument;
import org.tailrace.network.Networks;
import org.tailrace.network.Wiring;
import org.tailrace.network.study.DayFlows;
import org.tailrace.network.study.Placements;
import org.tailrace.network.study.Problems;
import org.tailrace.network.study.Situation;
import org.tailrace.network.study.Studies;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

/** Suggests work on the network, and records it as done. */
@ApplicationScoped
public class Remedies {
    private static final int MOST_PLACES = 3;
    private static final int MOST_OFFERED = 6;

    /** Figures are for the busiest day, and absent where the volts collapse. */
    public record Standing(
            @Nullable Integer problems,
            @Nullable Double lowestPercent,
            @Nullable Double lossKwhPerDay) {}

    /** Work, its words, and how the network would stand after it. */
    public record Suggestion(Remedy remedy, List<String> steps, Standing after) {}

    /** The best first. */
    public record Advice(Standing now, List<Suggestion> remedies) {}

    private final Studies studies;
    private final Networks networks;
    private final Placements placements;
    private final Customers customers;
    private final Messages messages;

    Remedies(Studies studies, Networks networks, Placements placements, Customers customers, Messages messages) {
        this.studies = studies;
        this.networks = networks;
        this.placements = placements;
        this.customers = customers;
        this.messages = messages;
    }

    @Reads({CLERK, TECHNICIAN})
    public Advice advice() {
        Situation situation = studies.situation();
        Standing now = standing(situation, DayFlows.WHOLE_DAY);
        return new Advice(
                now,
                search(situation).stream()
                        .map(remedy -> new Suggestion(
                                remedy,
                                remedy.inWords(situation).stream()
                                        .map(messages::get)
                                        .toList(),
                                standing(remedy.changed(situation), DayFlows.WHOLE_DAY)))
                        .filter(each -> effect(each.after()).isWorthMoreThan(effect(now)))
                        .sorted(Comparator.comparing(each -> effect(each.after()), Effect.BEST_FIRST))
                        .limit(MOST_OFFERED)
                        .toList());
    }

    /** Changes the records to what the work left. The same again changes nothing. */
    @Writes(TECHNICIAN)
    public void apply(@NotNull @Valid Remedy remedy) {
        List<String> parts = new ArrayList<>(remedy.spans());
        NetworkDocument document = networks.get().document();
        if (parts.isEmpty()) {
            parts.add(requireNonNullElse(remedy.transformer(), document.source().node()));
        }
        networks.store(remedy.changed(document), Text.of("network.audit.remedy", parts.get(0), parts.size() - 1));
        for (Remedy.Move move : remedy.moves()) {
            placements.place(
                    move.account(),
                    new Placements.Place(
                            requireNonNullElse(customers.get(move.account()).node(), "-"), move.phase()));
        }
    }

    private static List<Remedy> search(Situation situation) {
        Wiring wiring = situation.wiring();
        try {
            DayFlows flows = new DayFlows(situation, DayFlows.WHOLE_DAY);
            int hour = flows.worstHour();
            Set<Integer> hours = flows.tellingHours();
            Stream<Integer> lowest = IntStream.range(0, wiring.feeder().live())
                    .boxed()
                    .min(Comparator.comparingDouble(place -> flows.poleLowest(place, hour)))
                    .stream();
            return Stream.concat(lowest, new Problems(flows).places().stream())
                    .distinct()
                    .limit(MOST_PLACES)
                    .flatMap(pole -> around(situation, pole, hour, hours).stream())
                    .distinct()
                    .toList();
        } catch (UnsolvableNetwork collapsed) {
            int hour = situation.hookups().stream()
                    .map(each -> each.load().kw())
                    .reduce(DayCurve.ZERO, DayCurve::plus)
                    .peakHour();
            return around(situation, situation.poleOf(collapsed.node()), hour, Set.of(hour));
        }
    }

    private static List<Remedy> around(Situation situation, int pole, int hour, Set<Integer> hours) {
        return new RemedySearch(situation, pole, hour, remedy -> effect(standing(remedy.changed(situation), hours)))
                .find();
    }

    private static Standing standing(Situation situation, Collection<Integer> hours) {
        return DayFlows.tryToSolve(situation, hours)
                .map(flows -> new Standing(new Problems(flows).count(), 100 * flows.lowestAnywhere(), flows.lossKwh()))
                .orElse(new Standing(null, null, null));
    }

    private static Effect effect(Standing standing) {
        return standing.problems() == null || standing.lowestPercent() == null
                ? Effect.COLLAPSE
                : new Effect(standing.problems(), standing.lowestPercent() / 100);
    }
}
