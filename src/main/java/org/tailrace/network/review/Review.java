package org.tailrace.network.review;

import java.time.LocalDate;
import java.util.List;
import org.tailrace.calc.hydro.DayCurve;
import org.tailrace.calc.hydro.DayLoad;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.text.Text;

/**
 * A technical review as it was made. It never changes.
 *
 * @param isLarger of a load added to a supply, rather than of an application
 * @param phase the best one, unless one was asked for
 * @param kw what the load draws in each hour of the day
 * @param revision of the network
 */
public record Review(
        long number,
        LocalDate date,
        String reviewer,
        Letterhead scheme,
        String account,
        String name,
        boolean isLarger,
        WantedLoad wanted,
        String node,
        String phase,
        List<Double> kw,
        List<Double> kvar,
        long revision,
        List<Finding> findings,
        List<Cure> cures) {
    public boolean accepts() {
        return findings.stream().noneMatch(Finding::fails);
    }

    DayLoad load() {
        return new DayLoad(DayCurve.of(kw::get), DayCurve.of(kvar::get));
    }

    /** In a sentence. Too low a voltage, whoever's and whenever, is one cause. */
    public Text verdict() {
        if (accepts()) {
            boolean cautions = findings.stream().anyMatch(finding -> finding.outcome() == Finding.Outcome.CAUTION);
            return Text.of(cautions ? "reviews.verdict.caution" : "reviews.verdict.accepted", node, phase);
        }
        return Text.of(
                "reviews.verdict.refused",
                findings.stream()
                        .filter(Finding::fails)
                        .map(finding -> Text.of(
                                switch (finding.topic()) {
                                    case PLANT -> "reviews.cause.plant";
                                    case LOADING -> "reviews.cause.loading";
                                    case STARTING -> "reviews.cause.starting";
                                    default -> "reviews.cause.voltage";
                                }))
                        .distinct()
                        .reduce((one, other) -> Text.of("reviews.cause.both", one, other))
                        .orElseThrow());
    }

    public Text title() {
        return Text.of("reviews.one", String.valueOf(number));
    }
}
