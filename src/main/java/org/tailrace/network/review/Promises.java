package org.tailrace.network.review;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.tailrace.calc.hydro.DayLoad;
import org.tailrace.calc.loadflow.Phase;
import org.tailrace.customers.Customer;
import org.tailrace.network.study.Hookup;
import org.tailrace.network.study.Situation;

/** Adds the loads that earlier reviews let in but no bill shows yet, so that the same room is not given away twice. */
final class Promises {
    /** For so long a connected load has too few bills, and an accepted larger load may still come. */
    private static final int DAYS = 90;

    private Situation situation;
    private DayLoad added = DayLoad.NONE;
    private int count;

    /** @param applicant whose own standing review is about to be replaced */
    Promises(
            Situation billed,
            List<FiledReview> reviews,
            Function<String, Customer> customers,
            Customer applicant,
            LocalDate today) {
        situation = billed;
        // Oldest first, so that a larger load adds to the application before it.
        for (int index = reviews.size() - 1; index >= 0; index--) {
            FiledReview filed = reviews.get(index);
            Review review = filed.review();
            FiledReview.Connected connected = filed.connected();
            boolean holds = connected != null
                    ? connected.date().plusDays(DAYS).isAfter(today)
                    : filed.isLatest()
                            && review.accepts()
                            && !review.account().equals(applicant.account())
                            && (!review.isLarger()
                                    || review.date().plusDays(DAYS).isAfter(today));
            if (holds) {
                keep(review, customers.apply(review.account()));
            }
        }
    }

    Situation situation() {
        return situation;
    }

    /** Beyond what the plant's demand counts already. */
    DayLoad added() {
        return added;
    }

    int count() {
        return count;
    }

    private void keep(Review review, Customer customer) {
        int index = situation.indexOf(review.account());
        if (index >= 0 && (review.isLarger() || !review.wanted().statesNoLoad())) {
            Hookup now = situation.hookups().get(index);
            DayLoad load = review.isLarger() ? now.load().plus(review.load()) : review.load();
            boolean fits = situation.wiring().misfit(now.account(), now.node(), review.phase()) == null;
            add(
                    new Hookup(
                            now.account(),
                            now.name(),
                            now.node(),
                            fits && review.phase().length() > 1 ? Phase.ALL : now.phases(),
                            load,
                            false),
                    load.plus(now.load().times(-1)));
        } else if (Reviews.isApplicant(customer)
                && situation.wiring().misfit(review.account(), review.node(), review.phase()) == null) {
            add(
                    new Hookup(
                            review.account(),
                            review.name(),
                            review.node(),
                            Phase.of(review.phase()),
                            review.load(),
                            false),
                    review.load());
        }
    }

    private void add(Hookup hookup, DayLoad more) {
        situation = situation.with(hookup);
        added = added.plus(more);
        count++;
    }
}
