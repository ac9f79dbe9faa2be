package org.tailrace.billing.run;

import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.billing.Outcome;
import org.tailrace.calc.calendar.Period;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.Ledger;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Permits;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Refusal;

/** Bills a period, a batch of accounts to a transaction. A run that was cut short is finished by running it again. */
@ApplicationScoped
public class BillRuns {
    private static final int BATCH = 1_000;

    private enum Mode {
        DRAFT,
        ISSUE_REVIEWED,
        ISSUE_ALL
    }

    private final Assessor assessor;
    private final BillIssuer issuer;
    private final DraftStore drafts;
    private final BillReview review;
    private final Customers customers;
    private final Ledger ledger;
    private final Transactions transactions;
    private final Sql sql;
    private final Caller caller;
    private final ProgressBoard progress;

    BillRuns(
            Assessor assessor,
            BillIssuer issuer,
            DraftStore drafts,
            BillReview review,
            Customers customers,
            Ledger ledger,
            Transactions transactions,
            Sql sql,
            Caller caller,
            ProgressBoard progress) {
        this.assessor = assessor;
        this.issuer = issuer;
        this.drafts = drafts;
        this.review = review;
        this.customers = customers;
        this.ledger = ledger;
        this.transactions = transactions;
        this.sql = sql;
        this.caller = caller;
        this.progress = progress;
    }

    @Permits(CLERK)
    public PeriodBilling run(@Valid NewRun run) {
        return run(run.period(), run.issue() ? Mode.ISSUE_ALL : Mode.DRAFT, run.dueOn());
    }

    /** Issues the drafts as they were reviewed. One that would now come out differently stays a draft, with its new figures. */
    @Permits(CLERK)
    public PeriodBilling issueDrafts(Period period, @Nullable LocalDate dueOn) {
        return run(period, Mode.ISSUE_REVIEWED, dueOn);
    }

    @Writes(CLERK)
    public void discardDrafts(Period period) {
        drafts.discard(period);
    }

    private PeriodBilling run(Period period, Mode mode, @Nullable LocalDate dueOn) {
        Scheme scheme = caller.scheme();
        if (period.isBefore(scheme.booksStart())) {
            throw Refusal.invalid("ledger.period.beforeBooks", period, scheme.booksStart())
                    .at("period");
        }
        if (caller.thisPeriod().isBefore(period)) {
            throw Refusal.invalid("billing.run.notBegun", period).at("period");
        }
        if (dueOn != null && dueOn.isBefore(period.last())) {
            throw Refusal.invalid("billing.run.dueTooEarly", period.last()).at("dueOn");
        }
        int accounts = customers.count();
        for (int done = 0; done < accounts; done += BATCH) {
            int afterId = done;
            transactions.write(scheme, () -> batch(period, mode, dueOn, afterId, accounts));
        }
        return review.of(period);
    }

    private int batch(Period period, Mode mode, @Nullable LocalDate dueOn, int afterId, int accounts) {
        LocalDate postedOn = ledger.openDate(period.last());
        List<Assessment> assessments = assessor.assess(afterId, BATCH, period);
        if (!postedOn.equals(period.last())) {
            Set<Long> cancelled = cancelledIn(period);
            assessments = assessments.stream()
                    .filter(assessment ->
                            cancelled.contains(assessment.customer().id()))
                    .toList();
        }
        Map<String, Draft> reviewed = mode == Mode.ISSUE_REVIEWED ? drafts.byAccount(period, afterId, BATCH) : Map.of();
        Map<Boolean, List<Assessment>> ready = assessments.stream()
                .collect(Collectors.partitioningBy(assessment -> assessment
                        .billed()
                        .filter(billed -> mode == Mode.ISSUE_ALL
                                || isAsReviewed(
                                        billed,
                                        reviewed.get(assessment.customer().account())))
                        .isPresent()));
        drafts.replace(period, afterId, BATCH, ready.getOrDefault(false, List.of()));
        List<Assessment> toIssue = ready.getOrDefault(true, List.of());
        if (!toIssue.isEmpty()) {
            issuer.issue(toIssue, period, postedOn, dueOn);
        }
        progress.ran(period, new RunProgress(accounts, Math.min(accounts, afterId + BATCH)));
        return sql.execute("insert into bill_run (period) values (?) on conflict do nothing", period);
    }

    /** In a closed month, only a bill that was cancelled may be made again. It is posted in the open month. */
    private Set<Long> cancelledIn(Period period) {
        List<Long> ids = sql.list(
                "select customer_id from bill where is_cancelled and period = ?",
                row -> row.number("customer_id"),
                period);
        if (ids.isEmpty()) {
            throw Refusal.conflict("ledger.period.closed", period);
        }
        return Set.copyOf(ids);
    }

    private static boolean isAsReviewed(Outcome.Billed billed, @Nullable Draft draft) {
        return draft != null
                && draft.total().compareTo(billed.total()) == 0
                && draft.kwh().compareTo(billed.kwh()) == 0;
    }
}
