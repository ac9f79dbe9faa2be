package org.tailrace.billing.run;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.billing.BillContent;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Bill runs")
class BillRunsResource {
    private final BillRuns runs;
    private final BillReview review;
    private final Caller caller;
    private final ProgressBoard progress;

    BillRunsResource(BillRuns runs, BillReview review, Caller caller, ProgressBoard progress) {
        this.runs = runs;
        this.review = review;
        this.caller = caller;
        this.progress = progress;
    }

    @POST
    @Path("bill-runs")
    @Operation(summary = "Bill a period, or make its drafts; the reply is for the whole period")
    public PeriodBilling run(NewRun run) {
        return runs.run(run);
    }

    @GET
    @Path("bill-runs/{period}")
    @Operation(summary = "Where a period's billing stands")
    public PeriodBilling get(@RestPath String period) {
        return review.of(caller.scheme().period(period));
    }

    @GET
    @Path("bill-runs/{period}/progress")
    @Operation(summary = "How far the latest run has come")
    public RunProgress progress(@RestPath String period) {
        return progress.ofRun(caller.scheme().period(period));
    }

    @GET
    @Path("bill-runs/{period}/printing")
    @Operation(summary = "How far the caller's latest printing of the period's bills has come")
    public RunProgress printing(@RestPath String period) {
        return progress.ofPrinting(caller.scheme().period(period));
    }

    @GET
    @Path("bill-runs/{period}/drafts")
    @Operation(summary = "The drafts, each with what is odd about it")
    public Slice<Draft> drafts(@RestPath String period, @BeanParam Cursor cursor) {
        return cursor.sliceOf(review.drafts(caller.scheme().period(period)));
    }

    @GET
    @Path("bill-runs/{period}/drafts/{account}")
    @Operation(summary = "The bill that an account would get now")
    public BillContent preview(@RestPath String period, @RestPath String account) {
        return review.preview(account, caller.scheme().period(period));
    }

    @DELETE
    @Path("bill-runs/{period}/drafts")
    @Operation(summary = "Throw the drafts away")
    public void discard(@RestPath String period) {
        runs.discardDrafts(caller.scheme().period(period));
    }

    @POST
    @Path("bill-runs/{period}/issue")
    @Operation(summary = "Issue the drafts that have not changed since they were made")
    public PeriodBilling issue(@RestPath String period, DraftIssue issue) {
        return runs.issueDrafts(caller.scheme().period(period), issue.dueOn());
    }
}
