package org.tailrace.maintenance.outages;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.maintenance.work.WorkOrder;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Outages")
class OutagesResource {
    private final Outages outages;
    private final Switching switching;
    private final OutageRepairs repairs;
    private final OutagePapers papers;

    OutagesResource(Outages outages, Switching switching, OutageRepairs repairs, OutagePapers papers) {
        this.outages = outages;
        this.switching = switching;
        this.repairs = repairs;
        this.papers = papers;
    }

    @POST
    @Path("outages")
    @Operation(summary = "Record an outage, or schedule one")
    public RestResponse<Outage> record(NewOutage outage) {
        return Api.reply(outages.record(outage));
    }

    @POST
    @Path("fault-reports")
    @Operation(summary = "Report a fault, for a technician to look into")
    public RestResponse<Outage> report(NewFault fault) {
        return Api.reply(outages.reportFault(fault));
    }

    @GET
    @Path("outages")
    @Operation(summary = "List outages, by number")
    public Slice<Outage> list(@BeanParam Cursor cursor) {
        return outages.list(cursor);
    }

    @GET
    @Path("outages/{number}")
    @Operation(summary = "Show an outage with its steps and stages")
    public Outage one(@RestPath String number) {
        return outages.get(Inputs.wholeNumber(number));
    }

    @GET
    @Path("outages/{number}/customers")
    @Operation(summary = "List the customers whom an outage cuts off, and when each was back on")
    public Slice<Outages.CutOff> customers(@RestPath String number, @BeanParam Cursor cursor) {
        return cursor.sliceOf(outages.customersOf(Inputs.wholeNumber(number)));
    }

    @PUT
    @Path("outages/{number}/extent")
    @Operation(summary = "Say where and when supply was off: confirm a reported fault, or correct a record")
    public Outage extent(@RestPath String number, Outages.Extent extent) {
        return outages.setExtent(Inputs.wholeNumber(number), extent);
    }

    @PUT
    @Path("outages/{number}/details")
    @Operation(summary = "Write up the cause and the repair")
    public Outage describe(@RestPath String number, FaultRecord details) {
        return outages.describe(Inputs.wholeNumber(number), details);
    }

    @PUT
    @Path("outages/{number}/steps")
    @Operation(summary = "Replace the switching steps that are still to do")
    public Outage plan(@RestPath String number, Switching.StepPlan plan) {
        return switching.plan(Inputs.wholeNumber(number), plan);
    }

    @POST
    @Path("outages/{number}/steps/{step}")
    @Operation(summary = "Mark the next switching step as done")
    public RestResponse<Outage> step(@RestPath String number, @RestPath String step, Switching.StepDone done) {
        return Api.reply(switching.doStep(Inputs.wholeNumber(number), Inputs.wholeNumber(step), done));
    }

    @POST
    @Path("outages/{number}/earths")
    @Operation(summary = "Put on or take off an earth that no step foresees")
    public RestResponse<Outage> earth(@RestPath String number, Switching.Earthing earthing) {
        return Api.reply(switching.earth(Inputs.wholeNumber(number), earthing));
    }

    @POST
    @Path("outages/{number}/restorations")
    @Operation(summary = "Mark some or all of the customers as live again")
    public RestResponse<Outage> restore(@RestPath String number, Switching.Restoration back) {
        return Api.reply(switching.restore(Inputs.wholeNumber(number), back));
    }

    @POST
    @Path("outages/{number}/notice")
    @Operation(summary = "Give notice of a scheduled outage to its customers")
    public Outage giveNotice(@RestPath String number) {
        return outages.giveNotice(Inputs.wholeNumber(number));
    }

    @POST
    @Path("outages/{number}/approval")
    @Operation(summary = "Approve the record of an outage that is over")
    public Outage approve(@RestPath String number) {
        return outages.approve(Inputs.wholeNumber(number));
    }

    @POST
    @Path("outages/{number}/withdrawal")
    @Operation(summary = "Call an outage off, or withdraw its record")
    public RestResponse<Outage> withdraw(@RestPath String number, Reason reason) {
        return Api.reply(outages.withdraw(Inputs.wholeNumber(number), reason));
    }

    @POST
    @Path("outages/{number}/work-order")
    @Operation(summary = "Open a work order for the repair")
    public RestResponse<WorkOrder> repair(@RestPath String number) {
        return Api.reply(repairs.open(Inputs.wholeNumber(number)));
    }

    @GET
    @Path("outages/{number}/notice/pdf")
    @Operation(summary = "Print the notice of a scheduled outage")
    public Response notice(@RestPath String number) {
        return papers.notice(Inputs.wholeNumber(number));
    }

    @GET
    @Path("outages/{number}/pdf")
    @Operation(summary = "Print an outage's record and switching sheet")
    public Response sheet(@RestPath String number) {
        return papers.sheet(Inputs.wholeNumber(number));
    }
}
