package org.tailrace.billing.run;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.tailrace.billing.BillContent;
import org.tailrace.billing.BillingOptions;
import org.tailrace.billing.BillingSettings;
import org.tailrace.calc.billing.Outcome;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.calc.money.Rounding;
import org.tailrace.customers.Customers;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Refusal;

/** Shows where a period's billing stands. */
@ApplicationScoped
public class BillReview {
    private final Sql sql;
    private final DraftStore drafts;
    private final Assessor assessor;
    private final BillIssuer issuer;
    private final BillingOptions options;
    private final Customers customers;
    private final Caller caller;

    BillReview(
            Sql sql,
            DraftStore drafts,
            Assessor assessor,
            BillIssuer issuer,
            BillingOptions options,
            Customers customers,
            Caller caller) {
        this.sql = sql;
        this.drafts = drafts;
        this.assessor = assessor;
        this.issuer = issuer;
        this.options = options;
        this.customers = customers;
        this.caller = caller;
    }

    @Reads({CLERK, ACCOUNTANT})
    public PeriodBilling of(Period period) {
        List<HeldAccount> held = drafts.held(period);
        Rounding rounding = caller.rounding();
        return sql.one(
                """
                select * from (select count(*) as bills, coalesce(sum(kwh), 0) as kwh, coalesce(sum(total), 0) as total
                               from bill where period = ? and not is_cancelled) b,
                              (select count(total) as drafts, coalesce(sum(total), 0) as draft_total from bill_draft where period = ?) d""",
                row -> new PeriodBilling(
                        period,
                        row.integer("bills"),
                        Kwh.tidy(row.decimal("kwh")),
                        rounding.money(row.decimal("total")),
                        row.integer("drafts"),
                        rounding.money(row.decimal("draft_total")),
                        held),
                period,
                period);
    }

    /** By account. */
    @Reads({CLERK, ACCOUNTANT})
    public List<Draft> drafts(Period period) {
        return drafts.drafts(period);
    }

    /** The bill that an account would get now. */
    @Reads({CLERK, ACCOUNTANT})
    public BillContent preview(String account, Period period) {
        Assessment assessment = assessor.assess(customers.get(account), period);
        if (assessment.outcome() instanceof Outcome.Held held) {
            throw new Refusal(Refusal.Kind.CONFLICT, HoldWords.of(held), List.of());
        }
        if (assessment.billed().isEmpty()) {
            throw Refusal.conflict("billing.run.nothingDue", account, period);
        }
        BillingSettings settings = options.get();
        return issuer.content(assessment, period.last().plusDays(settings.dueDays()), settings);
    }

    @Reads({CLERK, ACCOUNTANT})
    public boolean wasRun(Period period) {
        return sql.exists("select from bill_run where period = ?", period);
    }

    /** The month that the office is working on: the oldest with drafts, else the first that no run has billed. */
    @Reads({CLERK, ACCOUNTANT})
    public Period current() {
        SchemeCalendar calendar = caller.calendar();
        return sql.first(
                        "select period from bill_draft where hold_reason is null order by period limit 1",
                        row -> calendar.period(row.text("period")))
                .orElseGet(() -> latestBilled()
                        .map(billed -> isTimeToBill(calendar.next(billed)) ? calendar.next(billed) : billed)
                        .orElse(caller.scheme().booksStart()));
    }

    /** The latest month for which a run has issued bills. A final bill alone does not count. */
    @Reads({CLERK, ACCOUNTANT})
    public Optional<Period> latestBilled() {
        return sql.first(
                "select period from bill_run r where exists (select from bill where period = r.period and not is_cancelled) order by period desc limit 1",
                row -> caller.calendar().period(row.text("period")));
    }

    /** Meters are read in a month's last week. */
    @Reads({CLERK, ACCOUNTANT})
    public boolean isTimeToBill(Period period) {
        return caller.today().isAfter(period.last().minusWeeks(1));
    }
}
