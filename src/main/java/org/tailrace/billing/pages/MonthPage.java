package org.tailrace.billing.pages;

import io.quarkus.arc.All;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.billing.BillingOptions;
import org.tailrace.billing.run.BillReview;
import org.tailrace.billing.run.BillRuns;
import org.tailrace.billing.run.Draft;
import org.tailrace.billing.run.DraftIssue;
import org.tailrace.billing.run.HeldAccount;
import org.tailrace.billing.run.NewRun;
import org.tailrace.billing.run.PeriodBilling;
import org.tailrace.billing.run.ProgressBoard;
import org.tailrace.billing.run.RunProgress;
import org.tailrace.calc.calendar.Period;
import org.tailrace.customers.PaperLinks;
import org.tailrace.customers.Route;
import org.tailrace.customers.Routes;
import org.tailrace.metering.ReadingProgress;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;

/** The month as one path: read, review, issue, print, collect. */
@Page
@Path(Page.SCHEME)
class MonthPage {
    private static final int MOST_SHOWN = 30;
    /** The least time that people get to pay a bill that goes out late. */
    private static final int DAYS_TO_PAY = 7;

    @CheckedTemplate(basePath = "billing")
    record Month(
            PeriodChoice periods,
            int metersDue,
            int metersRead,
            PeriodBilling billing,
            List<HeldRow> held,
            List<Draft> odd,
            int oddCount,
            LocalDate dueOn,
            boolean duePassed,
            boolean codeUndecided,
            List<String> routes,
            List<MonthStep.Shown> later,
            String currency)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "billing")
    record Progress(String address, RunProgress progress) implements TemplateInstance {}

    /** A held account, and the page on which it is mended. */
    public record HeldRow(HeldAccount account, String mendUrl) {}

    private final BillRuns runs;
    private final BillReview review;
    private final BillingOptions options;
    private final ReadingProgress readings;
    private final Routes routes;
    private final List<MonthStep> steps;
    private final BillingPeriods periods;
    private final Form form;
    private final Pages pages;
    private final Caller caller;
    private final ProgressBoard progress;
    private final PaperLinks links;

    MonthPage(
            BillRuns runs,
            BillReview review,
            BillingOptions options,
            ReadingProgress readings,
            Routes routes,
            @All List<MonthStep> steps,
            BillingPeriods periods,
            Form form,
            Pages pages,
            Caller caller,
            ProgressBoard progress,
            PaperLinks links) {
        this.runs = runs;
        this.review = review;
        this.options = options;
        this.readings = readings;
        this.routes = routes;
        this.steps = steps;
        this.periods = periods;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
        this.progress = progress;
        this.links = links;
    }

    @GET
    @Path("billing")
    public TemplateInstance show() {
        return month(periods.choose(review::current));
    }

    @POST
    @Path("billing/{period}/drafts")
    public Response draft(@RestPath String period) {
        Period month = caller.scheme().period(period);
        return form.submit(
                () -> {
                    PeriodBilling billing = runs.run(NewRun.drafting(month));
                    return pages.done(
                            url(month),
                            "billing.month.drafted",
                            billing.drafts(),
                            billing.held().size());
                },
                () -> month(periods.of(month)));
    }

    @POST
    @Path("billing/{period}/issue")
    public Response issue(@RestPath String period) {
        Period month = caller.scheme().period(period);
        return form.submit(
                () -> {
                    PeriodBilling billing =
                            runs.issueDrafts(month, form.as(DraftIssue.class).dueOn());
                    return pages.done(
                            url(month),
                            billing.drafts() == 0 ? "billing.month.issued" : "billing.month.issuedButChanged",
                            billing.bills(),
                            billing.drafts());
                },
                () -> month(periods.of(month)));
    }

    @POST
    @Path("billing/{period}/discard")
    public Response discard(@RestPath String period) {
        Period month = caller.scheme().period(period);
        runs.discardDrafts(month);
        return pages.done(url(month), "billing.month.discarded");
    }

    @GET
    @Path("billing/{period}/progress")
    public TemplateInstance progress(@RestPath String period) {
        Period month = caller.scheme().period(period);
        return new Progress(pages.url("billing", period, "progress"), progress.ofRun(month));
    }

    @GET
    @Path("billing/{period}/printing")
    public TemplateInstance printing(@RestPath String period) {
        Period month = caller.scheme().period(period);
        return new Progress(pages.url("billing", period, "printing"), progress.ofPrinting(month));
    }

    private Month month(PeriodChoice choice) {
        Period period = choice.chosen();
        PeriodBilling billing = review.of(period);
        List<Draft> odd = review.drafts(period).stream()
                .filter(draft -> !draft.flags().isEmpty())
                .sorted(Comparator.comparing((Draft draft) -> draft.flags().get(0))
                        .thenComparing(Draft::total, Comparator.reverseOrder()))
                .toList();
        var read = readings.of(period);
        return new Month(
                choice,
                read.due(),
                read.read(),
                billing,
                billing.held().stream()
                        .limit(MOST_SHOWN)
                        .map(held -> new HeldRow(held, mendUrl(held, period)))
                        .toList(),
                odd.stream().limit(MOST_SHOWN).toList(),
                odd.size(),
                dueOn(period),
                dueOn(period).isBefore(caller.today()),
                billing.drafts() > 0 && !links.isDecided(),
                routes.all().stream().map(Route::name).toList(),
                steps.stream()
                        .sorted(Comparator.comparingInt(MonthStep::order))
                        .flatMap(step -> step.show(period).stream())
                        .toList(),
                caller.scheme().currency());
    }

    /** Months entered long afterwards keep the date that they had. */
    private LocalDate dueOn(Period period) {
        LocalDate usual = period.last().plusDays(options.get().dueDays());
        LocalDate fair = caller.today().plusDays(DAYS_TO_PAY);
        return usual.isBefore(fair) && !caller.calendar().next(period).isBefore(caller.thisPeriod()) ? fair : usual;
    }

    private String mendUrl(HeldAccount held, Period period) {
        return switch (held.code()) {
            case NO_READING -> pages.url("readings") + "?period=" + period.name();
            case BELOW_LAST, NO_DEMAND -> pages.url("meters", held.about());
            case NO_TARIFF -> pages.url("tariffs");
            case NO_METER, TERMS_LACKING, REGISTERS_UNPRICED -> pages.url("customers", held.account());
        };
    }

    private String url(Period period) {
        return pages.url("billing") + "?period=" + period.name();
    }
}
